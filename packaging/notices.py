"""Usage: notices.py FOLDER

Prints, one after another, the notices that the artefacts of a release carry inside them.
"""

import html
import sys
from pathlib import Path
from zipfile import ZipFile


def in_archive(path: Path, member: str) -> str:
    with ZipFile(path) as archive:
        return archive.read(member).decode()


def in_page(path: Path) -> str:
    after = path.read_text(encoding="utf-8").split('<pre id="notices" hidden>')[1]
    return html.unescape(after.split("</pre>")[0])


def main(folder: Path) -> None:
    notices = {
        "sarapatel-windows.zip": in_archive(folder / "sarapatel-windows.zip", "NOTICES.txt"),
        "sarapatel.html": in_page(folder / "sarapatel.html"),
        "sarapatel.vsix": in_archive(folder / "sarapatel.vsix", "extension/LICENSE.txt"),
    }
    print("The Debian package and the source archive have no one else's code in them.")
    for name, text in notices.items():
        sys.stdout.write(f"\n\n######## {name}\n\n{text}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
