"""Short routines aimed at the checks that a compiler leaves out when it can prove them idle.

A wrong proof shows only where the check would have failed. So each probe is made of guards and
loops that almost keep an index in range, and is called with many arguments in search of failures.
"""

import model as m
from chooser import Chooser
from model import Group, Op
from rules import Feature, Rules
from scalars import COMPARISONS

MIRRORS = {Op.GREATER: Op.LESS, Op.GREATER_OR_EQUAL: Op.LESS_OR_EQUAL}


def nudge_procedure() -> m.Routine:
    """Changes its argument where that is passed by reference."""
    x = m.Variable("x", m.INTEGER)
    increment = m.Assign(m.name(x), m.arithmetic(Op.ADD, m.name(x), m.integer(1)))
    return m.Routine("nudge", [x], None, [increment])


class Probe(Chooser):
    def __init__(self, rules: Rules, seed: int, name: str, nudge: m.Routine) -> None:
        super().__init__(rules, seed)
        self.nudge = nudge
        self.integers = [m.Variable(each, m.INTEGER) for each in "nabi"]
        self.arrays: list[m.Declare] = []
        *parameters, local = self.integers
        body: Group = [m.Declare(local, [], m.integer(self.random.randint(0, 1)))]
        body += self.declare_array() + (self.declare_array() if self.chance(0.4) else [])
        for _ in range(2):
            body += self.compound(2)
        self.written = m.Routine(name, parameters, None, body)

    def arguments(self) -> list[m.Expression]:
        edges = (self.rules.largest, self.rules.largest - 1, self.rules.smallest)
        size = self.random.randint(1, 4)
        others = [
            self.random.choice(edges) if self.is_risky() else self.random.randint(-2, size + 1)
            for _ in range(2)
        ]
        return [m.integer(value) for value in (size, *others)]

    # Expressions

    def variable(self) -> m.Name:
        """Mostly the one that the guard around it has just tested."""
        if self.last_used not in self.integers or self.chance(0.25):
            self.last_used = self.random.choice(self.integers[1:])
        assert self.last_used
        return m.name(self.last_used)

    def near(self, value: m.Expression, chance: float = 0.25) -> m.Expression:
        if not self.chance(chance):
            return value
        return m.arithmetic(self.random.choice((Op.ADD, Op.SUBTRACT)), value, m.integer(1))

    def size(self) -> m.Expression:
        array = self.random.choice(self.arrays)
        if self.rules.has(Feature.LENGTH) and self.chance(0.5):
            return m.Length(m.INTEGER, m.name(array.variable))
        return array.sizes[0]

    def atom(self) -> m.Expression:
        other = m.name(self.random.choice(self.integers))
        return self.random.choice((other, self.size(), m.integer(self.random.randint(-1, 3))))

    def term(self) -> m.Expression:
        if self.chance(0.6):
            return self.near(self.variable())
        ops = (Op.ADD, Op.SUBTRACT, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.REMAINDER)
        op = self.random.choice([op for op in ops if op in self.rules.levels])
        pair = [self.variable(), self.near(self.atom())]
        return self.near(m.arithmetic(op, *(pair if self.chance(0.6) else reversed(pair))))

    def above(self, high: m.Expression, low: m.Expression, op: Op) -> m.Expression:
        """One of the ways to write `high op low`, now and then off by one."""
        if self.chance(0.15):
            op = self.random.choice([op for op in COMPARISONS if op in self.rules.levels])
        if op in MIRRORS and self.chance(0.2):
            (opposite,) = MIRRORS.keys() - {op}
            return m.Unary(m.BOOLEAN, Op.NOT, m.comparison(opposite, low, high))
        if MIRRORS.get(op) in self.rules.levels and self.chance(0.5):
            return m.comparison(MIRRORS[op], low, high)
        return m.comparison(op, high, low)

    def below_size(self, index: m.Expression) -> m.Expression:
        return self.above(self.near(self.size()), index, Op.GREATER)

    def not_negative(self, index: m.Expression) -> m.Expression:
        return self.above(index, self.near(m.integer(0)), Op.GREATER_OR_EQUAL)

    def guard(self) -> m.Expression:
        if self.chance(0.25):
            return self.above(self.term(), self.atom(), Op.GREATER)
        index = self.variable()
        op = Op.OR if self.chance(0.1) else Op.AND
        return m.Binary(m.BOOLEAN, op, self.not_negative(index), self.below_size(index))

    def element(self) -> m.Index:
        return m.Index(m.INTEGER, m.name(self.random.choice(self.arrays).variable), self.term())

    def checked_value(self) -> m.Expression:
        edge = m.integer(self.random.choice((1, -1)) * (self.rules.largest - 3))
        op = self.random.choice((Op.AND, Op.OR))
        value = self.one_of(
            (6, self.element),
            (1, self.term),
            (1, lambda: m.arithmetic(Op.ADD, edge, self.term())),
            (1, lambda: m.Binary(m.BOOLEAN, op, self.guard(), self.not_negative(self.element()))),
        )
        assert value
        if self.is_functional and self.chance(0.15):
            return m.Conditional(m.INTEGER, self.guard(), self.element(), self.element())
        return value

    # Statements

    def declare_array(self) -> Group:
        size = self.size() if self.arrays else m.name(self.integers[0])
        size = m.integer(3) if self.chance(0.25) else self.near(size, 0.15)
        array = m.Variable(self.scope.unique_name("v"), m.Type(m.Base.INTEGER, (None,)))
        declaration = m.Declare(array, [size])
        if self.is_functional:
            index = m.Variable("k", m.INTEGER, is_constant=True)
            self.integers.append(index)
            self.last_used = index
            element = self.element() if self.arrays else m.name(index)
            declaration.initializer = m.Comprehension(array.type, index, element)
            self.integers.pop()
        self.arrays.append(declaration)
        return [declaration]

    def check(self) -> Group:
        return [m.Print(self.checked_value())]

    def change(self) -> Group:
        target = m.name(self.random.choice(self.integers)) if self.chance(0.4) else self.variable()
        if self.rules.has(Feature.SCALARS_BY_REFERENCE) and self.chance(0.3):
            return [m.Perform(self.nudge, [target])]
        value = self.near(target, 1) if self.chance(0.6) else self.term()
        return [m.Assign(target, value)]

    def block(self, nesting: int) -> Group:
        body: Group = []
        for _ in range(self.random.randint(1, 3)):
            group = self.one_of(
                (4, self.check),
                (2, self.change),
                (2 * nesting, lambda: self.compound(nesting)),
            )
            body += group or []
        return body

    def compound(self, nesting: int) -> Group:
        group = self.one_of(
            (3, lambda: self.choice(nesting - 1)),
            (3, lambda: self.loop(nesting - 1)),
            (2 * self.rules.has(Feature.COUNTED_LOOPS), lambda: self.count(nesting - 1)),
        )
        return [*(group or []), *(self.check() if self.chance(0.3) else [])]

    def choice(self, nesting: int) -> Group:
        guard = self.guard()
        if not self.is_functional and self.chance(0.2):
            leaving = m.If(m.Unary(m.BOOLEAN, Op.NOT, guard), [m.Return(None)])
            return [leaving, *self.block(nesting)]
        return [m.If(guard, self.block(nesting), self.block(0) if self.chance(0.3) else [])]

    def ends(self) -> tuple[m.Expression, m.Expression]:
        last = m.arithmetic(Op.SUBTRACT, self.size(), m.integer(1))
        first = m.integer(0) if self.chance(0.8) else self.atom()
        return self.near(first, 0.15), (last if self.chance(0.8) else self.size())

    def loop(self, nesting: int) -> Group:
        counter, stride = self.variable(), m.integer(self.random.choice((1, 1, 1, 2)))
        first, last = self.ends()
        if self.chance(0.6):
            start, condition, op = first, self.below_size(counter), Op.ADD
        else:
            start, condition, op = last, self.not_negative(counter), Op.SUBTRACT
        update = m.Assign(counter, m.arithmetic(op, counter, stride))
        return [m.Loop(m.Assign(counter, start), condition, update, self.block(nesting))]

    def count(self, nesting: int) -> Group:
        first, last = self.ends()
        step: m.Expression | None = None
        if self.chance(0.4):
            first, last, step = last, first, m.integer(-1)
        elif self.chance(0.2):
            step = self.atom()
        counter = m.Variable(self.scope.unique_name("c"), m.INTEGER)
        self.integers.append(counter)
        self.last_used = counter
        loop = m.Count(counter, first, last, step, self.block(nesting))
        self.integers.pop()
        declares = self.rules.has(Feature.LOOP_DECLARES_COUNTER)
        return [loop] if declares else [m.Declare(counter), loop]
