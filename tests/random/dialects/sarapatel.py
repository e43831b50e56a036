from collections.abc import Sequence

import model as m
from model import Base, Op
from printer import LOOSEST, PRIMARY, Printer
from rules import NUMBERS, WIDENING, Feature, Rules


class Sarapatel(Printer):
    rules = Rules(
        name="sarapatel",
        extension="srptl",
        features={Feature.GLOBALS, Feature.CONSTANTS, Feature.FUNCTIONAL, Feature.LENGTH},
        precedence=[
            {Op.OR: "ou"},
            {Op.AND: "e"},
            {Op.EQUAL: "="},
            {Op.GREATER: ">", Op.GREATER_OR_EQUAL: ">="},
            {Op.ADD: "+", Op.SUBTRACT: "-"},
            {Op.MULTIPLY: "*", Op.DIVIDE: "/", Op.REMAINDER: "%"},
        ],
        reserved="",
        bases=(*NUMBERS, Base.BOOLEAN, Base.STRING),
        ordered=NUMBERS,
        integer_bits=64,
        conversions=(WIDENING,),
        booleans=("falso", "verdade"),
        decimal_mark=",",
    )
    type_names = dict(zip(rules.bases, ("inteiro", "real", "booleano", "cadeia")))
    unary_spellings = {Op.NEGATE: "-", Op.NOT: "nao "}
    length_name = "tamanho"
    separator = " | "
    quote = "'"
    assignment = "<<"
    opening, closing = " comece", "termine"
    if_heading, else_if_heading, else_heading = "se ({})", "senao se ({})", "senao"
    while_heading = "enquanto ({})"
    read_statement = "{} << leia()"

    def expression(self, expression: m.Expression) -> tuple[str, int]:
        match expression:
            case m.Input():
                return "leia()", PRIMARY
            case m.Conditional(condition=condition, then=then, otherwise=otherwise):
                parts = map(self.show, (condition, then, otherwise))
                return "se ({}) {} senao {}".format(*parts), LOOSEST
            case m.Let(constants=constants, value=value):
                declarations = "".join(f"{self.simple(constant)}; " for constant in constants)
                return f"comece {declarations}{self.show(value)} termine", PRIMARY
            case m.Comprehension(index=index, element=element):
                return f"[{index.name} | {self.show(element)}]", PRIMARY
        return super().expression(expression)

    def declared(self, declaration: m.Declare) -> str:
        variable = declaration.variable
        kind = "const" if variable.is_constant else "var"
        return f"{kind}: {self.type_of(variable)}{self.sizes(declaration.sizes)} {variable.name}"

    def printing(self, statement: m.Print) -> list[str]:
        return [f"imprima({self.show(statement.value)}); imprima('\\n')"]

    def statements(self, statements: Sequence[m.Statement]) -> None:
        """A block's declarations come first, so one that follows a command opens a new block."""
        has_commands = False
        for position, statement in enumerate(statements):
            if has_commands and isinstance(statement, m.Declare):
                self.block("", statements[position:])
                return
            has_commands = not isinstance(statement, m.Declare)
            self.statement(statement)

    def heading(self, routine: m.Routine) -> str:
        if not routine.result:
            return f"procedimento: {self.signature(routine)}"
        result = self.type_names[routine.result.base] + self.sizes(routine.result_sizes)
        return f"funcao: {result} {self.signature(routine)}"

    def entry_heading(self) -> str:
        return ">> procedimento: principal()"

    def routine(self, routine: m.Routine, heading: str) -> None:
        if isinstance(routine.body, m.Expression):
            self.line(f"{heading} {self.show(routine.body)}", routine)
        else:
            super().routine(routine, heading)
