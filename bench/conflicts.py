"""Explaining a grammar's conflicts, against Bison's counterexamples for the same rules."""

import itertools
import json
import subprocess
import sys
from pathlib import Path

from measure import BENCH, SARAPATEL, Command, Report, best_times, milliseconds, save

# Each is a slip in the grammar of Sarapatel: what it had, and what it has instead.
SLIPS = {
    "a dangling else": ("[yes]:closed", "[yes]:command"),
    "an operator with no associativity": ("product times unary", "[l]:product times [r]:product"),
    "a stray bar": ("{next} atom;", "{next} atom | ;"),
}


def plain_forms(element: str) -> list[str]:
    """What stands for it in the rules, as SableCC expands `?`, `*` and `+`."""
    name = element.rstrip("?*+")
    present = f"{name}.list" if element[-1] in "*+" else name
    return [present, ""] if element[-1] in "?*" else [present]


def for_bison(grammar: Path) -> Path:
    command = [str(SARAPATEL), f"--lang={grammar}", "--grammar", "--format=json"]
    shown = subprocess.run(command, capture_output=True, encoding="utf-8").stdout
    _, *rules = json.loads(shown.splitlines()[0])["rules"]
    elements = sorted({element for rule in rules for element in rule["right"]})
    tokens = {element.rstrip("?*+") for element in elements} - {rule["left"] for rule in rules}
    lines = [f"%token {' '.join(sorted(tokens))}", "%%"]
    for rule in rules:
        for right in itertools.product(*map(plain_forms, rule["right"])):
            lines.append(f"{rule['left']}: {' '.join(right)};")
    for item in sorted({element[:-1] for element in elements if element[-1] in "*+"}):
        lines.append(f"{item}.list: {item} | {item}.list {item};")
    return save("conflict.y", "\n".join(lines))


def run(report: Report) -> None:
    report.table("Explaining", "Sarapatel", "Bison", "Ratio", "Target")
    right = (BENCH / "peer/sarapatel.sable").read_text(encoding="utf-8")
    for name, slip in SLIPS.items():
        grammar = save("conflict.sable", right.replace(*slip, 1))
        # A shell hides our status of 1, so both run in one. -fsyntax-only writes no parser.
        ours = Command("sh", "-c", '! "$0" --check "$1" 2>&1', SARAPATEL, grammar)
        theirs = Command("sh", "-c", 'bison -fsyntax-only -Wcex "$0" 2>&1', for_bison(grammar))
        if "two trees" not in ours.output():
            sys.exit(f"{name}: no ambiguity was shown")
        (our_time,), (their_time,) = best_times(10, ours), best_times(1, theirs)
        ratio = their_time / our_time
        verdict = report.verdict("at least 1", ratio >= 1)
        report.row(name, milliseconds(our_time), milliseconds(their_time), f"{ratio:.1f}", verdict)
