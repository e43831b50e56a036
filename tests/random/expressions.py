"""Random expressions of a given type."""

from dataclasses import replace

import model as m
from chooser import Chooser, may_fit
from literals import extreme_integer, random_value
from model import Base, Op
from rules import NUMBERS, WIDENING, Feature, Rules
from scalars import COMPARISONS

ARITHMETIC = {
    Base.INTEGER: (Op.ADD, Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.REMAINDER, Op.POWER),
    Base.REAL: (Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE),
}


def wrap_function(rules: Rules) -> m.Routine:
    """wrap(x, n) is in 0..n-1. It makes safe indices, and hides values from constant folding."""
    x, n = m.Variable("x", m.INTEGER), m.Variable("n", m.INTEGER)
    multiple = m.arithmetic(Op.MULTIPLY, m.arithmetic(Op.DIVIDE, m.name(x), m.name(n)), m.name(n))
    rest = m.arithmetic(Op.SUBTRACT, m.name(x), multiple)
    is_positive = m.comparison(Op.GREATER, m.name(x), m.integer(0))
    negated = m.Unary(m.INTEGER, Op.NEGATE, rest)
    body: list[m.Statement] | m.Expression
    if rules.has(Feature.FUNCTIONAL):
        body = m.Conditional(m.INTEGER, is_positive, rest, negated)
    else:
        body = [m.If(is_positive, [m.Return(rest)]), m.Return(negated)]
    return m.Routine("wrap", [x, n], m.INTEGER, body)


def meddle_function(element: m.Type) -> m.Routine:
    """meddle(v, x) stores x in v[0]."""
    v, x = m.Variable("v", m.Type(element.base, (None,))), m.Variable("x", element)
    store = m.Assign(m.Index(element, m.name(v), m.integer(0)), m.name(x))
    body: m.Group = [store, m.Return(m.integer(1))]
    return m.Routine(f"meddle{element.base.value}", [v, x], m.INTEGER, body)


def replace_function(element: m.Type) -> m.Routine:
    """replace(v, x) stores x in v[0] and returns it."""
    routine = meddle_function(element)
    assert isinstance(routine.body, list)
    body: m.Group = [routine.body[0], m.Return(m.name(routine.parameters[1]))]
    return m.Routine(f"replace{element.base.value}", routine.parameters, element, body)


def peek_function(element: m.Type) -> m.Routine:
    """peek(n, v, k) is v[0]. Its tail call passes an array that dies, so it must own its v."""
    n, k = m.Variable("n", m.INTEGER), m.Variable("k", m.INTEGER)
    v, w = (m.Variable(name, m.Type(element.base, (None,))) for name in "vw")
    peek = m.Routine("peek", [n, v, k], element, [], is_recursive=True)
    again = m.Return(m.Call(element, peek, [m.integer(0), m.name(w), m.name(k)]))
    is_deep = m.comparison(Op.GREATER, m.name(n), m.integer(2))
    first = m.Index(element, m.name(v), m.integer(0))
    peek.body = [m.If(is_deep, [m.Declare(w, [m.integer(1)]), again]), m.Return(first)]
    return peek


class Expressions(Chooser):
    """Each method takes the depth that the expression may still have."""

    def __init__(self, rules: Rules, seed: int) -> None:
        super().__init__(rules, seed)
        self.wrap = wrap_function(rules)
        self.meddlers: dict[str, m.Routine] = {}

    def asked(self, wanted: m.Type, depth: int) -> m.Expression:
        """For a place that asks for a type, and so converts to it and lends it to an input."""
        if not wanted.shape:
            if self.is_functional and self.may_read and self.chance(0.08):
                return m.Input(wanted)
            sources = [source for source, base in self.rules.conversions if base is wanted.base]
            if sources and self.chance(0.2):
                return self.converted(self.random.choice(sources), wanted, depth)
            return self.exact(wanted, depth)
        return self.array(wanted, depth, has_target=False)

    def exact(self, wanted: m.Type, depth: int) -> m.Expression:
        """A scalar that has the type wherever it stands."""
        if depth <= 0 or self.chance(0.12):
            return (self.chance(0.75) and self.place(wanted, depth)) or self.literal(wanted)
        depth -= 1
        base = wanted.base
        return self.one_of(
            (2, lambda: self.place(wanted, depth)),
            (self.call_weight, lambda: self.call(wanted, depth)),
            (6 * (base in NUMBERS), lambda: self.arithmetic(wanted, depth)),
            (0.6 * (base in NUMBERS), lambda: self.unary(Op.NEGATE, wanted, depth)),
            (0.6 * (base is Base.INTEGER), lambda: self.length(depth)),
            (5 * (base is Base.BOOLEAN), lambda: self.comparison(depth)),
            (3 * (base is Base.BOOLEAN), lambda: self.logic(depth)),
            (1 * (base is Base.BOOLEAN), lambda: self.unary(Op.NOT, wanted, depth)),
            (5 * (base is Base.STRING), lambda: self.concatenation(depth)),
            (1, lambda: self.cast(wanted, depth)),
            (1 * self.is_functional, lambda: self.conditional(wanted, depth)),
            (0.7 * self.is_functional, lambda: self.let(wanted, depth)),
        ) or self.literal(wanted)

    def literal(self, wanted: m.Type) -> m.Expression:
        return m.Literal(wanted, random_value(self.rules, self.random, wanted.base, self.risk))

    # Places

    def place(self, wanted: m.Type, depth: int, to_write: bool = False) -> m.Place | None:
        """Of a negative depth, a place is a bare name."""
        candidates = {}
        for variable in self.scope.variables():
            indices = len(variable.type.shape) - len(wanted.shape)
            if indices >= 0 and may_fit(wanted, variable.type, indices):
                if (variable.is_writable or not to_write) and (depth >= 0 or indices == 0):
                    candidates[variable] = indices
        chosen = self.pick_variable(list(candidates))
        return self.indexed(chosen, candidates[chosen], depth) if chosen else None

    def indexed(self, variable: m.Variable, indices: int, depth: int) -> m.Place:
        place: m.Place = m.name(variable)
        for _ in range(indices):
            place = m.Index(place.type.element, place, self.position(place, depth - 1))
        return place

    def position(self, array: m.Place, depth: int) -> m.Expression:
        if self.is_risky():
            return self.bounded(depth)
        if self.chance(0.6) and (counter := self.counter()):
            last = m.arithmetic(Op.SUBTRACT, self.size_of(array), m.integer(1))
            return counter if self.chance(0.7) else m.arithmetic(Op.SUBTRACT, last, counter)
        if self.chance(0.5):
            return m.integer(self.random.randrange(array.type.shape[0] or 1))
        return self.wrapped(self.asked(m.INTEGER, depth), self.size_of(array))

    def counter(self) -> m.Expression | None:
        counters = [variable for variable in self.scope.variables() if variable.is_counter]
        return self.pick([m.name(variable) for variable in counters[-2:]])

    def bounded(self, depth: int) -> m.Expression:
        """An integer whose range a compiler may work out, and then leave out a check."""
        op = self.random.choice([op for op in ARITHMETIC[Base.INTEGER] if op in self.rules.levels])
        value = self.bounded(depth - 1) if self.chance(0.3) else self.counter()
        small = m.integer(self.random.choice((1, 1, 2, 3, -1)))
        pair = [value or self.exact(m.INTEGER, depth), small]
        return m.arithmetic(op, *(pair if self.chance(0.8) else reversed(pair)))

    def wrapped(self, value: m.Expression, limit: m.Expression) -> m.Expression:
        if not self.routine:  # the globals come before any function
            return m.integer(0)
        return m.Call(m.INTEGER, self.wrap, [value, limit])

    def size_of(self, array: m.Place) -> m.Expression:
        size = array.type.shape[0]
        if self.rules.has(Feature.LENGTH) and (size is None or self.chance(0.5)):
            return m.Length(m.INTEGER, array)
        return m.integer(size or 2)

    # Operators

    def operands(self, wanted: m.Type, depth: int) -> list[m.Expression]:
        """One has the type. The other may be an integer to widen, or an input to follow suit."""
        pair = [self.exact(wanted, depth)]
        if wanted == m.REAL and WIDENING in self.rules.conversions and self.chance(0.3):
            pair.append(self.converted(Base.INTEGER, wanted, depth))
        else:
            pair.append(self.exact(wanted, depth))
        self.random.shuffle(pair)
        return pair

    def arithmetic(self, wanted: m.Type, depth: int) -> m.Expression:
        op = self.random.choice([op for op in ARITHMETIC[wanted.base] if op in self.rules.levels])
        if op in (Op.DIVIDE, Op.REMAINDER, Op.POWER) and not self.is_risky():
            return m.Binary(wanted, op, self.exact(wanted, depth), self.tame(op, wanted, depth))
        if wanted == m.INTEGER and self.is_risky():
            extreme = m.integer(extreme_integer(self.rules, self.random))
            return m.Binary(wanted, op, extreme, self.bounded(depth))
        if self.is_functional and self.may_read and wanted == m.INTEGER and self.chance(0.1):
            return m.Binary(wanted, op, self.exact(wanted, depth), m.Input(wanted))
        return m.Binary(wanted, op, *self.operands(wanted, depth))

    def signed_zero(self, op: Op, depth: int) -> m.Expression:
        """Such as `n * -1.0 + 0.0`, where n is often 0: algebra would get its sign wrong."""
        whole = self.wrapped(self.exact(m.INTEGER, depth), m.integer(2))
        unit = m.Literal(m.REAL, self.random.choice((1.0, -1.0)))
        pair = [m.arithmetic(Op.MULTIPLY, m.Convert(m.REAL, whole), unit), m.Literal(m.REAL, 0.0)]
        return m.Binary(m.REAL, op, *self.random.sample(pair, 2))

    def tame(self, op: Op, wanted: m.Type, depth: int) -> m.Expression:
        """A divisor that is not zero, or an exponent that is small."""
        if wanted == m.REAL:
            return m.Literal(wanted, self.random.choice((0.5, 3.0, -7.0, 10.0)))
        if self.chance(0.6):
            return m.integer(self.random.choice((0, 2, 3) if op is Op.POWER else (-1, -3, 2, 7)))
        small = self.wrapped(self.exact(wanted, depth), m.integer(4))
        return m.arithmetic(Op.ADD, small, m.integer(1))

    def unary(self, op: Op, wanted: m.Type, depth: int) -> m.Expression:
        return m.Unary(wanted, op, self.exact(wanted, depth))

    def comparison(self, depth: int) -> m.Expression:
        compared = self.scalar_type()
        ops = COMPARISONS if compared.base in self.rules.ordered else (Op.EQUAL, Op.NOT_EQUAL)
        op = self.random.choice([op for op in ops if op in self.rules.levels])
        left, right = self.operands(compared, depth)
        if self.is_functional and self.may_read and self.chance(0.08):
            left, right = m.Input(compared), self.exact(compared, depth)
        return m.comparison(op, left, right)

    def logic(self, depth: int) -> m.Expression:
        op = self.random.choice((Op.AND, Op.OR))
        return m.Binary(m.BOOLEAN, op, self.asked(m.BOOLEAN, depth), self.asked(m.BOOLEAN, depth))

    def concatenation(self, depth: int) -> m.Expression | None:
        if Op.CONCATENATE not in self.rules.levels:
            return None
        sides = [self.exact(m.Type(self.random.choice(side)), depth) for side in self.rules.joins]
        self.random.shuffle(sides)
        return m.Binary(m.STRING, Op.CONCATENATE, *sides)

    def converted(self, source: Base, wanted: m.Type, depth: int) -> m.Convert:
        operand = self.exact(m.Type(source), depth)
        if wanted.base is Base.CHARACTER and not self.is_risky():
            operand = m.arithmetic(Op.ADD, self.wrapped(operand, m.integer(95)), m.integer(32))
        return m.Convert(wanted, operand)

    def cast(self, wanted: m.Type, depth: int) -> m.Expression | None:
        source = self.pick([source for source, base in self.rules.casts if base is wanted.base])
        return replace(self.converted(source, wanted, depth), is_cast=True) if source else None

    def length(self, depth: int) -> m.Expression | None:
        if self.rules.has(Feature.STRING_LENGTH) and self.chance(0.5):
            return m.Length(m.INTEGER, self.exact(m.STRING, depth))
        wanted = self.any_type()
        if not (self.rules.has(Feature.LENGTH) and wanted.shape):
            return None
        array = self.existing_array(wanted, depth)
        return m.Length(m.INTEGER, array) if array else None

    # Calls

    def call(self, wanted: m.Type, depth: int) -> m.Expression | None:
        fitting = [r for r in self.scope.routines() if r.result and may_fit(wanted, r.result)]
        routine = self.pick([routine for routine in fitting if self.can_call(routine)])
        if not (routine and routine.result):
            return None
        return m.Call(routine.result, routine, self.arguments(routine, depth))

    def can_call(self, routine: m.Routine) -> bool:
        """Where an expression cannot make an array, there must be one to pass."""
        if self.is_functional or self.rules.has(Feature.ARRAY_LITERALS):
            return True
        return all(self.place(p.type, 0) for p in routine.parameters if p.type.shape)

    def arguments(self, routine: m.Routine, depth: int) -> list[m.Expression]:
        arguments = [self.asked(parameter.type, depth) for parameter in routine.parameters]
        if routine is self.routine:
            arguments[0] = m.arithmetic(Op.SUBTRACT, m.name(routine.parameters[0]), m.integer(1))
        elif routine.is_recursive:
            arguments[0] = m.integer(self.random.randint(0, 3))
        if self.rules.has(Feature.ARRAYS_BY_REFERENCE) and self.routine and self.chance(0.3):
            self.meddle(arguments, first=int(routine.is_recursive))
        return arguments

    def meddle(self, arguments: list[m.Expression], first: int) -> None:
        """Has one argument change an array that another passes."""
        names = [each for each in arguments if isinstance(each, m.Name) and each.type.shape]
        integers = [n for n in range(first, len(arguments)) if arguments[n].type == m.INTEGER]
        if names and integers:
            array, position = self.random.choice(names), self.random.choice(integers)
            arguments[position] = self.meddling(meddle_function(array.type.element), array)

    def meddling(self, routine: m.Routine, array: m.Name) -> m.Call:
        routine = self.meddlers.setdefault(routine.name, routine)
        assert routine.result
        return m.Call(routine.result, routine, [array, self.literal(array.type.element)])

    # Expressions that may be scalars or arrays

    def branch(self, wanted: m.Type, depth: int, has_target: bool) -> m.Expression:
        return self.array(wanted, depth, has_target) if wanted.shape else self.exact(wanted, depth)

    def conditional(self, wanted: m.Type, depth: int, has_target: bool = False) -> m.Expression:
        if wanted.shape:
            settled = self.settled(wanted)  # the branches have to agree with each other
            branches = [self.array(settled, depth, has_target) for _ in range(2)]
        else:
            branches = self.operands(wanted, depth)
        return m.Conditional(wanted, self.asked(m.BOOLEAN, depth), *branches)

    def let(self, wanted: m.Type, depth: int, has_target: bool = False) -> m.Expression:
        with self.scope.nested():
            return self.let_here(wanted, depth, has_target)

    def let_here(self, wanted: m.Type, depth: int, has_target: bool) -> m.Expression:
        constants = self.constants(depth)
        return m.Let(wanted, constants, self.branch(wanted, depth, has_target))

    def constants(self, depth: int) -> list[m.Declare]:
        count = self.random.randint(0, 2)
        return [self.declaration(self.any_type(), depth, is_constant=True) for _ in range(count)]

    # Arrays

    def array(self, wanted: m.Type, depth: int, has_target: bool) -> m.Expression:
        may_nest = self.is_functional and depth > 0
        return self.one_of(
            (4, lambda: self.existing_array(wanted, depth)),
            (4 * self.is_functional * has_target, lambda: self.comprehension(wanted, depth)),
            (1 * may_nest, lambda: self.conditional(wanted, depth - 1, has_target)),
            (1 * may_nest, lambda: self.let(wanted, depth - 1, has_target)),
            (1 * self.rules.has(Feature.ARRAY_LITERALS), lambda: self.listed(wanted, depth)),
        ) or self.made_in_a_block(wanted, depth)

    def existing_array(self, wanted: m.Type, depth: int) -> m.Expression | None:
        return self.one_of(
            (3, lambda: self.place(wanted, depth)),
            (self.call_weight * (depth > 0), lambda: self.call(wanted, depth - 1)),
        )

    def made_in_a_block(self, wanted: m.Type, depth: int) -> m.Expression:
        with self.scope.nested():
            constant = self.declaration(self.settled(wanted), min(depth, 1) - 1, is_constant=True)
        return m.Let(wanted, [constant], m.name(constant.variable))

    def comprehension(self, wanted: m.Type, depth: int) -> m.Expression:
        with self.scope.nested():
            index = m.Variable(self.scope.claim_name(), m.INTEGER, True, is_counter=True)
            self.scope.add(index)
            # A function may read the target where the comprehension itself does not.
            call = self.call(wanted.element, 0) if depth > 0 and self.chance(0.25) else None
            return m.Comprehension(wanted, index, call or self.assigned(wanted.element, depth))

    def listed(self, wanted: m.Type, depth: int, omitted: int = 0) -> m.Expression:
        """A literal whose elements have the exact type, since it may stand where none is asked."""
        settled = self.settled(wanted)
        count = max(1, (settled.shape[0] or 0) - omitted)
        return m.ArrayLiteral(
            settled, [self.exact(wanted.element, depth - 1) for _ in range(count)]
        )

    # Declarations, which a block expression holds too

    def assigned(self, wanted: m.Type, depth: int) -> m.Expression:
        """For a place that also lends its sizes to a comprehension."""
        return self.array(wanted, depth, True) if wanted.shape else self.asked(wanted, depth)

    def size(self, size: int | None) -> m.Expression:
        if size is not None:
            is_hidden = self.routine and self.chance(0.2)
            return self.wrapped(m.integer(size), m.integer(9)) if is_hidden else m.integer(size)
        least, choices = (
            (-1, 3) if self.is_risky() else self.random.choice(((3, 1), (3, 1), (1, 4)))
        )
        spread = self.wrapped(self.exact(m.INTEGER, 0), m.integer(choices))
        return m.arithmetic(Op.ADD, spread, m.integer(least))

    def bare_declaration(self, declared: m.Type, is_constant: bool = False) -> m.Declare:
        variable = m.Variable(self.scope.claim_name(), declared, is_constant)
        return m.Declare(variable, [self.size(size) for size in declared.shape])

    def declaration(self, declared: m.Type, depth: int, is_constant: bool = False) -> m.Declare:
        declaration = self.bare_declaration(declared, is_constant)
        if not declared.shape or self.is_functional or self.rules.has(Feature.ARRAY_LITERALS):
            declaration.initializer = self.assigned(declared, depth)
        elif self.rules.has(Feature.PADDED_INITIALIZERS) and declared.shape[0]:
            declaration.initializer = self.listed(declared, depth, self.random.randint(0, 1))
        self.scope.add(declaration.variable)
        return declaration
