"""`--grade` against what it cannot do without: SableCC and javac, run as a student runs them."""

import shutil
from pathlib import Path

from against_sablecc import SABLECC
from measure import BENCH, SARAPATEL, Command, Report, best_times, milliseconds, save

PEER = BENCH / "peer/sarapatel.sable"
TESTS = BENCH.parent / "tests/grader"
CLASSES = Path("graded-classes")


def clear_classes() -> None:
    shutil.rmtree(CLASSES, ignore_errors=True)
    CLASSES.mkdir()


def run(report: Report) -> None:
    scanner = save("scanner.sable", PEER.read_text(encoding="utf-8").split("\nProductions")[0])
    grammars = {
        "Stage 2": scanner,
        "Stage 3, by recursion": PEER,
        "Stage 3, by `*`": TESTS / "lists.sable",
        "Stage 4": TESTS / "abstract.sable",
    }
    report.table("Grammar", "`--grade`", "SableCC and javac", "Ratio", "Target")
    for name, grammar in grammars.items():
        generate = Command(*SABLECC, "-d", CLASSES, grammar, before=clear_classes)
        generate.output()
        javac = Command("javac", *CLASSES.rglob("*.java"))
        ours, *theirs = best_times(3, Command(SARAPATEL, "--grade", grammar), generate, javac)
        ratio = ours / sum(theirs)
        verdict = report.verdict("at most 1.5", ratio <= 1.5)
        report.row(name, milliseconds(ours), milliseconds(sum(theirs)), f"{ratio:.2f}", verdict)
