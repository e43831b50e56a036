#!/usr/bin/env python3
"""Runs golden programs and compares what happens with what their comments expect.

expectations.py describes the comments. A sibling NAME.out or NAME.in holds the exact output or
input instead. Unless its flags name a stage, a program is checked if it expects an error, and
run if it does not: built as C, and then on the machine.
"""

import argparse
import dataclasses
import difflib
import re
import subprocess
import sys
from pathlib import Path

import harness
from expectations import Malformed, Message, read_expectations

FOLDERS = [harness.ROOT / "tests/programs", harness.SAMPLES]
STAGES = """--coverage --tokens --parse-tree --ast --typed --symtab --snapshots --check --emit-c
            --run --interpret --trace --explore""".split()
DIAGNOSTIC = r":(\d+):(\d+): (error|warning|note|runtime error): (.*?)(?: \[([EW]\d{4})\])?$"


def expectations_of(path):
    """With the stage among its flags. Raises Malformed."""
    language = harness.language_of(path)
    if not language or not path.is_file():
        raise Malformed("not a program")
    expected = read_expectations(harness.as_text(path.read_bytes()), language.comment)

    output, given = path.with_suffix(".out"), path.with_suffix(".in")
    if (output.exists() and expected.stdout is not None) or (given.exists() and expected.stdin):
        raise Malformed("has both a directive and a sibling file for one stream")
    if output.exists():
        expected.stdout = harness.as_text(output.read_bytes())
    if given.exists():
        expected.stdin = given.read_bytes()
    if expected.is_empty():
        raise Malformed("expects nothing ('status: 0' says that it runs in silence)")

    if not set(expected.flags) & set(STAGES):
        expected.flags.append("--check" if expected.has("error") else "--run")
    return expected


def on_the_machine(expected):
    flags = ["--interpret" if flag == "--run" else flag for flag in expected.flags]
    return dataclasses.replace(expected, flags=flags)


def check_program(path, compiler=None):
    """Lists the ways in which the program at `path` falls short."""
    try:
        expected = expectations_of(path)
    except Malformed as problem:
        return [str(problem)]
    problems = check_run(path, expected, compiler=compiler)
    if "--run" in expected.flags and not problems:
        problems = [f"on the machine: {x}" for x in check_run(path, on_the_machine(expected))]
    return problems


def check_run(path, expected, **how):
    try:
        result = run(path, expected, **how)
    except subprocess.TimeoutExpired:
        return [f"no answer in {harness.TIMEOUT} s"]

    problems = [
        *compare_status(expected, result.status),
        *compare_messages(expected.messages, result.stderr, path.name),
        *compare_output(expected, result.stdout, is_exact=path.with_suffix(".out").exists()),
    ]
    if problems and result.stderr:
        problems += ["standard error:", *(f"  {x:.200}" for x in result.stderr.splitlines()[:30])]
    return problems


def run(path, expected, compiler=None, place=harness.Scratch):
    arguments = [*expected.flags, path.name, *(["--", *expected.args] if expected.args else [])]
    with place() as scratch:
        scratch.write(path.name, path.read_bytes())
        env = {"CC": harness.strict_cc(compiler)}
        return scratch.sarapatel(*arguments, stdin=expected.stdin, env=env)


def compare_status(expected, status):
    implied = 1 if expected.has("error") else 70 if expected.has("runtime error") else 0
    wanted = implied if expected.status is None else expected.status
    if status != wanted:
        yield f"status {status}, expected {wanted}"


def compare_messages(expected, stderr, file_name):
    found = re.findall("^" + re.escape(file_name) + DIAGNOSTIC, stderr, re.MULTILINE)
    actual = [
        Message(severity, int(line), int(column), code or None, text)
        for line, column, severity, text, code in found
    ]
    # The most demanding choose first, so that a vague one cannot take their match.
    for wanted in sorted(expected, key=lambda each: (each.column is None, -len(each.text))):
        if match := next(filter(wanted.matches, actual), None):
            actual.remove(match)
        else:
            yield f"missing {wanted}"
    yield from (f"unexpected {message}" for message in actual if message.severity != "note")
    if stderr and not found:
        yield "unexpected text on standard error"


def compare_output(expected, stdout, is_exact):
    if expected.stdout is None and not {"--run", "--interpret"} & set(expected.flags):
        return
    wanted = expected.stdout or ""
    if stdout != wanted and (is_exact or expected.stdout is None or stdout != wanted + "\n"):
        lines = ([repr(line) for line in text.split("\n")] for text in (wanted, stdout))
        yield from list(difflib.unified_diff(*lines, "expected", "printed", lineterm=""))[:40]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", default=FOLDERS, help="programs, or their folders")
    parser.add_argument("--cc", help="the C compiler (default: $CC, else cc)")
    options = parser.parse_args()
    programs = [program for path in options.paths for program in harness.programs_in(Path(path))]
    return harness.check_all(lambda path: check_program(path, options.cc), programs)


if __name__ == "__main__":
    sys.exit(main())
