"""Make the explorer one file: assemble.py OUTPUT.html WORDS.json page.html FILE...

Each style sheet that page.html links goes inline. So do the scripts, as one module: a page opened
from disk cannot import, so each file takes the place of its first import. Their top-level names
must therefore differ. The further FILEs only tell the build what the output depends on.
"""

import re
import sys
from pathlib import Path

STYLE = re.compile(r'<link rel="stylesheet" href="(.+?)" />')
SCRIPT = re.compile(r'<script type="module" src="(.+?)"></script>')
IMPORT = re.compile(r'^import [^;]*"\./(.+?)";\n', re.MULTILINE)


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def bundle(script: Path, seen: set[Path]) -> str:
    if script in seen:
        return ""
    seen.add(script)
    return IMPORT.sub(lambda found: bundle(script.with_name(found[1]), seen), read(script))


def main() -> None:
    output, words, page = map(Path, sys.argv[1:4])
    html = STYLE.sub(lambda found: f"<style>\n{read(page.with_name(found[1]))}</style>", read(page))
    start = f'<script type="module">\nconst PORTUGUESE = {read(words)};\n'
    html = SCRIPT.sub(
        lambda found: f"{start}{bundle(page.with_name(found[1]), set())}</script>", html
    )
    output.write_text(html, encoding="utf-8")


if __name__ == "__main__":
    main()
