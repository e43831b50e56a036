"""Runs a program of the model directly: the second opinion on what it should print."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

import model as m
from keyboard import Keyboard
from memory import Cell, Journal, Sizes, Value
from memory import cells, copied, filled, require_sizes, scalar, sizes_of
from rules import Feature, Rules
from scalars import Fault, FaultKind, Unsuitable
from scalars import apply_binary, apply_unary, convert, text_of, text_of_real, zero_of

MAX_STEPS = 100_000
MAX_CALL_DEPTH = 30


@dataclass
class Outcome:
    input: str
    output: str
    fault: Fault | None


class Returned(Exception):
    def __init__(self, value: Value) -> None:
        super().__init__(value)
        self.value = value


@contextmanager
def located_at(site: m.Node) -> Iterator[None]:
    try:
        yield
    except Fault as fault:
        fault.site = fault.site or site
        raise


class Evaluator:
    def __init__(self, rules: Rules, keyboard: Keyboard) -> None:
        self.rules = rules
        self.keyboard = keyboard
        self.journal = Journal()
        self.output: list[str] = []
        self.globals: dict[m.Variable, Cell] = {}
        self.frame = self.globals
        self.steps_left = MAX_STEPS
        self.call_depth = 0

    def step(self) -> None:
        self.steps_left -= 1
        if self.steps_left < 0 or self.call_depth > MAX_CALL_DEPTH:
            raise Unsuitable

    # Expressions

    def cell_of(self, variable: m.Variable) -> Cell:
        return self.frame.get(variable) or self.globals[variable]

    def locate(self, place: m.Place) -> Cell:
        if isinstance(place, m.Name):
            return self.cell_of(place.variable)
        array = cells(self.locate(place.array).value)
        position = self.integer(place.position)
        if not 0 <= position < len(array):
            raise Fault(FaultKind.INDEX, position, len(array) - 1)
        return array[position]

    def integer(self, expression: m.Expression) -> int:
        return int(self.scalar(expression))

    def scalar(self, expression: m.Expression) -> m.Scalar:
        return scalar(self.evaluate(expression))

    def evaluate(self, expression: m.Expression, target: Sizes = ()) -> Value:
        """An array comes as a copy. `target` has the sizes that a comprehension would take."""
        self.step()
        match expression:
            case m.Literal(value=value):
                return value
            case m.Name() | m.Index():
                variable = m.root_of(expression)
                if not self.cell_of(variable).is_assigned:
                    raise Fault(FaultKind.UNASSIGNED, variable.name)
                return copied(self.locate(expression).value)
            case m.Binary(op=m.Op.AND, left=left, right=right):
                return self.scalar(left) and self.scalar(right)
            case m.Binary(op=m.Op.OR, left=left, right=right):
                return self.scalar(left) or self.scalar(right)
            case m.Binary(op=op, left=left, right=right):
                return apply_binary(self.rules, op, self.scalar(left), self.scalar(right))
            case m.Unary(op=op, operand=operand):
                return apply_unary(self.rules, op, self.scalar(operand))
            case m.Convert(operand=operand):
                return convert(self.rules, self.scalar(operand), expression.type.base)
            case m.Call(routine=routine, arguments=arguments):
                return self.call(routine, arguments)
            case m.Length(operand=operand):
                return self.length(operand)
            case m.Input():
                return self.keyboard.read(expression.type.base)
            case m.Conditional(condition=condition, then=then, otherwise=otherwise):
                return self.evaluate(then if self.scalar(condition) else otherwise, target)
            case m.Let(constants=constants, value=result):
                for constant in constants:
                    self.declare(constant)
                return self.evaluate(result, target)
            case m.Comprehension():
                return self.comprehend(expression, target)
            case m.ArrayLiteral(type=array_type, elements=elements):
                given = [Cell(self.evaluate(element)) for element in elements]
                missing = (array_type.shape[0] or 0) - len(given)
                return given + cells(filled((missing,), zero_of(self.rules, array_type.base)))
        raise TypeError(expression)

    def length(self, operand: m.Expression) -> int:
        if isinstance(operand, (m.Name, m.Index)):
            value = self.locate(operand).value
        else:
            value = self.evaluate(operand)
        assert isinstance(value, (str, list))
        return len(value)

    def comprehend(self, comprehension: m.Comprehension, target: Sizes) -> Value:
        result = []
        for position in range(target[0]):
            self.frame[comprehension.index] = Cell(position)
            result.append(Cell(self.fitted(comprehension.element, target[1:])))
        return result

    def fitted(self, expression: m.Expression, target: Sizes) -> Value:
        if isinstance(expression, m.ArrayLiteral) and expression.type.shape != target:
            raise Unsuitable  # nothing says whether its elements are evaluated before the error
        value = self.evaluate(expression, target)
        require_sizes(target, value)
        return value

    def sizes(self, expressions: list[m.Expression]) -> Sizes:
        sizes = []
        for expression in expressions:
            sizes.append(self.integer(expression))
            if sizes[-1] < 1:
                raise Fault(FaultKind.SIZE, sizes[-1])
            if sizes[-1] > 20:
                raise Unsuitable
        return tuple(sizes)

    def argument(self, argument: m.Expression) -> Cell:
        sharing = (
            Feature.ARRAYS_BY_REFERENCE if argument.type.shape else Feature.SCALARS_BY_REFERENCE
        )
        if self.rules.has(sharing) and isinstance(argument, (m.Name, m.Index)):
            if not m.root_of(argument).is_constant:
                return self.locate(argument)
        return Cell(self.evaluate(argument))

    def call(self, routine: m.Routine, arguments: list[m.Expression]) -> Value:
        frame = dict(zip(routine.parameters, map(self.argument, arguments)))
        caller, self.frame = self.frame, frame
        self.call_depth += 1
        try:
            if isinstance(routine.body, m.Expression):
                with located_at(routine):
                    return self.fitted(routine.body, self.sizes(routine.result_sizes))
            self.run(routine.body)
            return 0
        except Returned as returned:
            return returned.value
        finally:
            self.frame = caller
            self.call_depth -= 1

    # Statements

    def run(self, statements: Sequence[m.Statement]) -> None:
        for statement in statements:
            with located_at(statement):
                self.execute(statement)

    def execute(self, statement: m.Statement) -> None:
        match statement:
            case m.Declare():
                self.declare(statement)
            case m.Assign():
                self.assign(statement)
            case m.Print(value=value, decimals=None):
                self.output.append(self.text(self.evaluate(value)) + "\n")
            case m.Print(value=value, decimals=decimals):
                real = float(self.scalar(value))
                self.output.append(text_of_real(self.rules, real, decimals) + "\n")
            case m.Read(target=target):
                self.read(target)
            case m.Perform(routine=routine, arguments=arguments):
                self.call(routine, arguments)
            case m.Return(value=result):
                raise Returned(self.evaluate(result) if result else 0)
            case m.If(condition=condition, then=then, otherwise=otherwise):
                self.run(then if self.scalar(condition) else otherwise)
            case m.Switch():
                self.run(self.select(statement))
            case m.Loop(start=start, condition=condition, update=update, body=body):
                self.run([start])
                while self.scalar(condition):
                    self.run([*body, update])
            case m.Count():
                self.count(statement)

    def declare(self, declaration: m.Declare) -> None:
        variable = declaration.variable
        sizes = self.sizes(declaration.sizes)
        if declaration.initializer:
            self.frame[variable] = Cell(self.fitted(declaration.initializer, sizes))
        else:
            zeros = filled(sizes, zero_of(self.rules, variable.type.base))
            self.frame[variable] = Cell(zeros, not self.rules.has(Feature.FUNCTIONAL))

    def assign(self, assignment: m.Assign) -> None:
        cell = self.locate(assignment.target)
        old = cell.value
        value = self.fitted(assignment.value, sizes_of(old))
        if assignment.op:
            value = apply_binary(self.rules, assignment.op, scalar(old), scalar(value))
        self.journal.store(cell, value)
        whole = self.cell_of(m.root_of(assignment.target))
        if not whole.is_assigned:
            self.journal.set(whole, whole.value)

    def read(self, target: m.Place) -> None:
        cell = self.locate(target)
        for element in cell.value if isinstance(cell.value, list) else [cell]:
            self.journal.set(element, self.keyboard.read(target.type.base))

    def text(self, value: Value) -> str:
        if isinstance(value, list):
            return "[" + " | ".join(self.text(cell.value) for cell in value) + "]"
        return text_of(self.rules, value)

    def select(self, switch: m.Switch) -> list[m.Statement]:
        subject = self.scalar(switch.subject)
        for case in switch.cases:
            with located_at(case):
                test = self.scalar(case.test)
            if (test == subject) if case.test.type == switch.subject.type else test:
                return case.body
        return switch.default

    def loop_step(self, loop: m.Count) -> int:
        step = self.integer(loop.step) if loop.step else 1
        if step == 0:
            raise Fault(FaultKind.STEP)
        return step

    def count(self, loop: m.Count) -> None:
        if self.rules.has(Feature.LOOP_DECLARES_COUNTER):
            self.frame[loop.counter] = Cell(0)
        counter = self.cell_of(loop.counter)
        self.journal.set(counter, self.integer(loop.start))
        limit, step = self.integer(loop.limit), self.loop_step(loop)
        least_distance = 1 if self.rules.has(Feature.LOOP_EXCLUDES_LIMIT) else 0
        reevaluates = self.rules.has(Feature.LOOP_REEVALUATES)
        while (limit - int(scalar(counter.value))) * (1 if step > 0 else -1) >= least_distance:
            self.step()
            self.run(loop.body)
            step = self.loop_step(loop) if reevaluates else step
            following = int(scalar(counter.value)) + step
            if not self.rules.smallest <= following <= self.rules.largest:
                return
            self.journal.set(counter, following)
            limit = self.integer(loop.limit) if reevaluates else limit

    # Trials, for the generator

    def attempt(self, statements: Sequence[m.Statement], steps: int) -> None:
        """Runs the statements, or raises Fault or Unsuitable and leaves everything as it was."""
        marks = len(self.journal.entries), len(self.keyboard.typed)
        self.steps_left = steps
        try:
            self.run(statements)
        except (Fault, Unsuitable):
            self.journal.undo_to(marks[0])
            del self.keyboard.typed[marks[1] :]
            raise


def outcome_of(rules: Rules, program: m.Program, scenario: int) -> Outcome:
    evaluator = Evaluator(rules, Keyboard(rules, program.seed, scenario))
    fault = None
    try:
        evaluator.run(program.globals)
        evaluator.call(program.entry, [])
    except Fault as raised:
        fault = raised
    return Outcome("".join(evaluator.keyboard.typed), "".join(evaluator.output), fault)
