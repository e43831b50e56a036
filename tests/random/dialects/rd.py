import model as m
from model import Base, Op
from printer import Printer
from rules import ALL_BASES, ORDER, WIDENING, Feature, Rules

COERCIONS = (
    WIDENING,
    (Base.CHARACTER, Base.INTEGER),
    (Base.INTEGER, Base.CHARACTER),
    (Base.CHARACTER, Base.STRING),
)


class RD(Printer):
    rules = Rules(
        name="rd",
        extension="rr",
        features={Feature.GLOBALS, Feature.ARRAY_RESULTS, Feature.COUNTED_LOOPS, Feature.SWITCH},
        precedence=[
            {Op.OR: "or"},
            {Op.AND: "and"},
            {Op.EQUAL: "==", Op.NOT_EQUAL: "<>"},
            ORDER,
            {Op.ADD: "+", Op.CONCATENATE: "+", Op.SUBTRACT: "-"},
            {Op.MULTIPLY: "*", Op.DIVIDE: "/", Op.REMAINDER: "mod"},
            {Op.POWER: "**"},
        ],
        reserved="int|char|bool|true|main|.*_.*",
        ordered=ALL_BASES,
        conversions=COERCIONS,
        casts=(*COERCIONS, (Base.REAL, Base.INTEGER)),
        joins=((Base.STRING,), ALL_BASES),
    )
    type_names = dict(zip(ALL_BASES, ("int", "real", "bool", "char", "string")))
    unary_spellings = {Op.NEGATE: "~", Op.NOT: "not "}

    def printing(self, statement: m.Print) -> list[str]:
        return [f'print({self.show(statement.value)}); print("\\n")']

    def statement(self, statement: m.Statement) -> None:
        match statement:
            case m.Count(counter=counter, bounds=bounds, body=body):
                parts = zip(("from", "to", "step"), map(self.show, bounds))
                heading = " ".join(f"{word} {bound}" for word, bound in parts)
                self.block(f"repeat {counter.name} {heading}", body, statement)
            case m.Switch(subject=subject, cases=cases, default=default):
                self.line(f"switch {self.show(subject)} {{")
                for case in cases:
                    self.block(f"case {self.show(case.test)}:", case.body, case)
                self.block("default:", default)
                self.line("}")
            case _:
                super().statement(statement)

    def heading(self, routine: m.Routine) -> str:
        return f"{self.result(routine, '')} func {self.signature(routine)}".lstrip()

    def entry_heading(self) -> str:
        return "main"

    def program(self, program: m.Program) -> None:
        self.line("pgm")
        super().program(program)
        self.line("end_pgm")
