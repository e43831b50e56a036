"""Whole random programs.

Code written blindly would soon stop at a runtime error and leave the rest untested. So each
piece is run as it is written, and one that fails is thrown away, but for a scenario's last.
"""

from collections.abc import Callable
from dataclasses import dataclass

import model as m
from chooser import CAREFUL, RECKLESS, opened
from evaluator import Evaluator
from expressions import peek_function
from keyboard import Keyboard
from model import Group, Op
from probes import Probe, nudge_procedure
from rules import Feature, Rules
from scalars import Fault, FaultKind, Unsuitable
from statements import DEPTH, Statements

MOST_GLOBALS = 6
CALLS_PER_PROBE = 10
STEPS_PER_TRIAL = 1500
STEPS_PER_PROBE = 300  # few, since many a probe never ends
NESTING = 2


@dataclass(frozen=True)
class Size:
    routines: int
    scenarios: int
    scenario_length: int
    probes: int


USUAL = Size(7, 4, 14, 4)
SMALL = Size(4, 1, 6, 0)


class Generator(Statements):
    def __init__(self, rules: Rules, seed: int, size: Size) -> None:
        super().__init__(rules, seed)
        self.scale = size
        self.seed = seed
        self.globals: Group = []
        self.evaluator = self.fresh_evaluator(0)

    def program(self) -> m.Program:
        for _ in range(
            self.random.randint(2, MOST_GLOBALS) if self.rules.has(Feature.GLOBALS) else 0
        ):
            self.globals += self.tried(self.declare)
        self.may_read = True
        routines = [self.wrap]
        if self.may_recurse and self.rules.has(Feature.ARRAYS_BY_REFERENCE):
            routines.append(peek_function(self.scalar_type()))
            self.scope.add(routines[-1])
        for _ in range(2 * self.scale.routines):
            if len(routines) <= self.scale.routines and (routine := self.tried_routine()):
                routines.append(routine)
        scenarios = [self.scenario(number) for number in range(self.scale.scenarios)]
        routines.append(nudge := nudge_procedure())
        for _ in range(self.scale.probes):
            name = self.scope.unique_name("probe")
            probe = Probe(self.rules, self.random.getrandbits(32), name, nudge)
            routines.append(probe.written)
            scenarios += self.probing_scenarios(probe)
        routines[1:1] = self.meddlers.values()
        entry = self.entry(scenarios)
        return m.Program(self.seed, self.globals, routines + scenarios, entry, len(scenarios))

    def fresh_evaluator(self, scenario: int) -> Evaluator:
        """One that stands where the scenario begins."""
        evaluator = Evaluator(self.rules, Keyboard(self.rules, self.seed, scenario))
        evaluator.run(self.globals)
        evaluator.keyboard.read(m.Base.INTEGER)
        return evaluator

    def trial(
        self, write: Callable[[], Group], steps: int = STEPS_PER_TRIAL
    ) -> tuple[Group, Exception | None]:
        """Writes and runs a group. If it fails, its declarations and effects are forgotten."""
        visible = dict(self.scope.visible)
        group = write()
        try:
            self.evaluator.attempt(group, steps)
        except (Fault, Unsuitable) as failure:
            self.scope.visible = visible
            return group, failure
        return group, None

    def tried(self, write: Callable[[], Group]) -> Group:
        group, failure = self.trial(write)
        return [] if failure else group

    # Routines

    def tried_routine(self) -> m.Routine | None:
        routine = self.heading()
        self.routine, self.may_return = routine, True
        with self.scope.nested():
            self.write_routine(routine)
        self.may_return = False
        with self.scope.nested():
            self.routine = m.Routine("caller", [], None, [])
            if not self.tried(lambda: self.sample_call(routine)):
                return None
        self.scope.add(routine)
        return routine

    def heading(self) -> m.Routine:
        result = self.any_type() if self.chance(0.65) else None
        if result and result.shape and not self.is_functional:
            result = opened(result) if self.rules.has(Feature.ARRAY_RESULTS) else result.element
        # A fresh name, since the scope of one that hid a global would outlast a failed trial.
        unused = [name for name in self.scope.names if name not in self.scope.visible]
        name = self.random.choice([*unused, self.scope.unique_name("f")])
        name = self.scope.unique_name("f") if name == "main" else name
        return m.Routine(name, [], result, [], is_recursive=self.may_recurse and self.chance(0.5))

    def write_routine(self, routine: m.Routine) -> None:
        self.scope.taken.add(routine.name)  # so that no parameter hides it
        if routine.is_recursive:
            routine.parameters.append(self.new_counter())
        types = [self.any_type() for _ in range(self.random.randint(0, 3))]
        if routine.result and routine.is_recursive:
            types += [routine.result] * self.random.randint(1, 2)  # accumulators, to be swapped
        routine.parameters += [m.Variable(self.scope.claim_name(), opened(t)) for t in types]
        for parameter in routine.parameters:
            self.scope.add(parameter)
        if routine.result and self.is_functional:
            routine.result_sizes = [self.size(size) for size in routine.result.shape]
            routine.body = self.function_body(routine, routine.result)
        else:
            routine.body = self.procedure_body(routine)

    def may_go_deeper(self, routine: m.Routine) -> m.Expression:
        return m.comparison(Op.GREATER, m.name(routine.parameters[0]), m.integer(0))

    def function_body(self, routine: m.Routine, result: m.Type) -> m.Expression:
        if not routine.is_recursive:
            if self.chance(0.3):  # a function's outermost block shares its parameters' scope
                return self.let_here(result, DEPTH, has_target=True)
            body = self.assigned(result, DEPTH + 1)
            written = body.operand if isinstance(body, m.Convert) else body
            return m.Let(result, [], body) if isinstance(written, m.Let) else body
        settled = self.settled(result)
        base_case = self.branch(settled, DEPTH, has_target=True)
        self.scope.add(routine)
        recursion = self.tail_call(routine, settled)
        return m.Conditional(result, self.may_go_deeper(routine), recursion, base_case)

    def tail_call(self, routine: m.Routine, result: m.Type) -> m.Expression:
        if self.chance(0.25):
            return self.branch(result, DEPTH, has_target=True)
        with self.scope.nested():
            count = self.random.choice((0, 0, 1, 2))
            constants = [self.declaration(self.any_type(), 1, True) for _ in range(count)]
            if routine not in self.scope.routines():
                return m.Let(result, constants, self.branch(result, DEPTH, has_target=True))
            call: m.Expression = m.Call(result, routine, self.arguments(routine, DEPTH - 1))
            if result == m.BOOLEAN and self.chance(0.5):
                op = self.random.choice((Op.AND, Op.OR))
                call = m.Binary(result, op, self.exact(result, 1), call)
        return m.Let(result, constants, call) if constants else call

    def procedure_body(self, routine: m.Routine) -> Group:
        body = (self.assign() or []) if self.chance(0.6) else []
        body += self.statements(self.random.randint(0, 3), NESTING - 1)
        if routine.is_recursive:
            with self.scope.nested():
                self.scope.add(routine)
                body.append(m.If(self.may_go_deeper(routine), self.recursion(routine)))
        for parameter in routine.parameters:
            if parameter in self.scope.variables() and self.chance(0.5):
                body += self.print_variable(parameter)
        return body + (self.leave() if routine.result else [])

    def recursion(self, routine: m.Routine) -> Group:
        if not self.can_call(routine):
            return []
        arguments = self.arguments(routine, DEPTH - 1)
        if routine.result:
            call = m.Call(routine.result, routine, arguments)
            if routine.result.shape or self.chance(0.7):
                return [m.Return(call)]
            result = m.Variable(self.scope.unique_name("r"), routine.result)
            return [m.Declare(result, [], call), m.Return(m.name(result))]
        return [m.Perform(routine, arguments), *self.statements(self.random.randint(0, 1), 0)]

    def sample_call(self, routine: m.Routine) -> Group:
        arrays = [self.settled(p.type) for p in routine.parameters if p.type.shape]
        declarations = [self.declaration(array, 0) for array in arrays]
        return [*declarations, m.Perform(routine, self.arguments(routine, 0))]

    # Scenarios

    def scenario(self, number: int) -> m.Routine:
        self.evaluator = self.fresh_evaluator(number)
        self.routine = routine = m.Routine(self.scope.unique_name("scenario"), [], None, [])
        body: Group = []
        with self.scope.nested():
            for _ in range(3):
                body += self.tried(self.declare)
            for _ in range(self.scale.scenario_length):
                body += self.tried(lambda: self.statement(NESTING))
            for callee in self.scope.routines()[number % 2 :: min(2, self.scale.scenarios)]:
                body += self.tried(lambda: self.exercise(callee))
            for variable in self.scope.variables():
                body += self.tried(lambda: self.print_variable(variable))
            # The others end well, and so show a leak to the sanitizer.
            if (self.seed // 16 + number) % 2:
                body += self.mishap()
        routine.body = body
        return routine

    def exercise(self, routine: m.Routine) -> Group:
        if not self.can_call(routine):
            return []
        if not routine.result:
            return [m.Perform(routine, self.arguments(routine, 1))]
        if routine.result.shape and not self.is_functional:
            return []
        return [m.Print(m.Call(routine.result, routine, self.arguments(routine, 1)))]

    def mishap(self) -> Group:
        """Reckless statements, up to the first that stops the program."""
        self.risk = RECKLESS
        body: Group = []
        for _ in range(15):
            group, failure = self.trial(lambda: self.statement(1))
            if not failure:
                body += group
            # A bad index is so common that it would crowd out the other errors.
            elif isinstance(failure, Fault):
                if failure.kind is not FaultKind.INDEX or self.chance(0.15):
                    body += group
                    break
        self.risk = CAREFUL
        return body

    def probing_scenarios(self, probe: Probe) -> list[m.Routine]:
        """One for each statement at which the probe was seen to fail, after a call that passes."""
        passing: Group = []
        failing: dict[m.Node | None, m.Statement] = {}
        for _ in range(CALLS_PER_PROBE):
            call = m.Perform(probe.written, probe.arguments())
            _, failure = self.trial(lambda: [call], STEPS_PER_PROBE)
            if isinstance(failure, Fault):
                failing[failure.site] = call
            elif not failure:
                passing = [call]
        bodies = [[*passing, call] for call in failing.values()] or [passing]
        return [m.Routine(self.scope.unique_name("scenario"), [], None, body) for body in bodies]

    def entry(self, scenarios: list[m.Routine]) -> m.Routine:
        choice = m.Variable("choice", m.INTEGER)
        body: Group = [m.Declare(choice), m.Read(m.name(choice))]
        for number, scenario in enumerate(scenarios):
            is_chosen = m.comparison(Op.EQUAL, m.name(choice), m.integer(number))
            body.append(m.If(is_chosen, [m.Perform(scenario, [])]))
        return m.Routine("entry", [], None, body)


def generate(rules: Rules, seed: int, size: Size = USUAL) -> m.Program:
    return Generator(rules, seed, size).program()
