"""Programs that are large in one way, in each language. Each reads the number 1 into x."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Dialect:
    """How a language spells a few statements; `%s` is where their parts go."""

    extension: str
    program: str
    comment: str
    assign: str
    print_number: str
    print_text: str
    when: str
    else_when: str
    end: str
    # Albireo has no else-if, so each `else` opens a block.
    end_else: str = ""

    def with_body(self, body):
        return self.program % f"{body}\n{self.print_number % 'x'}"

    def sum(self, terms):
        return self.with_body(self.assign % " + ".join(["x"] * terms))

    def parentheses(self, depth):
        return self.with_body(self.assign % ("(" * depth + "x" + ")" * depth))

    def nested_sum(self, depth):
        return self.with_body(self.assign % ("(x + " * depth + "0" + ")" * depth))

    def else_if_chain(self, branches):
        """Only the last branch is taken."""
        heads = [self.when, *[self.else_when] * (branches - 1)]
        chain = "\n".join(
            f"{head % (branches - n)}\n{self.assign % (n + 1)}\n{self.end}"
            for n, head in enumerate(heads)
        )
        return self.with_body(chain + self.end_else * (branches - 1))

    def blocks(self, depth):
        opening, closing = f"{self.when % 1}\n", f"\n{self.end}"
        return self.with_body(opening * depth + self.assign % depth + closing * depth)

    def long_comment(self, size):
        return self.with_body(self.comment % ("c" * size))

    def long_string(self, size):
        return self.with_body(self.print_text % ("s" * size))

    def lines(self, count, spacing):
        return self.with_body((self.assign % 7 + "\n" * spacing) * (count // spacing))


SARAPATEL = Dialect(
    extension="srptl",
    program=">> procedimento: principal() comece\nvar: inteiro x << leia();\n%s\ntermine\n",
    comment="{ %s }",
    assign="x << %s;",
    print_number="imprima(%s);",
    print_text="imprima('%s');",
    when="se (x = %s) comece",
    else_when="senao se (x = %s) comece",
    end="termine",
)
SAPPHIRE = Dialect(
    extension="sapp",
    program="func void main():\nint x\ninput(x)\n%s\nend\n",
    comment="@ %s",
    assign="x = %s",
    print_number="show(%s)",
    print_text='show("%s")',
    when="if x == %s:",
    else_when="elif x == %s:",
    end="end",
)
BRACES = {"comment": "// %s", "assign": "x = %s;", "end": "}"}
RD = Dialect(
    extension="rr",
    program="pgm main {\nint x; read(x);\n%s\n} end_pgm\n",
    print_number="print(%s);",
    print_text='print("%s");',
    when="if (x == %s) {",
    else_when="else if (x == %s) {",
    **BRACES,
)
SOFTY = Dialect(
    extension="sft",
    program="fun int main() {\nint x; read(x);\n%s\n}\n",
    print_number='print("%%d", %s);',
    print_text='print("%s");',
    when="if (x == %s) {",
    else_when="ceif (x == %s) {",
    **BRACES,
)
ALBIREO = Dialect(
    extension="alb",
    program="foo empty initializeApp() {\nint x; readin(x);\n%s\n}\n",
    print_number="printout(%s);",
    print_text='printout("%s");',
    when="if (x == %s) do {",
    else_when="else do { if (x == %s) do {",
    end_else="}",
    **BRACES,
)
DIALECTS = [SARAPATEL, SAPPHIRE, RD, SOFTY, ALBIREO]
