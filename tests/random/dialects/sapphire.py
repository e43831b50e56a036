import model as m
from model import Base, Op
from printer import Printer
from rules import ALL_BASES, EQUALITY, ORDER, WIDENING, Feature, Rules


class Sapphire(Printer):
    rules = Rules(
        name="sapphire",
        extension="sapp",
        features={
            Feature.LENGTH,
            Feature.STRING_LENGTH,
            Feature.ARRAY_RESULTS,
            Feature.ARRAY_LITERALS,
            Feature.ARRAYS_BY_REFERENCE,
            Feature.COUNTED_LOOPS,
            Feature.CHOSEN_DECIMALS,
            Feature.READS_WHOLE_LINES,
        },
        precedence=[
            {Op.AND: "and", Op.OR: "or"},
            EQUALITY | ORDER,
            {Op.CONCATENATE: "&"},
            {Op.ADD: "+", Op.SUBTRACT: "-"},
            {Op.MULTIPLY: "*", Op.DIVIDE: "/"},
            {Op.POWER: "^"},
        ],
        reserved="int|void|char|bool|true|main|size|.*_.*",
        real_bits=32,
        conversions=(WIDENING, (Base.REAL, Base.INTEGER)),
        joins=((Base.STRING,), ALL_BASES),
        decimals=2,
    )
    type_names = dict(zip(ALL_BASES, ("int", "float", "bool", "char", "str")))
    unary_spellings = {Op.NEGATE: "-", Op.NOT: "not "}
    length_name = "size"
    terminator = ""
    brackets = "[]"
    opening, closing = ":", "end"
    if_heading, else_if_heading, else_heading = "if {}", "elif ({})", "else"
    read_statement = "input({})"

    def declared(self, declaration: m.Declare) -> str:
        variable = declaration.variable
        return f"{self.type_of(variable)}{self.sizes(declaration.sizes)} {variable.name}"

    def printing(self, statement: m.Print) -> list[str]:
        decimals = f"{statement.decimals}." if statement.decimals else ""
        return [f"show({decimals}{self.show(statement.value)})", 'show("\\n")']

    def statement(self, statement: m.Statement) -> None:
        if isinstance(statement, m.Count):
            heading = f"for {statement.counter.name} = {self.show_all(statement.bounds)}"
            self.block(heading, statement.body, statement)
        else:
            super().statement(statement)

    def loop(self, loop: m.Loop) -> None:
        if len(loop.body) % 2:  # as good a way as any to use both spellings
            super().loop(loop)
            return
        parts = self.simple(loop.start), self.show(loop.condition), self.simple(loop.update)
        self.block("for " + ", ".join(parts), loop.body, loop)
        self.line_of[loop.start] = self.line_of[loop.update] = self.line_of[loop]

    def heading(self, routine: m.Routine) -> str:
        return f"func {self.result(routine, 'void')} {self.signature(routine)}"

    def entry_heading(self) -> str:
        return "func void main()"
