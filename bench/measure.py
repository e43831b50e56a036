"""Runs commands for their output, their time or their memory, and prints the tables."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

BENCH = Path(__file__).resolve().parent
BUILD = Path(os.environ.get("SARAPATEL_BUILD", BENCH.parent / "build")).resolve()
SARAPATEL = BUILD / "sarapatel"


class Command:
    """`before` is called ahead of each run, off the clock."""

    def __init__(
        self,
        *words: str | Path,
        stdin: str | Path = os.devnull,
        before: Callable[[], object] = lambda: None,
    ) -> None:
        self.words = [str(word) for word in words]
        self.stdin = stdin
        self.before = before

    def output(self) -> str:
        self.before()
        return self._run(self.words, subprocess.PIPE).stdout

    def seconds(self) -> float:
        self.before()
        start = time.perf_counter()
        self._run(self.words, subprocess.DEVNULL)
        return time.perf_counter() - start

    def megabytes(self) -> float:
        """Peak resident memory. Asked of GNU time, since a child of ours would inherit our peak."""
        self.before()
        done = self._run(["/usr/bin/time", "--format=%M", *self.words], subprocess.DEVNULL)
        return int(done.stderr.split()[-1]) * 1024 / 1e6

    def _run(self, words: list[str], stdout: int) -> subprocess.CompletedProcess[str]:
        with open(self.stdin, "rb") as stdin:
            done = subprocess.run(
                words, stdin=stdin, stdout=stdout, stderr=subprocess.PIPE, encoding="utf-8"
            )
        if done.returncode != 0:
            sys.exit(f"{' '.join(words)} ended with status {done.returncode}\n{done.stderr:.2000}")
        return done


@dataclass
class Batch:
    """Runs in a row, timed by their mean. A short run alone could slip between noisy moments."""

    command: Command
    count: int

    def seconds(self) -> float:
        return sum(self.command.seconds() for _ in range(self.count)) / self.count


def best_times(rounds: int, *commands: Command | Batch) -> list[float]:
    """Each command's best time. They take turns, so that a noisy moment costs them alike."""
    times = [[command.seconds() for command in commands] for _ in range(rounds)]
    return [min(column) for column in zip(*times)]


def require_agreement(subject: str, *commands: Command) -> None:
    outputs = {command.output() for command in commands}
    if len(outputs) != 1 or "" in outputs:
        sys.exit(f"{subject}: the outputs disagree: {[output[:200] for output in outputs]}")


def save(name: str, text: str) -> Path:
    path = Path(name).resolve()
    path.write_text(text, encoding="utf-8")
    return path


def milliseconds(seconds: float) -> str:
    return f"{seconds * 1000:,.{1 if seconds < 0.1 else 0}f} ms"


@dataclass
class Report:
    """Prints Markdown tables a row at a time, and counts the targets missed."""

    missed: int = 0

    def table(self, *headings: str) -> None:
        print()
        self.row(*headings)
        print("|---" * len(headings) + "|")

    def row(self, *cells: str) -> None:
        print("|", " | ".join(cells), "|", flush=True)

    def verdict(self, target: str, is_met: bool) -> str:
        self.missed += not is_met
        return f"{target}: {'met' if is_met else '**missed**'}"
