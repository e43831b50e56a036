"""Builds a random program with the real toolchain and compares its runs with the evaluator's."""

import os
import platform
import re
import subprocess
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path

from evaluator import Outcome
from keyboard import saved
from printer import Printer

BUILD = Path(os.environ.get("SARAPATEL_BUILD", Path(__file__).resolve().parents[2] / "build"))
TIMEOUT = 300  # seconds: there to end a hang, so it leaves room for a busy machine
FAULT_STATUS = 70
# Warnings, which come with each run on the machine, and the calls that led to a fault.
REMARK = re.compile(
    r"^random\.(?!c:)\w+:\d+:\d+: (warning|note): .*\n( +\d* \|.*\n)*", re.MULTILINE
)

STRICT = "-std=c11 -Wall -Wextra -pedantic -Werror"
SANITIZERS = "-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all"


@dataclass(frozen=True)
class Configuration:
    compiler: str
    options: str
    has_checks: bool = True


MACHINE = str(BUILD.resolve() / "sarapatel")
CONFIGURATIONS = {
    "machine": Configuration(MACHINE, "--interpret"),
    "machine-traced": Configuration(MACHINE, "--interpret --max-steps=1000000"),
    "tcc": Configuration("tcc", "-Wall -Werror"),
    "gcc-O0": Configuration("gcc", f"{STRICT} -O0"),
    "gcc-O2": Configuration("gcc", f"{STRICT} -O2"),
    "clang-O0": Configuration("clang", f"{STRICT} -O0"),
    "clang-O2": Configuration("clang", f"{STRICT} -O2"),
    "gcc-sanitizers": Configuration("gcc", f"{STRICT} -O0 {SANITIZERS}"),
    "clang-sanitizers": Configuration("clang", f"{STRICT} -O1 {SANITIZERS}"),
    "gcc-O2-no-checks": Configuration("gcc", f"{STRICT} -O2", has_checks=False),
    "gcc-fortified": Configuration(
        "gcc", "-Wall -Werror -O2 -std=gnu2x -D_GNU_SOURCE -D_FORTIFY_SOURCE=2"
    ),
}
if platform.machine() == "x86_64":
    CONFIGURATIONS["gcc-x87"] = Configuration("gcc", f"{STRICT} -O2 -mfpmath=387")


class Disagreement(Exception):
    """`kind` stays the same while the program is being reduced; `details` may not."""

    def __init__(self, kind: str, details: str) -> None:
        super().__init__(f"{kind}\n{details}")
        self.kind = kind


@dataclass(frozen=True)
class Result:
    status: int
    output: str
    errors: str


def execute(command: Sequence[str | Path], folder: Path, typed: str = "") -> Result:
    try:
        process = subprocess.run(
            command, cwd=folder, input=saved(typed), capture_output=True, timeout=TIMEOUT
        )
    except subprocess.TimeoutExpired as expired:
        raise Disagreement("a command hangs", str(expired)) from None
    output, errors = (text.decode(errors="replace") for text in (process.stdout, process.stderr))
    errors = REMARK.sub("", errors)
    return Result(process.returncode, output, errors)


def build(source: Printer, configuration: Configuration, folder: Path) -> list[str | Path]:
    """Returns the command that runs it."""
    file_name = f"random.{source.rules.extension}"
    (folder / file_name).write_text(source.text, encoding="utf-8")
    if configuration.compiler == MACHINE:
        return [MACHINE, *configuration.options.split(), "--messages=en", file_name]
    checks = [] if configuration.has_checks else ["--no-checks"]
    options = ["--emit-c", "--messages=en", *checks, "-o", "random.c", file_name]
    emitted = execute([MACHINE, *options], folder)
    if emitted.status != 0:
        error = re.search(r"^.*: error: .*\[(E\d+)\]$", emitted.errors, re.MULTILINE)
        if error:
            raise Disagreement(f"the program is refused with {error[1]}", error[0])
        raise Disagreement(f"sarapatel ends with status {emitted.status}", emitted.errors[-2000:])

    command = [configuration.compiler, *configuration.options.split()]
    compiled = execute([*command, "random.c", "-o", "random", "-lm"], folder)
    if compiled.status != 0 or compiled.errors:
        warning = re.search(r"\[-W[^]]*\]", compiled.errors)
        kind = "the C compiler objects" + (f" {warning[0]}" if warning else "")
        raise Disagreement(kind, compiled.errors[:2000])
    return [folder / "random"]


def compare_output(expected: str, result: Result) -> None:
    pairs = zip_longest(expected.split("\n"), result.output.split("\n"))
    for number, (wanted, got) in enumerate(pairs, start=1):
        if wanted != got:
            details = f"line {number} is {got!r}, not {wanted!r}\n{result.errors[:2000]}"
            raise Disagreement(f"wrong output, with status {result.status}", details)


def compare_ending(source: Printer, outcome: Outcome, result: Result) -> None:
    fault = outcome.fault
    if not fault:
        if result.status != 0 or result.errors:
            raise Disagreement(f"a bad end, with status {result.status}", result.errors[:2000])
        return
    assert fault.site
    line = source.line_of[fault.site]
    found = re.fullmatch(rf"random\.\w+:{line}:\d+: runtime error: (.*)\n", result.errors)
    message = found[1] if found and result.status == FAULT_STATUS else ""
    if not re.search(fault.kind.value, message) or any(str(v) not in message for v in fault.values):
        details = f"wanted {fault.values} at line {line}; status {result.status}\n{result.errors}"
        raise Disagreement(f"no right report of {fault.kind.name}", details[:2000])


def compare(source: Printer, outcomes: Sequence[Outcome], configuration: Configuration) -> None:
    """Raises Disagreement unless each run has its outcome."""
    with tempfile.TemporaryDirectory(prefix="sarapatel-random-") as name:
        folder = Path(name)
        command = build(source, configuration, folder)
        for outcome in outcomes:
            if configuration.has_checks or not outcome.fault:
                result = execute(command, folder, outcome.input)
                compare_output(outcome.output, result)
                compare_ending(source, outcome, result)
