"""A program's input, made up as the program asks for it.

A program that reads in the wrong order gets the wrong values, or a word of the wrong type.
"""

from random import Random

from literals import random_value
from model import Base, Scalar
from rules import Feature, Rules
from scalars import Fault, FaultKind, positional, text_of

LINE_ENDS = ("\n", "\n", "\r\n")
SEPARATORS = (" ", "  ", "\t", " \n", *LINE_ENDS)
MALFORMED = ("12x", "talvez", "-", "1-2")
MISTAKE_CHANCE = 0.01


class Keyboard:
    def __init__(self, rules: Rules, seed: int, scenario: int) -> None:
        self.rules = rules
        self.seed = f"{seed} {scenario}"
        self.first = scenario
        self.typed: list[str] = []

    def read(self, base: Base) -> Scalar:
        if not self.typed:
            assert base is Base.INTEGER
            self.typed.append(f"{self.first}\n")
            return self.first
        # Seeded by position, so that to forget what was typed is to undo the reading.
        random = Random(f"{self.seed} {len(self.typed)}")
        value = random_value(self.rules, random, base, risk=0.05)
        if base is Base.STRING:
            fresh_line = "" if self.typed[-1].endswith("\n") else "\n"
            self.typed.append(f"{fresh_line}{value}{random.choice(LINE_ENDS)}")
            return value
        if base is Base.CHARACTER:
            value = str(value).strip() or "x"
        elif random.random() < MISTAKE_CHANCE:
            word = random.choice(MALFORMED)
            self.typed.append(word + "\n")
            raise Fault(FaultKind.INPUT, word)
        separators = LINE_ENDS if self.rules.has(Feature.READS_WHOLE_LINES) else SEPARATORS
        self.typed.append(self.word(value, random) + random.choice(separators))
        return value

    def word(self, value: Scalar, random: Random) -> str:
        if isinstance(value, float):
            digits = positional(self.rules, value)
            return digits.replace(self.rules.decimal_mark, random.choice(".,"))
        return text_of(self.rules, value)
