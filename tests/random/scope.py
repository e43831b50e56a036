"""The names that the generator may use at the point it has reached."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from random import Random

from model import Routine, Variable
from rules import Rules

# Few, so that they shadow one another; many are names that C or the emitter uses.
NAMES = """
    a b c i j k n v w x y total
    int double void char long static goto do signed inline main printf errno stdin free exit NULL
    EOF bool true y0 j1 index pow abs linux unix asm typeof int64_t int_ int__ _ _a __x _Bool
    x_1 x_2 x1 t1 t2 tmp result length data size_t v_length v_size
    t2147483647 t2147483648 realpath pipe2 sinpi rsqrt BOOL_MAX INT64_MIN si_pid defined memset
""".split()


class Scope:
    def __init__(self, rules: Rules, random: Random) -> None:
        self.random = random
        self.names = [name for name in NAMES if not re.fullmatch(rules.reserved, name)]
        self.visible: dict[str, Variable | Routine] = {}
        self.taken: set[str] = set()  # in the innermost block
        self.serials = count(1)

    @contextmanager
    def nested(self) -> Iterator[None]:
        visible, taken = self.visible, self.taken
        self.visible, self.taken = dict(visible), set()
        try:
            yield
        finally:
            self.visible, self.taken = visible, taken

    def unique_name(self, prefix: str) -> str:
        return f"{prefix}{next(self.serials)}"

    def claim_name(self) -> str:
        """Hides what had the name, since a declaration's scope takes in its own initializer."""
        name = self.random.choice(self.names)
        if name in self.taken:
            name = self.unique_name("u")
        self.taken.add(name)
        self.visible.pop(name, None)
        return name

    def add(self, entity: Variable | Routine) -> None:
        self.visible[entity.name] = entity

    def variables(self) -> list[Variable]:
        return [entity for entity in self.visible.values() if isinstance(entity, Variable)]

    def routines(self) -> list[Routine]:
        return [entity for entity in self.visible.values() if isinstance(entity, Routine)]
