#!/usr/bin/env python3
"""Tests the toolchain on random programs whose right behaviour is known. See docs/testing.md."""

import argparse
import shutil
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import model as m
from comparison import CONFIGURATIONS, Configuration, Disagreement, compare
from dialects import DIALECTS
from evaluator import Outcome, outcome_of
from generator import SMALL, USUAL, Size, generate
from keyboard import saved
from reducer import shrink
from scalars import Unsuitable

# Every other program is in Sarapatel.
ROTATION = [name for other in list(DIALECTS)[1:] for name in ("sarapatel", other)]


class Trial:
    def __init__(self, language: str, seed: int, size: Size = USUAL) -> None:
        self.dialect = DIALECTS[language]
        self.program: m.Program = generate(self.dialect.rules, seed, size)

    def outcomes(self) -> list[Outcome]:
        scenarios = range(self.program.scenario_count)
        return [outcome_of(self.dialect.rules, self.program, each) for each in scenarios]

    def reduce(self, configuration: Configuration, kind: str) -> None:
        def still_fails() -> bool:
            try:
                compare(self.dialect(self.program), self.outcomes(), configuration)
            except Disagreement as disagreement:
                return disagreement.kind == kind
            except (Unsuitable, KeyError, AssertionError):  # the cut left no valid program
                pass
            return False

        size = sys.maxsize
        while size > (size := len(self.dialect(self.program).text)):
            shrink(self.program, still_fails)

    def save(self, folder: Path) -> Path:
        """Writes the program and, beside it, each scenario's input and right output."""
        folder.mkdir(parents=True, exist_ok=True)
        path = folder / f"{self.program.seed}.{self.dialect.rules.extension}"
        path.write_text(self.dialect(self.program).text, encoding="utf-8")
        for number, outcome in enumerate(self.outcomes()):
            Path(f"{path}.{number}.in").write_bytes(saved(outcome.input))
            Path(f"{path}.{number}.out").write_bytes(outcome.output.encode())
        return path


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first", type=int, default=1, metavar="SEED")
    parser.add_argument("--count", type=int, default=100, help="of programs (default: 100)")
    parser.add_argument("--lang", choices=DIALECTS, help="default: all, half being Sarapatel")
    parser.add_argument(
        "--cc",
        action="append",
        choices=CONFIGURATIONS,
        help="the first builds every program, and the rest take turns (default: all installed)",
    )
    parser.add_argument(
        "--every", type=int, default=1, metavar="N", help="give the rest one program in N"
    )
    parser.add_argument("--small", action="store_true", help="programs of one scenario")
    parser.add_argument("--reduce", action="store_true", help="shrink each program that fails")
    parser.add_argument("--save", type=Path, metavar="FOLDER", help="keep the programs that fail")
    return parser.parse_args()


def configurations_for(seed: int, names: list[str], every: int) -> Iterator[str]:
    first, *rest = names
    yield first
    # A whole round of the languages at a time, so that each meets each configuration.
    turn, remainder = divmod(seed // len(ROTATION), every)
    if rest and remainder == 0:
        yield rest[(turn + seed % len(ROTATION)) % len(rest)]


def try_seed(seed: int, options: argparse.Namespace, tally: Counter[str]) -> bool:
    language = options.lang or ROTATION[seed % len(ROTATION)]
    trial = Trial(language, seed, SMALL if options.small else USUAL)
    source, outcomes = trial.dialect(trial.program), trial.outcomes()
    tally[f"programs in {language}"] += 1
    tally["programs with no recursion"] += not any(r.is_recursive for r in trial.program.routines)
    tally["lines of source"] += len(source.lines)
    tally.update(f"runs ending in {o.fault.kind.name}" for o in outcomes if o.fault)
    tally.update("runs ending well" for outcome in outcomes if not outcome.fault)
    for name in configurations_for(seed, options.cc, options.every):
        tally[f"builds with {name}"] += 1
        try:
            compare(source, outcomes, CONFIGURATIONS[name])
        except Disagreement as disagreement:
            again = f"--first {seed} --count 1 --lang {language} --cc {name}"
            print(f"FAIL {again}{' --small' * options.small}: {disagreement}")
            if options.reduce:
                trial.reduce(CONFIGURATIONS[name], disagreement.kind)
                print(trial.dialect(trial.program).text)
            if options.save:
                print("saved as", trial.save(options.save))
            sys.stdout.flush()
            return False
    return True


def main() -> int:
    options = parse_arguments()
    installed = [name for name, each in CONFIGURATIONS.items() if shutil.which(each.compiler)]
    options.cc = options.cc or installed
    tally: Counter[str] = Counter()
    seeds = range(options.first, options.first + options.count)
    failed = sum(not try_seed(seed, options, tally) for seed in seeds)
    for label, count in sorted(tally.items()):
        print(f"{count:9} {label}")
    print(f"{len(seeds) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
