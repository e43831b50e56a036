"""A program's input, made up as the program asks for it.

A program that reads in the wrong order gets the wrong values, or a word of the wrong type.
"""

from random import Random

from literals import random_value
from model import Base, Scalar
from rules import Feature, Rules
from scalars import Fault, FaultKind, positional, text_of

CRLF = "\r\n"
LINE_ENDS = ("\n", "\n", CRLF, "\r")
SEPARATORS = (" ", "  ", "\t", "\xa0", " \n", *LINE_ENDS)
MALFORMED = ("12x", "talvez", "-", "1-2")
MISTAKE_CHANCE = 0.01
ENCODINGS = ("utf-8", "utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-16-be", "utf-32")


def saved(typed: str) -> bytes:
    """In some encoding that can hold it."""
    try:
        return typed.encode(Random(typed).choice(ENCODINGS))
    except UnicodeEncodeError:
        return typed.encode()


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
            fresh_line = "" if self.typed[-1].endswith(LINE_ENDS) else "\n"
            # An empty line after a lone CR must not complete it into a CRLF.
            self.typed.append(f"{fresh_line}{value}{random.choice(LINE_ENDS) if value else CRLF}")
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
