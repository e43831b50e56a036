"""The wait between saving hello world and seeing it run."""

import itertools
import os
import shutil
import sys

from measure import SARAPATEL, Command, Report, best_times, milliseconds, require_agreement, save

HELLO = ">> procedimento: principal() imprima('Hello, world %d\\n');\n"
HELLO_IN_C = '#include <stdio.h>\nint main(void) { puts("Hello, world 0"); }\n'


def run(report: Report) -> None:
    edits = itertools.count(1)
    edited = Command(
        SARAPATEL, "--run", "edited.srptl", before=lambda: save("edited.srptl", HELLO % next(edits))
    )
    unchanged = Command(SARAPATEL, "--run", save("hello.srptl", HELLO % 0))
    compile_c = Command("cc", "-O2", "-o", "hello", save("hello.c", HELLO_IN_C))
    # The system's own Python: a version manager's wrapper is far slower to start.
    python = Command(shutil.which("python3", path=os.defpath) or sys.executable, "-c", "pass")
    compile_c.output()
    require_agreement("hello world", unchanged, Command("./hello"))

    report.table("Work", "Sarapatel", "Against", "Its time", "Ratio", "Target")
    for work, command, name, rival, target in [
        ("`--run`, freshly edited", edited, "`cc -O2 hello.c`", compile_c, 1.5),
        ("`--run`, unchanged", unchanged, "`python3 -c pass`", python, 1),
    ]:
        ours, theirs = best_times(30, command, rival)
        ratio = ours / theirs
        verdict = report.verdict(f"under {target}", ratio < target)
        report.row(work, milliseconds(ours), name, milliseconds(theirs), f"{ratio:.2f}", verdict)
