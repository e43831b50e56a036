"""From the model to source text. What is here is C's way; each dialect overrides the rest."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import ClassVar

import model as m
from model import Base, Op
from rules import Rules
from scalars import COMPARISONS, positional

LOOSEST = 0
UNARY = 100
PRIMARY = 101


class Printer(ABC):
    rules: ClassVar[Rules]
    type_names: ClassVar[dict[Base, str]]
    unary_spellings: ClassVar[dict[Op, str]] = {Op.NEGATE: "-", Op.NOT: "!"}
    length_name = "length"
    separator = ", "
    quote = '"'
    assignment = "="
    terminator = ";"
    brackets = "{}"  # of an array literal
    opening, closing = " {", "}"  # of a block
    if_heading, else_if_heading, else_heading = "if ({})", "else if ({})", "else"
    while_heading = "while ({})"
    read_statement = "read({})"

    def __init__(self, program: m.Program) -> None:
        self.lines: list[str] = []
        self.line_of: dict[m.Node, int] = {}
        self.indentation = 0
        self.program(program)
        self.text = "\n".join(self.lines) + "\n"

    @abstractmethod
    def heading(self, routine: m.Routine) -> str:
        ...

    @abstractmethod
    def entry_heading(self) -> str:
        ...

    @abstractmethod
    def printing(self, statement: m.Print) -> list[str]:
        ...

    # Expressions

    def show(self, expression: m.Expression, least_level: int = LOOSEST) -> str:
        """With no more parentheses than it needs, so that precedence is under test too."""
        text, level = self.expression(expression)
        return text if level >= least_level else f"({text})"

    def show_all(self, expressions: Sequence[m.Expression]) -> str:
        return self.separator.join(map(self.show, expressions))

    def expression(self, expression: m.Expression) -> tuple[str, int]:
        match expression:
            case m.Literal():
                return self.literal(expression)
            case m.Name(variable=variable):
                return variable.name, PRIMARY
            case m.Index(array=array, position=position):
                return f"{self.show(array)}[{self.show(position)}]", PRIMARY
            case m.Unary(op=op, operand=operand):
                return self.unary_spellings[op] + self.show(operand, PRIMARY), UNARY
            case m.Binary():
                return self.binary(expression)
            case m.Convert(operand=operand, is_cast=False):
                return self.expression(operand)
            case m.Convert(operand=operand):
                return f"({self.type_of(expression)}) {self.show(operand, PRIMARY)}", LOOSEST
            case m.Length(operand=operand):
                return f"{self.length_name}({self.show(operand)})", PRIMARY
            case m.Call(routine=routine, arguments=arguments):
                return f"{routine.name}({self.show_all(arguments)})", PRIMARY
            case m.ArrayLiteral(elements=elements):
                return self.brackets[0] + self.show_all(elements) + self.brackets[1], PRIMARY
        raise TypeError(expression)

    def literal(self, literal: m.Literal) -> tuple[str, int]:
        value = literal.value
        if isinstance(value, bool):
            return self.rules.booleans[value], PRIMARY
        if isinstance(value, str):
            quote = "'" if literal.type.base is Base.CHARACTER else self.quote
            escaped = value.replace("\\", "\\\\").replace(quote, "\\" + quote).replace("\t", "\\t")
            return quote + escaped + quote, PRIMARY
        digits = str(abs(value)) if isinstance(value, int) else positional(self.rules, abs(value))
        return (self.unary_spellings[Op.NEGATE] + digits, UNARY) if value < 0 else (digits, PRIMARY)

    def binary(self, binary: m.Binary) -> tuple[str, int]:
        op = binary.op
        level = self.rules.levels[op]
        # Powers group to the right, and comparisons, in some of the languages, not at all.
        left = self.show(binary.left, level + (op is Op.POWER or op in COMPARISONS))
        right = self.show(binary.right, level + (op is not Op.POWER))
        return f"{left} {self.rules.spellings[op]} {right}", level

    def type_of(self, typed: m.Expression | m.Variable) -> str:
        return self.type_names[typed.type.base]

    def sizes(self, sizes: list[m.Expression]) -> str:
        return "".join(f"[{self.show(size)}]" for size in sizes)

    # Statements

    def line(self, text: str, node: m.Node | None = None) -> None:
        self.lines.append("    " * self.indentation + text)
        if node:
            self.line_of[node] = len(self.lines)

    def block(self, heading: str, body: Sequence[m.Statement], node: m.Node | None = None) -> None:
        self.line((heading + self.opening).lstrip(), node)
        self.indentation += 1
        self.statements(body)
        self.indentation -= 1
        self.line(self.closing)

    def statements(self, statements: Sequence[m.Statement]) -> None:
        for statement in statements:
            self.statement(statement)

    def statement(self, statement: m.Statement) -> None:
        match statement:
            case m.If():
                self.choice(statement, self.if_heading)
            case m.Loop():
                self.loop(statement)
            case m.Print():
                first, *rest = self.printing(statement)
                self.line(first + self.terminator, statement)
                for text in rest:
                    self.line(text + self.terminator)
            case _:
                self.line(self.simple(statement) + self.terminator, statement)

    def simple(self, statement: m.Statement) -> str:
        match statement:
            case m.Declare(initializer=value):
                initializer = f" {self.assignment} {self.show(value)}" if value else ""
                return self.declared(statement) + initializer
            case m.Assign(target=target, value=value, op=op):
                spelling = (self.rules.spellings[op] if op else "") + self.assignment
                return f"{self.show(target)} {spelling} {self.show(value)}"
            case m.Read(target=target):
                return self.read_statement.format(self.show(target))
            case m.Perform(routine=routine, arguments=arguments):
                return f"{routine.name}({self.show_all(arguments)})"
            case m.Return(value=value):
                return f"return {self.show(value)}" if value else "return"
        raise TypeError(statement)

    def declared(self, declaration: m.Declare) -> str:
        variable = declaration.variable
        prefix = "const " if variable.is_constant else ""
        return f"{prefix}{self.type_of(variable)} {variable.name}{self.sizes(declaration.sizes)}"

    def choice(self, choice: m.If, heading: str) -> None:
        self.block(heading.format(self.show(choice.condition)), choice.then, choice)
        match choice.otherwise:
            case [m.If() as other] if self.else_if_heading:
                self.choice(other, self.else_if_heading)
            case [_, *_]:
                self.block(self.else_heading, choice.otherwise)

    def loop(self, loop: m.Loop) -> None:
        self.statement(loop.start)
        heading = self.while_heading.format(self.show(loop.condition))
        self.block(heading, [*loop.body, loop.update], loop)

    # Routines

    def parameter(self, parameter: m.Variable) -> str:
        return f"{self.type_of(parameter)}{'[]' * len(parameter.type.shape)} {parameter.name}"

    def signature(self, routine: m.Routine) -> str:
        return f"{routine.name}({self.separator.join(map(self.parameter, routine.parameters))})"

    def result(self, routine: m.Routine, nothing: str) -> str:
        if not routine.result:
            return nothing
        return self.type_names[routine.result.base] + "[]" * len(routine.result.shape)

    def routine(self, routine: m.Routine, heading: str) -> None:
        assert isinstance(routine.body, list)
        self.block(heading, routine.body)

    def program(self, program: m.Program) -> None:
        self.statements(program.globals)
        for routine in program.routines:
            self.routine(routine, self.heading(routine))
        self.routine(program.entry, self.entry_heading())
