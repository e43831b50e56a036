"""Random statements. Each method gives a group of them, which stand or fall together."""

import model as m
from chooser import opened
from expressions import Expressions, replace_function
from model import Group, Op
from rules import WIDENING, Feature

DEPTH = 2  # of expressions


class Statements(Expressions):
    """Each method takes the depth to which blocks may still nest."""

    def statement(self, nesting: int) -> Group:
        has = self.rules.has
        nests = nesting > 0
        return (
            self.one_of(
                (3, self.declare),
                (0.7, self.declare_then_assign),
                (5, self.assign),
                (1.5 * (Op.CONCATENATE in self.rules.levels), self.append),
                (1.5 * has(Feature.ARRAYS_BY_REFERENCE), self.use_while_replacing),
                (3, self.print_value),
                (0.7 * (not self.is_functional), self.read),
                (2.5, self.perform),
                (1.2 * nests, lambda: self.choose(nesting - 1)),
                (0.8 * nests, lambda: self.loop(nesting - 1)),
                (0.8 * nests * has(Feature.COUNTED_LOOPS), lambda: self.count(nesting - 1)),
                (0.6 * nests * has(Feature.SWITCH), lambda: self.switch(nesting - 1)),
            )
            or self.print_value()
        )

    def statements(self, count: int, nesting: int) -> Group:
        return [statement for _ in range(count) for statement in self.statement(nesting)]

    def block(self, nesting: int) -> Group:
        with self.scope.nested():
            body = self.statements(self.random.randint(1, 3), nesting)
            if not self.is_functional and self.may_return and self.chance(0.15):
                body += self.leave()
            return body

    # Simple statements

    def declare(self) -> Group:
        declared = self.any_type()
        if declared.shape and self.routine and self.chance(0.15):
            declared = opened(declared)
        may_be_constant = self.is_functional or not declared.shape
        is_constant = self.rules.has(Feature.CONSTANTS) and may_be_constant and self.chance(0.2)
        return [self.declaration(declared, DEPTH, is_constant)]

    def declare_then_assign(self) -> Group:
        """In Sarapatel the assignment may not happen, and then a read is a runtime error."""
        declaration = self.bare_declaration(self.any_type())
        variable = declaration.variable
        target = self.indexed(variable, self.random.randint(0, len(variable.type.shape)), 0)
        assignment = self.assignment(target) if self.is_functional or not target.type.shape else []
        if self.chance(0.5):
            choices = m.integer(1 if self.is_risky() else 9)
            dice = self.wrapped(self.exact(m.INTEGER, 0), choices)
            assignment = [m.If(m.comparison(Op.GREATER, dice, m.integer(0)), assignment)]
        self.scope.add(variable)
        return [declaration, *assignment]

    def target(self) -> m.Place | None:
        variable = self.pick_variable([v for v in self.scope.variables() if v.is_writable])
        if not variable:
            return None
        return self.indexed(variable, self.random.randint(0, len(variable.type.shape)), DEPTH)

    def assign(self) -> Group | None:
        target = self.target()
        return self.assignment(target) if target else None

    def assignment(self, target: m.Place) -> Group:
        if self.rules.has(Feature.COMPOUND_ASSIGNMENT) and self.chance(0.4):
            if target.type in (m.INTEGER, m.REAL):
                op = self.random.choice((Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE))
                return [m.Assign(target, self.exact(target.type, DEPTH), op)]
            if target.type == m.STRING:
                return [m.Assign(target, self.exact(m.STRING, DEPTH), Op.CONCATENATE)]
        return [m.Assign(target, self.assigned(target.type, DEPTH))]

    def append(self) -> Group | None:
        """s = s + x, which a compiler is tempted to do in place."""
        target = self.place(m.STRING, 0, to_write=True)
        if not target:
            return None
        value: m.Expression = target
        for _ in range(self.random.randint(1, 2)):
            value = m.Binary(m.STRING, Op.CONCATENATE, value, self.exact(m.STRING, DEPTH))
        return [m.Assign(target, value)]

    def use_while_replacing(self) -> Group | None:
        """Such as `v[0] += replace(v, x)`: the call frees the string that was just read."""
        if not self.routine:
            return None
        array = m.Variable(self.scope.unique_name("s"), m.Type(m.Base.STRING, (2,)))
        first = m.Index(m.STRING, m.name(array), m.integer(0))
        call = self.meddling(replace_function(m.STRING), m.name(array))
        uses: Group = [m.Print(m.comparison(Op.EQUAL, first, call))]
        if Op.CONCATENATE in self.rules.levels:
            joined = m.Binary(m.STRING, Op.CONCATENATE, first, call)
            uses += [m.Print(joined), m.Assign(first, joined)]
        if self.rules.has(Feature.COMPOUND_ASSIGNMENT):
            uses += [m.Assign(first, call, Op.CONCATENATE)] * 2
        # Only a string that is made at run time is on the heap.
        made = self.concatenation(0)
        start = m.Assign(first, made) if made else m.Read(first)
        return [m.Declare(array, [m.integer(2)]), start, self.random.choice(uses), m.Print(first)]

    def print_value(self) -> Group:
        if self.rules.has(Feature.CHOSEN_DECIMALS) and self.chance(0.3):
            if isinstance(real := self.place(m.REAL, -1), m.Name):
                return [m.Print(real, self.random.randint(1, 9))]
        if WIDENING in self.rules.conversions and self.chance(0.05):
            return [m.Print(self.signed_zero(self.random.choice((Op.ADD, Op.SUBTRACT)), 0))]
        if self.is_functional and self.chance(0.3):
            return [m.Print(self.array(self.array_type(), DEPTH, has_target=False))]
        return [m.Print(self.exact(self.scalar_type(), DEPTH + 1))]

    def print_variable(self, variable: m.Variable) -> Group:
        whole = m.name(variable)
        if self.is_functional or not variable.type.shape:
            return [m.Print(whole)]
        positions = map(m.integer, range(variable.type.shape[0] or 1))
        return [m.Print(m.Index(whole.type.element, whole, position)) for position in positions]

    def read(self) -> Group | None:
        target = self.target()
        if not target or (target.type.shape and not self.rules.has(Feature.READS_ARRAYS)):
            return None
        if isinstance(target, m.Index) and self.rules.has(Feature.READS_WHOLE_LINES):
            target.position = m.integer(0)  # nothing says whether the line or the index is first
        return [m.Read(target)]

    def perform(self) -> Group | None:
        routine = self.pick([r for r in self.scope.routines() if not r.result and self.can_call(r)])
        return [m.Perform(routine, self.arguments(routine, DEPTH))] if routine else None

    def leave(self) -> Group:
        result = self.routine.result if self.routine else None
        if result and result.shape and not self.place(result, 0):
            declaration = self.declaration(self.settled(result), DEPTH)
            return [declaration, m.Return(m.name(declaration.variable))]
        return [m.Return(self.asked(result, DEPTH) if result else None)]

    # Statements that hold others

    def choose(self, nesting: int) -> Group:
        choice = m.If(self.asked(m.BOOLEAN, DEPTH), self.block(nesting))
        if self.chance(0.5):
            choice.otherwise = self.choose(nesting) if self.chance(0.3) else self.block(nesting)
        return [choice]

    def switch(self, nesting: int) -> Group | None:
        subject = self.place(self.scalar_type(), -1)
        if not isinstance(subject, m.Name):
            return None
        types = self.random.choices((subject.type, m.BOOLEAN), k=self.random.randint(1, 3))
        cases = [m.Case(self.exact(tested, 1), self.block(nesting)) for tested in types]
        return [m.Switch(subject, cases, self.block(nesting))]

    def extent(self) -> m.Expression:
        """How far a loop goes: often the size of an array, which its body may then index."""
        array = self.pick([variable for variable in self.scope.variables() if variable.type.shape])
        if array and self.chance(0.7):
            size = self.size_of(m.name(array))
            return m.arithmetic(Op.ADD, size, m.integer(1)) if self.is_risky() else size
        return self.wrapped(self.exact(m.INTEGER, 1), m.integer(4))

    def counted_block(self, counter: m.Variable, nesting: int) -> Group:
        """Now and then the body moves the counter, which undoes what the heading promised."""
        with self.scope.nested():
            self.scope.add(counter)
            body = self.block(nesting)
        if self.chance(0.1):
            skip = m.arithmetic(Op.ADD, m.name(counter), m.integer(1))
            body.insert(0, m.Assign(m.name(counter), skip))
        return body

    def new_counter(self) -> m.Variable:
        return m.Variable(self.scope.unique_name("c"), m.INTEGER, is_counter=True)

    def loop(self, nesting: int) -> Group:
        counter = self.new_counter()
        at, zero, one = m.name(counter), m.integer(0), m.integer(1)
        condition: m.Expression
        if self.chance(0.7):
            start, update = m.Assign(at, zero), m.Assign(at, m.arithmetic(Op.ADD, at, one))
            condition = m.comparison(Op.GREATER, self.extent(), at)
        else:
            start = m.Assign(at, m.arithmetic(Op.SUBTRACT, self.extent(), one))
            update = m.Assign(at, m.arithmetic(Op.SUBTRACT, at, one))
            condition = m.comparison(Op.GREATER_OR_EQUAL, at, zero)
        if self.chance(0.25):
            condition = m.Binary(m.BOOLEAN, Op.AND, condition, self.asked(m.BOOLEAN, DEPTH))
        body = self.counted_block(counter, nesting)
        return [m.Declare(counter), m.Loop(start, condition, update, body)]

    def bounds(self) -> tuple[m.Expression, m.Expression, m.Expression | None]:
        stride = self.random.randint(1, 3)
        if self.chance(0.1):
            edge, step = self.random.choice(((self.rules.largest, 1), (self.rules.smallest, -1)))
            return m.integer(edge - 2 * step), m.integer(edge), m.integer(stride * step)
        last = self.extent()
        if not self.rules.has(Feature.LOOP_EXCLUDES_LIMIT):
            last = m.arithmetic(Op.SUBTRACT, last, m.integer(1))
        if self.chance(0.25):
            return last, m.integer(0), m.integer(-stride)
        if self.chance(0.3):
            return m.integer(0), last, self.variable_step() or m.integer(stride)
        return m.integer(0), last, None

    def variable_step(self) -> m.Expression | None:
        integers = [v for v in self.scope.variables() if v.type == m.INTEGER and not v.is_constant]
        return self.pick([m.name(variable) for variable in integers])

    def count(self, nesting: int) -> Group:
        counter = self.new_counter()
        loop = m.Count(counter, *self.bounds(), self.counted_block(counter, nesting))
        if self.rules.has(Feature.LOOP_DECLARES_COUNTER):
            return [loop]
        return [m.Declare(counter), loop, m.Print(m.name(counter))]
