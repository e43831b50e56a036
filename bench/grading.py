"""`--grade` against SableCC and javac, which only build the grammar."""

import shutil
from pathlib import Path

from against_sablecc import SABLECC
from measure import BENCH, SARAPATEL, Command, Report, best_times, milliseconds, save

PEER = BENCH / "peer/sarapatel.sable"
TESTS = BENCH.parent / "tests/grader"
CLASSES = Path("graded-classes")
TARGET = 20


def clear_classes() -> None:
    shutil.rmtree(CLASSES, ignore_errors=True)
    CLASSES.mkdir()


def run(report: Report) -> None:
    text = PEER.read_text(encoding="utf-8")
    grammars = {
        "Stage 2": save("scanner.sable", text.split("\nProductions")[0]),
        "Stage 3": PEER,
        "Stage 3, with a fault": save("faulty.sable", text.replace("arguments? ", "arguments ")),
        "Stage 4": TESTS / "abstract.sable",
    }
    report.table("Grammar", "`--grade`", "SableCC and javac", "Times as fast", "Target")
    for name, grammar in grammars.items():
        generate = Command(*SABLECC, "-d", CLASSES, grammar, before=clear_classes)
        generate.output()
        javac = Command("javac", *CLASSES.rglob("*.java"))
        # A fault gives status 1, which is no failure here.
        grade = Command("sh", "-c", '"$0" --grade "$1" || test $? = 1', SARAPATEL, grammar)
        ours, *theirs = best_times(3, grade, generate, javac)
        ratio = sum(theirs) / ours
        verdict = report.verdict(f"at least {TARGET}", ratio >= TARGET)
        report.row(name, milliseconds(ours), milliseconds(sum(theirs)), f"{ratio:.0f}", verdict)
