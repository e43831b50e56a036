#!/usr/bin/env python3
"""Bring po/pt_BR.po up to date with the messages in the source, and say what it still lacks.

With --check, change nothing; the status is 1 unless the catalogue is complete.
"""

import argparse
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = ROOT / "po/pt_BR.po"
FOLDERS = "support ast lexer grammar languages semantic codegen sable views tools cli web".split()
NOT_SHIPPED = {"node_modules", "tests"}

# For xgettext: the files in each language, and which argument of which function is a message.
# It takes the comma in `(Span){start, end}` for the end of an argument, hence the second places.
EXTRACTORS = {
    "C": (
        {".c", ".h", ".l", ".y", ".def"},
        "N_ translate:2 fail:3 refuse:3 report:4 report:5 report_note:3 report_note:4".split(),
    ),
    "JavaScript": ({".js"}, ["_"]),
}


def gettext(*command: str | Path) -> str:
    """Runs one of its tools. Warnings are dropped: xgettext takes flex patterns for bad C."""
    done = subprocess.run(command, cwd=ROOT, check=False, capture_output=True, encoding="utf-8")
    if done.returncode != 0:
        sys.exit(done.stderr)
    return done.stdout


def extract(template: Path) -> None:
    files = [ROOT / "sarapatel.c"]
    files += [path for folder in FOLDERS for path in sorted((ROOT / folder).rglob("*"))]
    files = [path for path in files if not NOT_SHIPPED & set(path.relative_to(ROOT).parts)]
    template.touch()
    for language, (suffixes, keywords) in EXTRACTORS.items():
        if chosen := [path.relative_to(ROOT) for path in files if path.suffix in suffixes]:
            gettext(
                "xgettext",
                f"--language={language}",
                "--from-code=UTF-8",
                "--add-comments=TRANSLATORS",
                "--join-existing",
                f"--output={template}",
                "--keyword",
                *(f"--keyword={keyword}" for keyword in keywords),
                *chosen,
            )


def merge(catalogue: Path, template: Path, merged: Path) -> None:
    options = ["--quiet", "--no-wrap", "--add-location=file", f"--output-file={merged}"]
    gettext("msgmerge", *options, catalogue, template)
    # The date would make every update a change.
    text = merged.read_text(encoding="utf-8")
    text = re.sub(r'^"(POT-Creation-Date|Report-Msgid-Bugs-To):.*\n', "", text, flags=re.M)
    merged.write_text(text, encoding="utf-8")


def problems(merged: Path) -> list[str]:
    found = []
    for kind, option in [
        ("untranslated", "--untranslated"),
        ("fuzzy", "--only-fuzzy"),
        ("obsolete", "--only-obsolete"),
    ]:
        entries = gettext("msgattrib", "--no-wrap", option, merged)
        found += [f"{kind}: {text}" for text in re.findall(r'^(?:#~ )?msgid (".+")', entries, re.M)]
    # msgfmt files these apart, where support/messages.c does not look.
    for text in re.findall(r'^msgid (".*%\d*<PRI.*")', merged.read_text(encoding="utf-8"), re.M):
        found.append(f"uses a format macro: {text}")
    formats = subprocess.run(
        ["msgfmt", "--check-format", "--output-file=-", merged], capture_output=True, check=False
    )
    return found + formats.stderr.decode(errors="replace").splitlines()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing")
    only_checks = parser.parse_args().check
    with tempfile.TemporaryDirectory() as folder:
        template = Path(folder, "sarapatel.pot")
        merged = Path(folder, CATALOGUE.name) if only_checks else CATALOGUE
        extract(template)
        merge(CATALOGUE, template, merged)
        found = problems(merged)
    print(*found, f"{len(found)} to mend in {CATALOGUE.relative_to(ROOT)}", sep="\n")
    return 1 if found and only_checks else 0


if __name__ == "__main__":
    sys.exit(main())
