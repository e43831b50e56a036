from dataclasses import replace
from random import Random

import model as m
from model import Op
from printer import Printer
from rules import ALL_BASES, EQUALITY, ORDER, TEXTS, Feature, Rules

FORMATS = dict(zip(ALL_BASES, "dfbcs"))


class Softy(Printer):
    rules = Rules(
        name="softy",
        extension="sft",
        features={
            Feature.GLOBALS,
            Feature.CONSTANTS,
            Feature.LENGTH,
            Feature.ARRAYS_BY_REFERENCE,
            Feature.SCALARS_BY_REFERENCE,
            Feature.COUNTED_LOOPS,
            Feature.LOOP_DECLARES_COUNTER,
            Feature.LOOP_EXCLUDES_LIMIT,
            Feature.CHOSEN_DECIMALS,
            Feature.READS_ARRAYS,
        },
        precedence=[
            {Op.CONCATENATE: "::"},
            {Op.OR: "||"},
            {Op.AND: "&&"},
            EQUALITY,
            ORDER,
            {Op.ADD: "+", Op.SUBTRACT: "-"},
            {Op.MULTIPLY: "*", Op.DIVIDE: "/"},
            {Op.POWER: "^"},
        ],
        reserved="int|char|bool|true|main|length",
        joins=(TEXTS, TEXTS),
        decimals=6,
        initial_character=" ",
    )
    type_names = dict(zip(ALL_BASES, ("int", "float", "bool", "char", "string")))
    else_if_heading = "ceif ({})"

    def printing(self, statement: m.Print) -> list[str]:
        decimals = f".{statement.decimals}" if statement.decimals else ""
        letter = FORMATS[statement.value.type.base]
        return [f'print("%{decimals}{letter}\\n", {self.show(statement.value)})']

    def statement(self, statement: m.Statement) -> None:
        if isinstance(statement, m.Count):
            heading = f"for (int {statement.counter.name} : ({self.show_all(statement.bounds)}))"
            self.block(heading, statement.body, statement)
        else:
            super().statement(statement)

    def parameter(self, parameter: m.Variable) -> str:
        return f"{self.type_of(parameter)} {parameter.name}{'[]' * len(parameter.type.shape)}"

    def heading(self, routine: m.Routine) -> str:
        kind = f"fun {self.result(routine, '')}" if routine.result else "proc"
        return f"{kind} {self.signature(routine)}"

    def entry_heading(self) -> str:
        return "fun int main()"

    def program(self, program: m.Program) -> None:
        """In half the programs, signatures let each routine come before those that it calls."""
        if Random(program.seed).random() < 0.5:
            for routine in program.routines:
                self.line(self.heading(routine) + self.terminator)
            program = replace(program, routines=program.routines[::-1])
        super().program(program)
