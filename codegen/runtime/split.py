"""Usage: split.py OUTPUT SETTINGS HEADER...

Cuts the runtime's headers into parts, so that a program carries only what it uses. A part is a
paragraph at the top level. C declares before it uses, so a part defines the `rt_` and `RT_` names
that no earlier part mentions, and needs the parts that define the others. A part that defines
nothing, such as a list of includes, is needed by the rest of its file. The names in SETTINGS are
left for the compiler to define.
"""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

NAME = re.compile(r"\b(?:rt|RT)_\w+")
COMMENT = re.compile(r"//.*")
OWN_DIRECTIVE = re.compile(r'^#(pragma once|include ".*)\n', re.MULTILINE)
SPLIT_MESSAGE = re.compile(r'N_\((?!"[^"\\\n]*"\))')


@dataclass
class Part:
    text: str
    needs: set[int] = field(default_factory=set)


def paragraphs(path: Path) -> Iterator[str]:
    text = OWN_DIRECTIVE.sub("", path.read_text(encoding="utf-8"))
    if SPLIT_MESSAGE.search(text):
        sys.exit(f"{path}: a message must be one literal, with no escapes")
    for paragraph in re.split(r"\n{2,}(?=\S)", text):
        yield paragraph.strip() + "\n\n"


def names_in(text: str) -> set[str]:
    return set(NAME.findall(COMMENT.sub("", text)))


def split(paths: list[Path], settings: set[str]) -> tuple[list[Part], dict[str, int]]:
    parts: list[Part] = []
    definitions: dict[str, int] = {}
    for path in paths:
        preamble: set[int] = set()
        for text in paragraphs(path):
            number = len(parts)
            names = sorted(names_in(text) - settings)
            owners = {definitions.setdefault(name, number) for name in names}
            parts.append(Part(text, (owners | preamble) - {number}))
            if number not in owners:
                preamble.add(number)
    return parts, definitions


def c_literal(text: str) -> str:
    escaped = text.replace("\\", "\\\\").replace('"', '\\"').replace("?", "\\?")
    return '"' + escaped.replace("\n", "\\n") + '"'


def main() -> None:
    output, settings, *headers = map(Path, sys.argv[1:])
    parts, definitions = split(headers, names_in(settings.read_text(encoding="utf-8")))
    lines = ["static const RuntimePart runtime_parts[] = {"]
    for part in parts:
        needs = "".join(f"{number}, " for number in sorted(part.needs))
        lines.append(f"    {{{c_literal(part.text)}, (const int[]){{{needs}-1}}}},")
    lines += ["};", "static const RuntimeName runtime_names[] = {"]
    lines += [f'    {{"{name}", {number}}},' for name, number in definitions.items()]
    lines += ["};", ""]
    output.write_text("\n".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
