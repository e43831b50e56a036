"""Recovery's worst case: each line of each sample, cut short after each of its tokens."""

import json
import os
import subprocess
from collections.abc import Callable, Iterator
from pathlib import Path

from editing import Editor
from measure import BENCH, SARAPATEL, Command, Report, milliseconds, save

RETIMED = 5  # the slowest cuts of each sample, since one run of each is noisy
ROUNDS = 5
EXTENSIONS = ".srptl", ".sapp", ".rr", ".sft", ".alb"


def cuts_of(sample: Path) -> Iterator[str]:
    lines = sample.read_text("utf-8").split("\n")
    tokens = json.loads(Command(SARAPATEL, "--tokens", "--format=json", sample).output())["tokens"]
    for token in tokens:
        row, kept = token["end_line"] - 1, token["end_column"] - 1
        if row < len(lines) and lines[row][kept:].strip():
            yield "\n".join([*lines[:row], lines[row][:kept], *lines[row + 1 :]])


def processor_seconds(flag: str, path: Path) -> float:
    quiet = subprocess.DEVNULL
    with subprocess.Popen([SARAPATEL, flag, path], stdout=quiet, stderr=quiet) as process:
        usage = os.wait4(process.pid, 0)[2]
    return float(usage.ru_utime + usage.ru_stime)


def action_seconds(path: Path) -> float:
    pipe = subprocess.PIPE
    with subprocess.Popen([SARAPATEL, "--lsp"], stdin=pipe, stdout=pipe) as server:
        editor = Editor(server, path)
        start = {"line": 0, "character": 0}
        params = {"textDocument": editor.document, "range": {"start": start, "end": start}}
        return editor.exchange({"id": 2, "method": "textDocument/codeAction", "params": params})[0]


MEASURES: dict[str, tuple[Callable[[Path], float], int]] = {
    "`--check`": (lambda path: processor_seconds("--check", path), 20),
    "`--fix`": (lambda path: processor_seconds("--fix", path), 100),
    "A code action": (action_seconds, 100),
}


def run(report: Report) -> None:
    worst = dict.fromkeys(MEASURES, (0.0, 0.0, ""))
    for sample in sorted((BENCH.parent / "samples").glob("*/*.*")):
        if sample.suffix not in EXTENSIONS:
            continue
        name = "cut" + sample.suffix
        whole = min(processor_seconds("--check", sample) for _ in range(ROUNDS))
        # --fix checks the file at least once, so its slowest cuts are those of all three.
        cuts = sorted(cuts_of(sample), key=lambda cut: processor_seconds("--fix", save(name, cut)))
        for cut in cuts[-RETIMED:]:
            for work, (measure, _) in MEASURES.items():
                seconds = min(measure(save(name, cut)) for _ in range(ROUNDS))
                worst[work] = max(worst[work], (seconds / whole, seconds, sample.name))

    report.table("On a half-typed line", "Worst time", "In", "Times the sample's check", "Target")
    for work, (ratio, seconds, name) in worst.items():
        most = MEASURES[work][1]
        verdict = report.verdict(f"at most {most}", ratio <= most)
        report.row(work, milliseconds(seconds), f"`{name}`", f"{ratio:.1f}", verdict)
