"""Random values: mostly tame, now and then at the edge of their type."""

from random import Random

from model import Base, Scalar
from rules import Rules
from scalars import rounded

REALS = (0.0, 0.1, 0.5, 1.0, 2.5, 3.0, 0.125, 100.0, -0.3, -1.0, -1.5, 1 / 3, 2.675)
EXTREME_REALS = (
    1e21,
    9.99e20,
    1e-6,
    9.9e-7,
    1e30,
    -1e-20,
    2.0**31,
    -(2.0**31),
    2.0**24,
    2.0**53,
)
FITTING_C_INT = (100_000, 2_000_000_000, -2_000_000_000)  # as their sums and products do not
CHARACTERS = "abzAZ09 %?*/\\'\"\t~"
# Among these, what would mean something else in C, in a format or to a scanner.
STRINGS = (
    *("", "a", "b", "ab", "abc", "B", "sim", "ação", "日本", "🙂", " x "),
    *("%s%d", "??/", "*/", "/*", "a\\n", "\\", "it's", '"', "\t1", "{ -- }", "// @"),
    "a string that is long enough not to fit any small buffer kept inside the value itself",
)


def extreme_integer(rules: Rules, random: Random) -> int:
    root = int(rules.largest**0.5)
    half = rules.largest // 2
    edges = (rules.largest, rules.smallest, root, -root, half, -half - 1, 2**24, 2**31 - 1)
    value = random.choice(edges) + random.choice((-1, 0, 0, 1))
    return max(rules.smallest, min(value, rules.largest))


def random_value(rules: Rules, random: Random, base: Base, risk: float) -> Scalar:
    """`risk` is the chance of an extreme."""
    match base:
        case Base.INTEGER if random.random() < risk:
            return extreme_integer(rules, random)
        case Base.INTEGER if rules.integer_bits == 64 and random.random() < 0.15:
            return random.choice(FITTING_C_INT)
        case Base.INTEGER:
            return random.randint(-2, 5) if random.random() < 0.6 else random.randint(-99, 999)
        case Base.REAL if random.random() < 0.2:  # a product of two needs rounding
            return rounded(rules, random.randint(1, 9999) / 100)
        case Base.REAL:
            return rounded(rules, random.choice(EXTREME_REALS if random.random() < risk else REALS))
        case Base.BOOLEAN:
            return random.random() < 0.5
        case Base.CHARACTER:
            return random.choice(CHARACTERS)
    return random.choice(STRINGS)
