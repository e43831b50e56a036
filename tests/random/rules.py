"""What tells one language from another, restated here so as not to trust the compiler's tables."""

from dataclasses import dataclass, field
from enum import Enum, auto

from model import Base, Op

Conversions = tuple[tuple[Base, Base], ...]  # pairs of source and target

WIDENING = (Base.INTEGER, Base.REAL)
NUMBERS = (Base.INTEGER, Base.REAL)
TEXTS = (Base.CHARACTER, Base.STRING)
ALL_BASES = tuple(Base)

EQUALITY = {Op.EQUAL: "==", Op.NOT_EQUAL: "!="}
ORDER = {Op.LESS: "<", Op.LESS_OR_EQUAL: "<=", Op.GREATER: ">", Op.GREATER_OR_EQUAL: ">="}


class Feature(Enum):
    GLOBALS = auto()
    CONSTANTS = auto()
    # Sarapatel's own: a function is one expression, which may be a conditional, a block, a
    # comprehension or an input; arrays have many dimensions; variables start unassigned.
    FUNCTIONAL = auto()
    LENGTH = auto()
    STRING_LENGTH = auto()
    ARRAY_RESULTS = auto()
    ARRAY_LITERALS = auto()
    PADDED_INITIALIZERS = auto()
    ARRAYS_BY_REFERENCE = auto()
    SCALARS_BY_REFERENCE = auto()
    COUNTED_LOOPS = auto()
    LOOP_DECLARES_COUNTER = auto()
    LOOP_EXCLUDES_LIMIT = auto()
    LOOP_REEVALUATES = auto()
    SWITCH = auto()
    COMPOUND_ASSIGNMENT = auto()
    CHOSEN_DECIMALS = auto()
    READS_WHOLE_LINES = auto()
    READS_ARRAYS = auto()


@dataclass(frozen=True)
class Rules:
    name: str
    extension: str
    features: set[Feature]
    # From the loosest level to the tightest, each operator with its spelling.
    precedence: list[dict[Op, str]]
    reserved: str  # a pattern for the names that the language does not take
    bases: tuple[Base, ...] = ALL_BASES
    ordered: tuple[Base, ...] = NUMBERS + TEXTS
    integer_bits: int = 32
    real_bits: int = 64
    conversions: Conversions = ()
    casts: Conversions = ()
    # A concatenation has one side from the first of these, and the other from the second.
    joins: tuple[tuple[Base, ...], tuple[Base, ...]] = ((), ())
    booleans: tuple[str, str] = ("false", "true")
    decimal_mark: str = "."
    decimals: int | None = None  # None for the shortest that reads back
    initial_character: str = "\0"
    spellings: dict[Op, str] = field(default_factory=dict, init=False)
    levels: dict[Op, int] = field(default_factory=dict, init=False)

    def __post_init__(self) -> None:
        for level, operators in enumerate(self.precedence, start=1):
            self.spellings.update(operators)
            self.levels.update(dict.fromkeys(operators, level))

    def has(self, feature: Feature) -> bool:
        return feature in self.features

    @property
    def largest(self) -> int:
        return (1 << (self.integer_bits - 1)) - 1

    @property
    def smallest(self) -> int:
        return -self.largest - 1
