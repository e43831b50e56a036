"""--bytecode and --desk-check. docs/machine.md shows their text forms, and is run too."""

import json
import os
import re
import unittest

import harness

SWAP = """proc troca(int a, int b) {
    int c = a; a = b; b = c;
}
fun int main() {
    int a, v[20];
    read(a);
    troca(a, v[15]);
    for (int i : (0, 2)) { print("%d\\n", v[15]); }
    v[15] = 1 / a;
}
"""


class Views(harness.TestCase):
    def rows(self, name, *options, **more):
        result = self.sarapatel("--desk-check", "--format=json", name, *options, **more)
        document = json.loads(result.stdout)
        for row in document["rows"]:
            row["changes"] = {
                document["columns"][each["column"]]: each.get("value") for each in row["changes"]
            }
        return result.status, document

    def test_each_row_has_what_it_changed_read_and_printed(self):
        self.write("p.sft", SWAP)
        status, document = self.rows("p.sft", stdin="7")
        zeros = "0, " * 10 + "..."
        self.assertEqual(
            [
                (r["kind"], r["line"], r["changes"], r["read"], r["printed"])
                for r in document["rows"]
            ],
            [
                ("call", 4, {}, "", ""),
                ("statement", 5, {"main.a": "0"}, "", ""),
                ("statement", 5, {"v": zeros}, "", ""),
                ("statement", 6, {"main.a": "7"}, "7", ""),
                ("statement", 7, {}, "", ""),
                ("call", 1, {"troca.a": "7", "b": "0"}, "", ""),
                ("statement", 2, {"c": "7"}, "", ""),
                ("statement", 2, {"troca.a": "0"}, "", ""),
                ("statement", 2, {"b": "7"}, "", ""),
                ("return", 3, {}, "", ""),
                ("resumed", 7, {"main.a": "0", "v": "[15] = 7"}, "", ""),
                ("statement", 8, {"i": "0"}, "", ""),
                ("statement", 8, {}, "", "7\n"),
                ("statement", 8, {"i": "1"}, "", ""),
                ("statement", 8, {}, "", "7\n"),
                ("statement", 8, {"i": "2"}, "", ""),
                ("statement", 9, {}, "", ""),
            ],
        )
        self.assertEqual((status, document["fault"]["line"], document["diagnostics"]), (70, 9, []))

    def test_an_unassigned_variable_and_a_far_element(self):
        self.write("p.srptl", ">> procedimento: p() comece var: real[99] v; v[50] << 1,5; termine")
        changes = [row["changes"] for row in self.rows("p.srptl")[1]["rows"]]
        self.assertEqual(changes, [{}, {"v": None}, {"v": "[50] = 1,5"}, {}])

    def values_of(self, column, name, source, **more):
        self.write(name, source)
        rows = self.rows(name, **more)[1]["rows"]
        return [row["changes"][column] for row in rows if column in row["changes"]]

    def test_a_changed_element_is_shown_wherever_it_is(self):
        source = """>> procedimento: p() comece
            var: inteiro[4][4] m << [i | [j | 0]];
            m[3][2] << 77;
            m[3][2] << 77;
            m[2] << [j | se (j = 0) 0 senao j];
            m << [i | [j | se (i * j = 9) 5 senao m[i][j]]];
            m[0][1] << 8;
            m << [i | [j | se (i = 0) m[i][j] senao -1]];
        termine"""
        values = self.values_of("m", "p.srptl", source)
        self.assertEqual(
            values[1:6],
            [
                "[3][2] = 77",
                "[3][2] = 77",
                "[2][1] = 1, [2][2] = 2, [2][3] = 3",
                "[3][3] = 5",
                "[[0 | 8 | 0 | 0] | [0 | 0 | 0 | 0] | [0 | 1 | ...] | ...]",
            ],
        )
        self.assertRegex(values[6], r"^\[1\]\[0\] = -1, .* \[3\]\[1\] = -1, \.\.\.$")

    def test_elements_changed_by_reference_or_together(self):
        source = """proc set(string a) { a = "new"; }
            proc both(string w[]) { w[13] = "x"; w[2] = "y"; }
            fun int main() { string v[20]; set(v[15]); both(v); }"""
        self.assertEqual(
            self.values_of("v", "p.sft", source)[1:], ["[15] = new", "[2] = y, [13] = x"]
        )
        source = "fun int main() { int v[2000000]; read(v[1999999], v[10], v[10]); }"
        self.assertEqual(
            self.values_of("v", "p.sft", source, stdin="7 8 9")[1:], ["[1999999] = 7, [10] = 9"]
        )

    def test_a_real_is_not_rounded(self):
        source = "func void main():\n float f = 0.001\n f = f * 2\nend\n"
        self.assertEqual(self.values_of("f", "p.sapp", source), ["0.001", "0.002"])

    def test_a_nul_does_not_hide_the_elements_after_it(self):
        source = "pgm main { char v[2]; v[1] = 'a'; } end_pgm"
        self.assertRegex(self.values_of("v", "p.rr", source)[-1], r"\\0, a")

    def test_no_two_columns_have_one_heading(self):
        source = "int a;\nfun int main() { int a;\n if (true) { int a; if (true) { int a; } } }"
        self.write("p.sft", source)
        self.assertEqual(
            self.rows("p.sft")[1]["columns"], ["a", "main.a:2", "main.a:3:18", "main.a:3:37"]
        )

    def test_a_caller_has_its_values_again_after_a_recursive_call(self):
        source = """fun int fib(int n) { if (n < 2) { return n; } return fib(n - 1) + fib(n - 2); }
            fun int main() { return fib(3); }"""
        self.write("p.sft", source)
        rows = [row for row in self.rows("p.sft")[1]["rows"] if row["changes"]]
        self.assertEqual(
            " ".join(f"{row['kind']}{row['changes']['n']}" for row in rows),
            "call3 call2 call1 resumed2 call0 resumed2 resumed3 call1 resumed3",
        )

    def test_a_statement_that_is_cut_is_marked(self):
        self.write("p.srptl", ">> procedimento: p() comece\nimprima(1\n+ 2);\ntermine")
        texts = [row["text"] for row in self.rows("p.srptl")[1]["rows"]]
        self.assertEqual(texts[1:], ["imprima(1 ...", "termine"])
        self.assertIn("imprima(1 ...", self.succeed("--desk-check", "p.srptl"))

    def test_long_texts_keep_their_start_and_end(self):
        source = """pgm main {
            string s, v[3]; int i;
            repeat i from 1 to 3 { s = s + "%s" + i; print("<" + s + ">"); }
            v[0] = s; v[2] = s; v[1] = "middle";
        } end_pgm"""
        self.write("p.rr", source % ("é" * 1000))
        table = self.succeed("--desk-check", "p.rr")
        self.assertIn(f"<{'é' * 1000}1{'é' * 1000}2>", table)
        self.assertRegex(table, r"<é+1é+\.\.\.+é+2é+3>")
        self.assertIn("[1] = middle", table)

    def test_the_table_has_a_limit_of_its_own(self):
        for statement, rows in ("", "1000000"), (f"imprima('{'x' * 4000}');", r"6\d{4}"):
            self.write(
                "p.srptl", f">> procedimento: p() enquanto (verdade) comece {statement} termine"
            )
            with open(os.devnull, "w") as nowhere:
                result = self.sarapatel(
                    "--desk-check", "--max-steps=10000000", "p.srptl", stdout=nowhere
                )
            self.assertEqual(result.status, 70)
            self.assertRegex(result.stderr, f"stops at {rows} rows, which is all that it can hold")

    def test_an_endless_loop_is_cut_short(self):
        self.write("p.srptl", ">> procedimento: p() enquanto (verdade) imprima('<\\n>');")
        for options, rows in ([], 1000), (["--max-steps=3000"], 3000):
            status, document = self.rows("p.srptl", *options)
            self.assertEqual((status, len(document["rows"])), (70, rows))
            self.assertIn("--max-steps", document["fault"]["message"])
        result = self.sarapatel("--desk-check", "p.srptl", "-o", "table")
        self.assertEqual((result.status, result.stdout), (70, ""))
        self.assertEqual((self.folder / "table").read_text().count("\n"), 1001)

    def test_a_program_with_errors_has_no_table(self):
        self.write("p.srptl", ">> procedimento: p() imprima(x);")
        result = self.sarapatel("--desk-check", "--bytecode", "--format=json", "p.srptl")
        self.assertEqual(set(json.loads(result.stdout)), {"file", "diagnostics", "truncated"})

    def test_the_listing_as_json(self):
        self.write("p.sft", SWAP)
        code = json.loads(self.succeed("--bytecode", "--format=json", "p.sft"))["bytecode"]
        load = {"routine": "troca", "line": 2, "op": "load", "operands": ["c", "a"]}
        self.assertIn(load, code)

    def test_each_instruction_is_explained_and_the_golden_programs_use_it(self):
        source = (harness.ROOT / "codegen/bytecode/opcodes.def").read_text()
        names = {name.lower() for name in re.findall(r'OPCODE\((\w+), "', source)}
        self.assertEqual(len(re.findall(r"^OPCODE\(.*\) +// \S", source, re.M)), len(names))
        programs = harness.programs_in(harness.ROOT / "tests/programs")
        listing = self.sarapatel("--bytecode", *programs).stdout
        self.assertEqual(names - set(re.findall(r"^ +\d+  (\w+)", listing, re.M)), {"step"})


if __name__ == "__main__":
    unittest.main()
