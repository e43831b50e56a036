"""The tree of a random program, in no particular language.

Nodes compare by identity, and a use of a name points at its declaration. Shadowing is thus a
matter of spelling alone, which the compiler has to resolve and the evaluator does not.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto

Scalar = int | float | bool | str
Shape = tuple[int | None, ...]  # None for a size that is known only at run time


class Base(Enum):
    INTEGER = auto()
    REAL = auto()
    BOOLEAN = auto()
    CHARACTER = auto()
    STRING = auto()


@dataclass(frozen=True)
class Type:
    base: Base
    shape: Shape = ()

    @property
    def element(self) -> Type:
        return Type(self.base, self.shape[1:])


INTEGER = Type(Base.INTEGER)
REAL = Type(Base.REAL)
BOOLEAN = Type(Base.BOOLEAN)
STRING = Type(Base.STRING)


class Op(Enum):
    NEGATE = auto()
    NOT = auto()
    ADD = auto()
    SUBTRACT = auto()
    MULTIPLY = auto()
    DIVIDE = auto()
    REMAINDER = auto()
    POWER = auto()
    CONCATENATE = auto()
    EQUAL = auto()
    NOT_EQUAL = auto()
    LESS = auto()
    LESS_OR_EQUAL = auto()
    GREATER = auto()
    GREATER_OR_EQUAL = auto()
    AND = auto()
    OR = auto()


@dataclass(eq=False)
class Node:
    pass


@dataclass(eq=False)
class Variable:
    name: str
    type: Type
    is_constant: bool = False
    is_counter: bool = False  # of a loop, a comprehension or a recursion: a likely index

    @property
    def is_writable(self) -> bool:
        return not (self.is_constant or self.is_counter)


@dataclass(eq=False)
class Expression(Node):
    type: Type


@dataclass(eq=False)
class Literal(Expression):
    value: Scalar


@dataclass(eq=False)
class Name(Expression):
    variable: Variable


@dataclass(eq=False)
class Index(Expression):
    array: Place
    position: Expression


Place = Name | Index


@dataclass(eq=False)
class Unary(Expression):
    op: Op
    operand: Expression


@dataclass(eq=False)
class Binary(Expression):
    op: Op
    left: Expression
    right: Expression


@dataclass(eq=False)
class Convert(Expression):
    operand: Expression
    is_cast: bool = False  # otherwise nothing is written, and the compiler has to infer it


@dataclass(eq=False)
class Length(Expression):
    operand: Expression


@dataclass(eq=False)
class Input(Expression):
    pass


@dataclass(eq=False)
class Call(Expression):
    routine: Routine
    arguments: list[Expression]


@dataclass(eq=False)
class Conditional(Expression):
    condition: Expression
    then: Expression
    otherwise: Expression


@dataclass(eq=False)
class Let(Expression):
    constants: list[Declare]
    value: Expression


@dataclass(eq=False)
class Comprehension(Expression):
    index: Variable
    element: Expression


@dataclass(eq=False)
class ArrayLiteral(Expression):
    elements: list[Expression]  # if the type is longer, the rest is zero


@dataclass(eq=False)
class Statement(Node):
    pass


Group = list[Statement]


@dataclass(eq=False)
class Declare(Statement):
    variable: Variable
    sizes: list[Expression] = field(default_factory=list)
    initializer: Expression | None = None


@dataclass(eq=False)
class Assign(Statement):
    target: Place
    value: Expression
    op: Op | None = None  # as in +=


@dataclass(eq=False)
class Print(Statement):
    """Writes the value and a line end."""

    value: Expression
    decimals: int | None = None


@dataclass(eq=False)
class Read(Statement):
    target: Place


@dataclass(eq=False)
class Perform(Statement):
    routine: Routine
    arguments: list[Expression]


@dataclass(eq=False)
class Return(Statement):
    value: Expression | None


@dataclass(eq=False)
class If(Statement):
    condition: Expression
    then: list[Statement]
    otherwise: list[Statement] = field(default_factory=list)


@dataclass(eq=False)
class Case(Node):
    test: Expression  # a value to compare with the subject, or a condition
    body: list[Statement]


@dataclass(eq=False)
class Switch(Statement):
    subject: Name
    cases: list[Case]
    default: list[Statement]


@dataclass(eq=False)
class Loop(Statement):
    """C's three-part loop, which most of the languages write with a while."""

    start: Assign
    condition: Expression
    update: Assign
    body: list[Statement]


@dataclass(eq=False)
class Count(Statement):
    counter: Variable
    start: Expression
    limit: Expression
    step: Expression | None
    body: list[Statement]

    @property
    def bounds(self) -> list[Expression]:
        return [self.start, self.limit, *([self.step] if self.step else [])]


@dataclass(eq=False)
class Routine(Node):
    """A recursive routine's first parameter is the depth that it may still go."""

    name: str
    parameters: list[Variable]
    result: Type | None
    body: list[Statement] | Expression
    result_sizes: list[Expression] = field(default_factory=list)
    is_recursive: bool = False


@dataclass(eq=False)
class Program(Node):
    """The entry reads a number and performs that scenario, so one build serves several runs."""

    seed: int
    globals: list[Statement]
    routines: list[Routine]
    entry: Routine
    scenario_count: int


def integer(value: int) -> Literal:
    return Literal(INTEGER, value)


def name(variable: Variable) -> Name:
    return Name(variable.type, variable)


def arithmetic(op: Op, left: Expression, right: Expression) -> Binary:
    return Binary(left.type, op, left, right)


def comparison(op: Op, left: Expression, right: Expression) -> Binary:
    return Binary(BOOLEAN, op, left, right)


def root_of(place: Place) -> Variable:
    return place.variable if isinstance(place, Name) else root_of(place.array)
