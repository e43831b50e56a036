"""What the operators and conversions do to single values, and how values become text."""

import ctypes
import math
import operator
from collections.abc import Callable
from decimal import Decimal
from enum import Enum
from typing import Any

from model import Base, Node, Op, Scalar
from rules import Rules


class FaultKind(Enum):
    """Each with a pattern that the program's message must hold."""

    OVERFLOW = "overflow"
    DIVISION = "by zero"
    EXPONENT = "exponent"
    CONVERSION = "not fit in an integer|not a character"
    INDEX = "index"
    SIZE = "cannot have size"
    MISMATCH = "where size"
    STEP = "step"
    UNASSIGNED = "before it has"
    INPUT = "but read"


class Fault(Exception):
    """A runtime error, with the values that its message must name."""

    def __init__(self, kind: FaultKind, *values: Scalar) -> None:
        super().__init__(kind, *values)
        self.kind = kind
        self.values = values
        self.site: Node | None = None  # the innermost node that has a line of its own


class Unsuitable(Exception):
    """The program takes too long, or does something on which the languages are silent."""


COMPARISONS: dict[Op, Callable[[Any, Any], bool]] = {
    Op.EQUAL: operator.eq,
    Op.NOT_EQUAL: operator.ne,
    Op.LESS: operator.lt,
    Op.LESS_OR_EQUAL: operator.le,
    Op.GREATER: operator.gt,
    Op.GREATER_OR_EQUAL: operator.ge,
}
LARGEST_REAL = {32: 3e38, 64: 1e308}
LARGEST_CHARACTER = 127


def quotient(left: int, right: int) -> int:
    magnitude = abs(left) // abs(right)
    return magnitude if (left < 0) == (right < 0) else -magnitude


def power(base: int, exponent: int) -> int:
    if exponent < 0:
        raise Fault(FaultKind.EXPONENT, exponent)
    # Past 64 only the parity matters: the base is 0, 1 or -1, or the result overflows anyway.
    return int(base ** min(exponent, 64 + exponent % 2))


INTEGER_OPERATIONS: dict[Op, Callable[[int, int], int]] = {
    Op.ADD: operator.add,
    Op.SUBTRACT: operator.sub,
    Op.MULTIPLY: operator.mul,
    Op.DIVIDE: quotient,
    Op.REMAINDER: lambda left, right: left - quotient(left, right) * right,
    Op.POWER: power,
}
REAL_OPERATIONS: dict[Op, Callable[[float, float], float]] = {
    Op.ADD: operator.add,
    Op.SUBTRACT: operator.sub,
    Op.MULTIPLY: operator.mul,
    Op.DIVIDE: operator.truediv,
}


def rounded(rules: Rules, value: float) -> float:
    if abs(value) > LARGEST_REAL[rules.real_bits]:
        raise Unsuitable
    return value if rules.real_bits == 64 else ctypes.c_float(value).value


def checked(rules: Rules, result: int, *operands: int) -> int:
    if not rules.smallest <= result <= rules.largest:
        raise Fault(FaultKind.OVERFLOW, *operands)
    return result


def apply_unary(rules: Rules, op: Op, operand: Scalar) -> Scalar:
    if op is Op.NOT:
        return not operand
    assert not isinstance(operand, str)
    return checked(rules, -operand, operand) if isinstance(operand, int) else -operand


def apply_binary(rules: Rules, op: Op, left: Scalar, right: Scalar) -> Scalar:
    if op in COMPARISONS:
        return COMPARISONS[op](left, right)
    if op is Op.CONCATENATE:
        joined = text_of(rules, left) + text_of(rules, right)
        if len(joined) > 2000:
            raise Unsuitable
        return joined
    if op in (Op.DIVIDE, Op.REMAINDER) and right == 0:
        raise Fault(FaultKind.DIVISION)
    if isinstance(left, int) and isinstance(right, int):
        return checked(rules, INTEGER_OPERATIONS[op](left, right), left, right)
    return rounded(rules, REAL_OPERATIONS[op](float(left), float(right)))


def convert(rules: Rules, value: Scalar, target: Base) -> Scalar:
    if target is Base.REAL:
        return rounded(rules, float(value))
    if target is Base.STRING:
        return text_of(rules, value)
    if isinstance(value, str):
        return ord(value)
    whole = math.trunc(value)
    if target is Base.CHARACTER and 0 <= whole <= LARGEST_CHARACTER:
        return chr(whole)
    if target is Base.INTEGER and rules.smallest <= whole <= rules.largest:
        return whole
    raise Fault(FaultKind.CONVERSION)


def zero_of(rules: Rules, base: Base) -> Scalar:
    zeros: dict[Base, Scalar] = {
        Base.INTEGER: 0,
        Base.REAL: 0.0,
        Base.BOOLEAN: False,
        Base.CHARACTER: rules.initial_character,
        Base.STRING: "",
    }
    return zeros[base]


def shortest_digits(rules: Rules, value: float) -> Decimal:
    if rules.real_bits == 64:
        return Decimal(repr(value)).normalize()
    candidates = (f"{value:.{precision}e}" for precision in range(9))
    return next(Decimal(text) for text in candidates if rounded(rules, float(text)) == value)


def positional(rules: Rules, value: float) -> str:
    """The shortest digits with no exponent, which is also how a literal is written."""
    whole, _, fraction = f"{shortest_digits(rules, value):f}".partition(".")
    return whole + rules.decimal_mark + (fraction or "0")


def text_of_real(rules: Rules, value: float, decimals: int | None) -> str:
    if decimals is not None:
        return f"{value:.{decimals}f}"
    digits = shortest_digits(rules, value)
    if value == 0 or -6 <= digits.adjusted() < 21:
        return positional(rules, value)
    mantissa, _, exponent = f"{digits:e}".partition("e")
    whole, _, fraction = mantissa.partition(".")
    return f"{whole}{rules.decimal_mark}{fraction or 0}e{exponent}"


def text_of(rules: Rules, value: Scalar) -> str:
    if isinstance(value, bool):
        return rules.booleans[value]
    if isinstance(value, float):
        return text_of_real(rules, value, rules.decimals)
    if value == "\0":
        raise Unsuitable
    return str(value)
