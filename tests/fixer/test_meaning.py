"""--fix loses no comment, and where it ends with status 0 it keeps the meaning of each operator.

Each operator of our five languages, C and Python goes into random statements of each language, in
every form, with comments between the tokens. $SEED and $ROUNDS choose other and more statements.
"""

import json
import math
import operator
import os
import re
import unittest
from random import Random

import harness

# A program that prints its three variables, and a statement that tests a condition.
FRAMES = {
    "srptl": (
        ">> procedimento: p() comece\n    var: inteiro a << {a}; var: inteiro b << {b};\n"
        "    var: inteiro r << 0;\n    {code}\n"
        "    imprima(a); imprima(' '); imprima(b); imprima(' '); imprima(r);\ntermine\n",
        "se ( @ ) r << 1 ;",
    ),
    "sapp": (
        "func void main():\n    int a = {a}, b = {b}, r = 0\n    {code}\n"
        '    show(a & " " & b & " " & r)\nend\n',
        "if @ : \n r = 1 \n end",
    ),
    "rr": (
        "pgm\nmain {{\n    int a = {a}, b = {b}, r = 0;\n    {code}\n"
        '    print(a + " " + b + " " + r);\n}}\nend_pgm\n',
        "if ( @ ) r = 1 ;",
    ),
    "sft": (
        "fun int main() {{\n    int a = {a}, b = {b}, r = 0;\n    {code}\n"
        '    print("%d %d %d", a, b, r);\n}}\n',
        "if ( @ ) { r = 1 ; }",
    ),
    "alb": (
        "foo empty initializeApp() {{\n    int a = {a}, b = {b}, r = 0;\n    {code}\n"
        '    printout(a + " " + b + " " + r);\n}}\n',
        "if ( @ ) do { r = 1 ; }",
    ),
}
COMMENTS = {"srptl": ["{ # }", "-- #\n"], "sapp": ["@ #\n"]}


def quotient(a, b):
    return math.trunc(a / b)


def unknown(*_):
    raise ValueError("no fix can have this meaning")


# Each spelling has a precedence and a meaning. Where the languages disagree, none is right.
BINARY = {
    spelling: (precedence, meaning)
    for spellings, precedence, meaning in [
        ("|| or ou", 1, lambda a, b: a or b),
        ("&& and e", 2, lambda a, b: a and b),
        ("== = ===", 4, operator.eq),
        ("!= <>", 4, operator.ne),
        ("<", 5, operator.lt),
        ("<=", 5, operator.le),
        (">", 5, operator.gt),
        (">=", 5, operator.ge),
        ("+", 7, operator.add),
        ("-", 7, operator.sub),
        ("*", 8, operator.mul),
        ("/ div", 8, quotient),
        ("//", 8, operator.floordiv),
        ("% mod", 8, lambda a, b: a - b * quotient(a, b)),
        ("**", 10, operator.pow),
        ("^ & | << >> :: in is -> . ? :=", 6, unknown),
    ]
    for spelling in spellings.split()
}
NEGATIONS = ["!", "not", "nao"]
STEPS = {"++": 1, "--": -1}
OPERATORS = [*BINARY, *NEGATIONS, *STEPS, "~"]


class Evaluator:
    """Precedence climbing. A negation takes a whole comparison, and a sign takes a power."""

    def __init__(self, tokens, variables):
        self.tokens, self.variables = [*tokens, None], variables

    def operand(self):
        token = self.tokens.pop(0)
        if token in NEGATIONS:
            return not self.expression(3)
        if token in ("-", "~"):
            return -self.expression(9)
        if token == "(":
            value = self.expression()
            return value if self.tokens.pop(0) == ")" else unknown()
        return self.variables[token] if token in self.variables else int(token)

    def expression(self, least=0):
        left = self.operand()
        while self.tokens[0] in BINARY and BINARY[self.tokens[0]][0] >= least:
            precedence, meaning = BINARY[self.tokens.pop(0)]
            left = meaning(left, self.expression(precedence + 1))
        return left


def value_of(code, variables):
    evaluator = Evaluator(code.split(), variables)
    value = evaluator.expression()
    return value if evaluator.tokens == [None] else unknown()


def meaning_of(kind, code, variables):
    """What the program must print; None if it has no meaning that a fix could keep."""
    try:
        if kind != "statement":
            variables["r"] = int(value_of(code, variables))
        elif step := STEPS.get(code.strip("a ")):
            variables["a"] += step
        elif not code.startswith("//"):  # that is a comment
            name, assignment, value = code.split(" ", 2)
            is_plain = assignment in ("=", ":=")
            code = value if is_plain else f"a {assignment[:-1]} ( {value} )"
            variables[name] = value_of(code, variables)
    except (ValueError, TypeError, ZeroDivisionError):
        return None
    return "{a} {b} {r}".format(**variables)


def uses_of(op, random):
    """Yields (kind, code) for each form of the operator."""
    left = random.choice(["a", "a", "- a", "3 * a", "3 - a", "3 * - a"])
    right = random.choice(["b", "b", "2", "b + 1", "b * 2"])
    test, other = random.sample(["a > b", "a >= 3", "b > 1", "1 > 2", "2 > 1"], 2)
    negation, joiner = random.choice(NEGATIONS), random.choice(["&&", "||"])
    yield "value", f"{left} {op} {right}"
    yield "condition", f"{left} {op} {right}"
    yield "condition", f"{left} {op} {right} > 2"
    yield "condition", f"{test} {op} {other}"
    yield "condition", f"{test} {op} {other} {joiner} 1 > b"
    yield "statement", f"a {op}= {right}"
    for kind in "value", "condition":
        yield kind, f"{op} a" + " > b" * (kind == "condition")
        yield kind, f"a {op}" + " > b" * (kind == "condition")
    yield "condition", f"{op} ( {test} )"
    yield "statement", f"{op} a"
    yield "statement", f"a {op}"
    yield "condition", f"a {negation} {op} b"
    yield "condition", f"{negation} ( a {op} b )"


def write_statement(extension, kind, code):
    gets, end = {"srptl": ("<<", " ;"), "sapp": ("=", "")}.get(extension, ("=", " ;"))
    if kind == "condition":
        return FRAMES[extension][1].replace("@", code)
    return (f"r {gets} {code}" if kind == "value" else code) + end


def spoil(extension, statement, random):
    """Glues the steps to their operands, and sometimes adds comments or drops the last `;`."""
    statement = re.sub(r" (\+\+|--)(?! a)|(\+\+|--) (?=a)", r"\1\2", statement)
    tokens = statement.split(" ")
    if random.random() < 0.3:
        for index in random.sample(range(len(tokens)), min(len(tokens), 2)):
            comment = random.choice(COMMENTS.get(extension, ["// #\n"]))
            tokens[index] += " " + comment.replace("#", f"the remark{index}")
    elif random.random() < 0.3 and tokens[-1] == ";":
        tokens.pop()
    return " ".join(tokens)


class Meaning(harness.TestCase):
    def names_without_errors(self, names):
        reports = self.sarapatel("--check", "--format=json", *names).stdout.splitlines()
        return {
            name
            for name, report in zip(names, map(json.loads, reports), strict=True)
            if all(each["severity"] != "error" for each in report["diagnostics"])
        }

    def write_programs(self, extension, random):
        """Each file's text and output. One that needs no fix means what its language says."""
        programs = {}
        for op in OPERATORS * int(os.environ.get("ROUNDS", "1")):
            for kind, code in uses_of(op, random):
                variables = {"a": random.randint(2, 9), "b": random.randint(2, 4), "r": 0}
                name = f"p{len(programs)}.{extension}"
                statement = write_statement(extension, kind, code)
                frame = FRAMES[extension][0]
                self.write(name, frame.format(code=statement, **variables))
                text = frame.format(code=spoil(extension, statement, random), **variables)
                programs[name] = text, meaning_of(kind, code, variables)
        native = self.names_without_errors(list(programs))
        for name, (text, _) in programs.items():
            self.write(name, text)
        return programs, native | self.names_without_errors(list(programs))

    def test_operators_and_comments(self):
        random = Random(int(os.environ.get("SEED", "1")))
        for extension in FRAMES:
            programs, native = self.write_programs(extension, random)
            self.sarapatel("--fix", "--write", *programs)
            mended = self.names_without_errors(list(programs)) - native
            self.assertGreater(len(mended), 10)
            for name, (text, output) in programs.items():
                fixed = (self.folder / name).read_text(encoding="utf-8")
                with self.subTest(text=text, fixed=fixed):
                    remarks = (re.findall(r"the remark\d+", each) for each in (text, fixed))
                    self.assertEqual(*remarks)
                    if name in mended:
                        self.assertEqual(self.sarapatel("--interpret", name).stdout, output)


if __name__ == "__main__":
    unittest.main()
