"""Print the Portuguese of the words that scripts mark as `_("...")`, as a JSON object.

Usage: words.py CATALOGUE.mo FILE...
"""

import gettext
import json
import re
import sys
from pathlib import Path

MARKED = re.compile(r'\b_\(\s*"([^"]+)"')


def main() -> None:
    with open(sys.argv[1], "rb") as file:
        catalogue = gettext.GNUTranslations(file)
    texts = [Path(name).read_text(encoding="utf-8") for name in sys.argv[2:]]
    words = sorted({word for text in texts for word in MARKED.findall(text)})
    print(json.dumps({word: catalogue.gettext(word) for word in words}))


if __name__ == "__main__":
    main()
