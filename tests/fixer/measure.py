#!/usr/bin/env python3
"""Measures --fix on the random tester's programs, damaged. docs/recovery.md has the figures."""

import argparse
import json
import re
import shutil
import subprocess
import sys
from collections import Counter
from random import Random

import harness
from habits import with_habits

sys.path.append(str(harness.ROOT / "tests/random"))
from dialects import DIALECTS  # noqa: E402
from evaluator import outcome_of  # noqa: E402
from generator import generate  # noqa: E402

HABITS_AT_ONCE = 4
MUTANTS_OF_EACH = 10
LEAST_RESTORED = {"habits": 0.80, "mutants": 0}
MOST_WRONG = 0.01
PATIENCE = 20  # seconds: a wrong fix may never end


class Original:
    def __init__(self, scratch, language, seed):
        self.scratch, self.language = scratch, language
        self.dialect = DIALECTS[language]
        self.program = generate(self.dialect.rules, seed)
        self.text = self.dialect(self.program).text
        self.tree = self.tree_of(self.text)
        self.tokens = json.loads(self.compile(self.text, "--tokens", "--format=json").stdout)[
            "tokens"
        ]

    def compile(self, text, *flags, **options):
        path = self.scratch.write(f"program.{self.dialect.rules.extension}", text)
        return self.scratch.sarapatel(*flags, path.name, **options)

    def tree_of(self, text):
        """Empty if the text does not parse."""
        lines = self.compile(text, "--ast").stdout.splitlines()
        margin = lines[0].index("program") if lines else 0  # the positions stand there
        return [line[margin:] for line in lines]

    def behaves_as(self, text):
        if self.tree_of(text) == self.tree:
            return True
        for scenario in range(self.program.scenario_count):
            outcome = outcome_of(self.dialect.rules, self.program, scenario)
            options = {"env": {"CC": shutil.which("tcc")}, "timeout": PATIENCE}
            try:
                run = self.compile(text, "--run", stdin=outcome.input, **options)
            except subprocess.TimeoutExpired:
                return False
            if (run.stdout, run.status == 70) != (outcome.output, bool(outcome.fault)):
                return False
        return True

    def mutant(self, random):
        """One token is deleted, inserted or replaced; a new one is of any kind, alike."""
        written = [token for token in self.tokens if token["text"].strip()]
        kind = random.choice(sorted({token["kind"] for token in written}))
        new = random.choice([token["text"] for token in written if token["kind"] == kind])
        old = random.choice(written)
        lines = self.text.split("\n")
        line = lines[old["line"] - 1]
        before, after = line[: old["column"] - 1], line[old["end_column"] - 1 :]
        middle = random.choice(["", new, f"{new} {old['text']}"])
        if before.strip():
            before = before.rstrip() + " "
        lines[old["line"] - 1] = before + f"{middle} {after.lstrip()}".strip()
        return "\n".join(lines)


def damaged_copies(original, random):
    """Half of them have no indentation, unless their blocks are left to it."""
    for is_flat in False, True:
        text = with_habits(original.text, original.language, random, HABITS_AT_ONCE)
        needs_margin = original.language == "sapphire" and not re.search(r"(?m)^(end|\})", text)
        yield "habits", is_flat and not needs_margin, text
        for _ in range(MUTANTS_OF_EACH // 2):
            text = original.mutant(random)
            if not original.tree_of(text):
                yield "mutants", is_flat, text


def measure(language, seeds, keep):
    tally = Counter()
    with harness.Scratch() as scratch:
        for seed in seeds:
            original = Original(scratch, language, seed)
            for number, (kind, is_flat, text) in enumerate(damaged_copies(original, Random(seed))):
                text = re.sub(r"(?m)^ +", "", text) if is_flat else text
                fixed = original.compile(text, "--fix")
                if fixed.status not in (0, 1):
                    sys.exit(f"--fix ended with {fixed.status} on:\n{text}\n{fixed.stderr}")
                result = (
                    "left"
                    if fixed.status
                    else "restored"
                    if original.behaves_as(fixed.stdout)
                    else "wrong"
                )
                tally.update([(kind, result), (kind, is_flat, result)])
                if keep and result != "restored":
                    name = (
                        f"{keep}/{kind}-{result}-{seed}-{number}.{original.dialect.rules.extension}"
                    )
                    scratch.write(name, text)
                    scratch.write(f"{name}.original", original.text)
    return tally


def total(tally, *key):
    return sum(tally[(*key, result)] for result in ("restored", "wrong", "left"))


def share(tally, *key):
    return f"{tally[(*key, 'restored')] / total(tally, *key):.0%} of {total(tally, *key)}"


def show(label, tally):
    cells = [share(tally, kind, is_flat) for kind in LEAST_RESTORED for is_flat in (False, True)]
    print(f"| {label} | {' | '.join(cells)} | {wrong(tally)} of {mended(tally)} |", flush=True)


def wrong(tally):
    return sum(tally[kind, "wrong"] for kind in LEAST_RESTORED)


def mended(tally):
    return wrong(tally) + sum(tally[kind, "restored"] for kind in LEAST_RESTORED)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first", type=int, default=1, metavar="SEED")
    parser.add_argument("--count", type=int, default=10, help="of programs in each language")
    parser.add_argument("--lang", choices=DIALECTS, action="append")
    parser.add_argument("--keep", metavar="/FOLDER", help="save what is not restored there")
    options = parser.parse_args()
    print("| Language | Habits | No indentation | Mutants | No indentation | Mended wrongly |")
    overall = Counter()
    for language in options.lang or DIALECTS:
        tally = measure(language, range(options.first, options.first + options.count), options.keep)
        show(language, tally)
        overall += tally
    show("all", overall)
    restores = all(
        overall[kind, "restored"] >= least * total(overall, kind)
        for kind, least in LEAST_RESTORED.items()
    )
    return 0 if restores and wrong(overall) < MOST_WRONG * mended(overall) else 1


if __name__ == "__main__":
    sys.exit(main())
