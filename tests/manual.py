#!/usr/bin/env python3
"""Runs the commands and programs shown in the README and in docs/.

A page is read from the top, in a scratch folder that has samples/ and build/, with the
executables on the PATH. What follows a block's opening fence says what to do with it:

    console               Each `$ command` runs in bash and must print the lines below it (both
                          streams). `...` stands for any lines, or for any text within a line.
                          A command that fails must show some output.
    sarapatel             A whole program, in any of the five languages. It must pass --check
                          or, if it has golden directives, do as they say.
    sarapatel soma.srptl  The same, saved under that name for later commands. If one of them
                          names it, that command is its test, so it may have mistakes.
    text dados.txt        Any other block with a file name is only saved.

Other blocks (sh, text, c) are not run. `<!-- env: LANGUAGE=pt_BR -->` sets a variable.
"""

import re
import subprocess
import sys
import textwrap
from pathlib import Path

import golden
import harness
from expectations import Malformed, read_expectations

PIECE = re.compile(
    r"^(?P<indent> *)```(?P<kind>\S*) *(?P<name>\S*)\n(?P<body>.*?)^(?P=indent)```$"
    r"|^<!-- env: (?P<variable>\w+)=(?P<value>\S*) -->$",
    re.MULTILINE | re.DOTALL,
)


def check_page(path):
    page = path.read_text(encoding="utf-8")
    problems = []
    with harness.Scratch() as scratch:
        (scratch.folder / "samples").symlink_to(harness.SAMPLES)
        (scratch.folder / "build").symlink_to(harness.BUILD)
        for piece in PIECE.finditer(page):
            line = page.count("\n", 0, piece.start()) + 1
            found = check_piece(scratch, piece, rest=page[piece.end() :])
            problems += [f"line {line}: {problem}" for problem in found]
    return problems


def check_piece(scratch, piece, rest):
    if piece["variable"]:
        scratch.env[piece["variable"]] = piece["value"]
        return []
    kind, name, body = piece["kind"], piece["name"], textwrap.dedent(piece["body"])
    if kind == "console":
        return check_session(scratch, body)
    if name:
        scratch.write(name, body)
        if re.search(rf"^ *\$ .*{re.escape(name)}", rest, re.MULTILINE):
            return []
    if kind in harness.LANGUAGES:
        return check_program(scratch, harness.LANGUAGES[kind], body)
    return []


def check_program(scratch, language, source):
    path = scratch.write("shown" + language.extensions[0], source)
    try:
        if not read_expectations(source, language.comment).is_empty():
            return golden.check_program(path)
    except Malformed as problem:
        return [str(problem)]
    result = scratch.sarapatel("--check", path.name)
    return [f"the program is refused:\n{result.stderr}"] if result.status else []


def check_session(scratch, session):
    before, *steps = re.split(r"^\$ ", session, flags=re.MULTILINE)
    if before or not steps:
        yield "a console block starts with '$ '"
    for step in steps:
        command, shown = re.split(r"(?<!\\)\n", step, maxsplit=1)
        result = scratch.execute("bash", "-c", command, stderr=subprocess.STDOUT)
        is_quiet_failure = result.status != 0 and shown.strip() in ("", "...")
        if is_quiet_failure or not shows(shown, result.stdout):
            yield f"$ {command}\nended with status {result.status}, after:\n{result.stdout:.3000}"


def shows(shown, printed):
    """Whether `shown` is `printed`, but for each `...` and for white space at the ends of lines."""
    pattern = "".join(
        r"(?:.*\n)*?"
        if line.strip() == "..."
        else ".*".join(map(re.escape, line.split("..."))) + "\n"
        for line in trimmed_lines(shown)
    )
    return re.fullmatch(pattern, "".join(f"{line}\n" for line in trimmed_lines(printed)))


def trimmed_lines(text):
    return [line.rstrip() for line in text.rstrip().splitlines()]


if __name__ == "__main__":
    everything = [*harness.ROOT.glob("README.md"), *sorted(harness.ROOT.glob("docs/**/*.md"))]
    sys.exit(harness.check_all(check_page, [Path(name) for name in sys.argv[1:]] or everything))
