"""What the parts of the generator share: the dice, the scope, and the types to draw from."""

from collections.abc import Callable, Sequence
from random import Random
from typing import TypeVar

import model as m
from rules import Feature, Rules
from scope import Scope

T = TypeVar("T")

CAREFUL = 0.04
RECKLESS = 0.3
SIZES = (1, 2, 3, 3, 3, 3, 4)  # mostly one size, so that arrays can be assigned to each other


class Chooser:
    def __init__(self, rules: Rules, seed: int) -> None:
        self.rules = rules
        self.random = Random(f"{rules.name} {seed}")
        self.scope = Scope(rules, self.random)
        self.is_functional = rules.has(Feature.FUNCTIONAL)
        self.risk = CAREFUL  # the chance of an unguarded index, divisor or size, or of an extreme
        self.may_read = False
        self.may_return = False
        self.routine: m.Routine | None = None  # the one being written
        self.last_used: m.Variable | None = None
        # Each program has a temper. With few types and many calls, its parts interfere more.
        self.bases = self.random.sample(rules.bases, self.random.choice((1, 1, 2, 4)))
        self.call_weight = self.random.choice((2, 5, 10))
        # Without it, small arrays are on the stack.
        self.may_recurse = seed % 16 < 8

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def is_risky(self) -> bool:
        return self.chance(self.risk)

    def pick(self, candidates: Sequence[T]) -> T | None:
        return self.random.choice(candidates) if candidates else None

    def pick_variable(self, candidates: Sequence[m.Variable]) -> m.Variable | None:
        """Often the same one again, as in `x + f(x)` and `f(v, v)`."""
        if self.last_used in candidates and self.chance(0.4):
            return self.last_used
        self.last_used = self.pick(candidates)
        return self.last_used

    def one_of(self, *options: tuple[float, Callable[[], T | None]]) -> T | None:
        """Draws by weight until an option gives something."""
        remaining = [option for option in options if option[0]]
        while remaining:
            (option,) = self.random.choices(remaining, [weight for weight, _ in remaining])
            if (result := option[1]()) is not None:
                return result
            remaining.remove(option)
        return None

    def scalar_type(self) -> m.Type:
        return m.INTEGER if self.chance(0.35) else m.Type(self.random.choice(self.bases))

    def array_type(self) -> m.Type:
        rank = self.random.choice((1, 1, 1, 2, 2, 3)) if self.is_functional else 1
        return m.Type(self.scalar_type().base, tuple(self.random.choices(SIZES, k=rank)))

    def any_type(self) -> m.Type:
        if self.chance(0.6):
            return self.scalar_type()
        known = [variable.type for variable in self.scope.variables() if variable.type.shape]
        return self.random.choice(known) if known and self.chance(0.6) else self.array_type()

    def settled(self, wanted: m.Type) -> m.Type:
        """The type with a number for each of its open sizes."""
        shape = tuple(size or self.random.choice(SIZES) for size in wanted.shape)
        return m.Type(wanted.base, shape)


def opened(wanted: m.Type) -> m.Type:
    return m.Type(wanted.base, (None,) * len(wanted.shape))


def may_fit(wanted: m.Type, actual: m.Type, indices: int = 0) -> bool:
    """Whether the compiler must take `actual`, after that many indices, where `wanted` goes."""
    if wanted.base is not actual.base or len(wanted.shape) + indices != len(actual.shape):
        return False
    pairs = zip(wanted.shape, actual.shape[indices:])
    return all(one is None or other is None or one == other for one, other in pairs)
