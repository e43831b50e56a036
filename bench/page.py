"""The playground in Chromium: how soon it is ready, how soon errors show, how fast it runs."""

import json
import os
import subprocess
from pathlib import Path
from statistics import geometric_mean, median

from against_lua import SIZES
from grammars import language
from measure import BENCH, SARAPATEL, Command, Report, best_times, milliseconds, save
from programs import many_routines

ROOT = BENCH.parent
ENVIRONMENT = dict(os.environ)  # with the user's own cache, where the libraries are


def in_chromium(*words: str | Path) -> list[float]:
    """Times in seconds, from web/tests/measure.js."""
    printed = Command("node", ROOT / "web/tests/measure.js", *words).output()
    return [each / 1000 for each in json.loads(printed)]


def grammar_and_program() -> tuple[str, str]:
    """The start production names its result, so that a key can rename it with no error."""
    grammar = language(10, 44, 0).replace(
        "Productions\n    program = statement*;",
        "Productions\n    program {-> program} = statement* {-> New program([statement])};",
    )
    lines = [f"aword0 (a{n} @op{n % 20} 2.5) {{ bword1 b, f(x, {n}), c.d; }}" for n in range(100)]
    return grammar, "\n".join(lines)


def run(report: Report) -> None:
    subprocess.run([ROOT / "scripts/install-packages", "page"], check=True)
    subprocess.run([ROOT / "scripts/playground"], check=True, env=ENVIRONMENT)
    size = (ROOT / "dist/sarapatel.html").stat().st_size / 1e6
    opening = min(in_chromium("opening"))
    key = median(in_chromium("typing", save("typed.srptl", many_routines(1000))))
    grammar, program = grammar_and_program()
    tree = median(in_chromium("parsing", save("typed.sable", grammar), save("typed.txt", program)))
    report.table("The page", "Figure", "Target")
    report.row("Its size", f"{size:.2f} MB", report.verdict("under 2 MB", size < 2))
    report.row(
        "From opening to a program's output",
        milliseconds(opening),
        report.verdict("at most 1 s", opening <= 1),
    )
    report.row(
        "From a key to its error, in 1,000 lines",
        milliseconds(key),
        report.verdict("at most 100 ms", key <= 0.1),
    )
    report.row(
        f"From a key in a grammar of {len(grammar.splitlines())} lines to the tree of 100 lines",
        milliseconds(tree),
        report.verdict("at most 100 ms", tree <= 0.1),
    )

    report.table("Kernel", "In the page", "Over `--interpret`", "Target")
    ratios = []
    for kernel, count in SIZES.items():
        source = BENCH / "kernels" / kernel
        native = Command(SARAPATEL, "--interpret", source, stdin=save("input", f"{count}\n"))
        ours = min(in_chromium("running", source, str(count), native.output()))
        ratios.append(ratio := ours / best_times(3, native)[0])
        verdict = report.verdict("at most 2", ratio <= 2)
        report.row(f"`{kernel}`", milliseconds(ours), f"{ratio:.2f}", verdict)
    report.row("Geometric mean", "", f"{geometric_mean(ratios):.2f}", "")
