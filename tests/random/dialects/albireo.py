import model as m
from model import Op
from printer import Printer
from rules import ALL_BASES, EQUALITY, ORDER, TEXTS, WIDENING, Feature, Rules


def group_if(is_array: object) -> str:
    return "group " if is_array else ""


class Albireo(Printer):
    rules = Rules(
        name="albireo",
        extension="alb",
        features={
            Feature.ARRAY_RESULTS,
            Feature.PADDED_INITIALIZERS,
            Feature.ARRAYS_BY_REFERENCE,
            Feature.COUNTED_LOOPS,
            Feature.LOOP_DECLARES_COUNTER,
            Feature.LOOP_REEVALUATES,
            Feature.COMPOUND_ASSIGNMENT,
            Feature.CHOSEN_DECIMALS,
        },
        precedence=[
            {Op.OR: "||"},
            {Op.AND: "&&"},
            EQUALITY,
            ORDER,
            {Op.ADD: "+", Op.CONCATENATE: "+", Op.SUBTRACT: "-"},
            {Op.MULTIPLY: "*", Op.DIVIDE: "/", Op.REMAINDER: "%"},
        ],
        reserved="int|char|do|[A-Z].*|.*_.*",
        real_bits=32,
        conversions=(WIDENING,),
        joins=(TEXTS, ALL_BASES),
        booleans=("no", "yes"),
    )
    type_names = dict(zip(ALL_BASES, ("int", "float", "boolean", "char", "charstring")))
    if_heading, else_if_heading, else_heading = "if ({}) do", "", "else do"
    read_statement = "readin({})"

    def declared(self, declaration: m.Declare) -> str:
        return group_if(declaration.sizes) + super().declared(declaration)

    def printing(self, statement: m.Print) -> list[str]:
        decimals = f".f{statement.decimals} " if statement.decimals else ""
        return [f'printout({decimals}{self.show(statement.value)}); printout("\\n")']

    def statement(self, statement: m.Statement) -> None:
        if isinstance(statement, m.Count):
            bounds = " : ".join(map(self.show, statement.bounds))
            heading = f"whilecontrol (int {statement.counter.name} = {bounds})"
            self.block(heading, statement.body, statement)
        else:
            super().statement(statement)

    def parameter(self, parameter: m.Variable) -> str:
        return f"{group_if(parameter.type.shape)}{self.type_of(parameter)} {parameter.name}"

    def heading(self, routine: m.Routine) -> str:
        result = routine.result
        written = group_if(result.shape) + self.type_names[result.base] if result else "empty"
        return f"foo {written} {self.signature(routine)}"

    def entry_heading(self) -> str:
        return "foo empty initializeApp()"
