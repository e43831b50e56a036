"""Make the explorer one file: assemble.py OUTPUT.html DEPFILE words.py CATALOGUE.mo page.html

Each style sheet that page.html links goes inline. So do the scripts, as one module: a page opened
from disk cannot import, so each file takes the place of its first import. Their top-level names
must therefore differ. DEPFILE tells the build which files were read.
"""

import re
import subprocess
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
    output, depfile, words_program, catalogue, page = map(Path, sys.argv[1:])
    styles = [page.with_name(name) for name in STYLE.findall(read(page))]
    scripts: set[Path] = set()
    code = bundle(page.with_name(SCRIPT.findall(read(page))[0]), scripts)
    words = subprocess.check_output([sys.executable, words_program, catalogue, *scripts], text=True)

    html = STYLE.sub(lambda found: f"<style>\n{read(page.with_name(found[1]))}</style>", read(page))
    module = f'<script type="module">\nconst PORTUGUESE = {words};\n{code}</script>'
    output.write_text(SCRIPT.sub(lambda _: module, html), encoding="utf-8")
    parts = " ".join(part.as_posix().replace(" ", "\\ ") for part in [*styles, *sorted(scripts)])
    depfile.write_text(f"{output.as_posix()}: {parts}\n", encoding="utf-8")


if __name__ == "__main__":
    main()
