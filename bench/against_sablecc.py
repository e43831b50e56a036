"""Our front end against a SableCC parser for the same language, which does nothing but parse."""

import random
import re
import subprocess
import sys
from pathlib import Path

from measure import BENCH, SARAPATEL, Command, Report, best_times, milliseconds, save
from programs import many_routines

SABLECC = ["java", "-jar", "/usr/share/java/sablecc.jar"]
PEER = ["java", "-cp", "peer-classes", "Peer"]


def build_peer() -> None:
    classes, sources = Path("peer-classes"), BENCH / "peer"
    classes.mkdir()
    Command(*SABLECC, "-d", classes, sources / "sarapatel.sable").output()
    Command("javac", "-d", classes, "-sourcepath", classes, sources / "Peer.java").output()


def require_same_language() -> None:
    """Both must take and refuse the same files: a program, each time with one token changed."""
    pieces = re.findall(r"'.*?'|--.*\n|\{[^}]*\}|\d+,\d+|\w+|<<|>>|>=|\S", many_routines(50))
    pick = random.Random(1)
    files = []
    for number in range(1000):
        mutant = list(pieces)
        mutant[pick.randrange(len(pieces))] = pick.choice(["", pick.choice(pieces)])
        files.append(str(save(f"mutant{number}.srptl", " ".join(mutant))))

    theirs = subprocess.run([*PEER, *files], capture_output=True, encoding="utf-8").stdout
    for file in files:
        ours = subprocess.run([SARAPATEL, "--ast", file], capture_output=True)
        if (ours.returncode == 0) != (f"{file}: ok\n" in theirs):
            sys.exit(f"SableCC and --ast disagree on this program:\n{Path(file).read_text()}")


def run(report: Report) -> None:
    build_peer()
    require_same_language()
    report.table("Work", "Sarapatel", "SableCC's parse", "Ratio", "Target")

    def row(work: str, ours: str, theirs: str, ratio: float, target: int) -> None:
        verdict = report.verdict(f"at least {target}", ratio >= target)
        report.row(work, ours, theirs, f"{ratio:.0f}", verdict)

    for lines, targets in (100_000, {"--check": 70, "--emit-c": 30}), (100, {"--check": 40}):
        program = save("program.srptl", many_routines(lines))
        peer = Command(*PEER, program)
        stages = [Command(SARAPATEL, stage, program) for stage in targets]
        theirs, *times = best_times(5, peer, *stages)
        for (stage, target), ours in zip(targets.items(), times):
            work = f"`{stage}`, {lines:,} lines"
            row(work, milliseconds(ours), milliseconds(theirs), theirs / ours, target)
        if lines == 100_000:
            ours, theirs = stages[0].megabytes(), peer.megabytes()
            work = f"Memory of `--check`, {lines:,} lines"
            row(work, f"{ours:.0f} MB", f"{theirs:.0f} MB", theirs / ours, 10)
