"""Usage: manual_page.py SARAPATEL pt|en TEMPLATE OUTPUT

Fills a manual page's @HELP@ with the lists that --help prints, so that the two cannot disagree.
"""

import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path


def escape(text: str) -> str:
    return text.replace("\\", r"\e").replace("-", r"\-").replace("'", r"\(aq")


def lists_in(help_text: str) -> Iterator[str]:
    for paragraph in help_text.split("\n\n"):
        heading, *rows = paragraph.splitlines()
        if rows and rows[0].startswith("  "):
            yield f".SH {heading.rstrip(':').upper()}"
            for row in rows:
                term, meaning = re.split("  +", escape(row.strip()), maxsplit=1)
                yield f".TP\n.B {term}\n\\&{meaning}"


def main(sarapatel: str, language: str, template: str, output: str) -> None:
    def ask(option: str) -> str:
        command = [Path(sarapatel).resolve().as_posix(), f"--messages={language}", option]
        return subprocess.check_output(command, encoding="utf-8")

    page = Path(template).read_text(encoding="utf-8")
    page = page.replace("@VERSION@", ask("--version").strip())
    page = page.replace("@HELP@", "\n".join(lists_in(ask("--help"))))
    Path(output).write_text(page, encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
