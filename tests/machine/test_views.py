"""--bytecode and --desk-check. docs/machine.md shows their text forms, and is run too."""

import json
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
                ("resumed", 7, {"main.a": "0", "v": zeros}, "", ""),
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

    def test_the_manual_explains_each_instruction_and_the_golden_programs_use_it(self):
        source = (harness.ROOT / "codegen/bytecode/opcodes.def").read_text()
        names = {name.lower() for name in re.findall(r'OPCODE\((\w+), "', source)}
        manual = (harness.ROOT / "docs/machine.md").read_text()
        self.assertEqual({name for name in names if not re.search(f"`{name}[` ]", manual)}, set())
        programs = harness.programs_in(harness.ROOT / "tests/programs")
        listing = self.sarapatel("--bytecode", *programs).stdout
        self.assertEqual(names - set(re.findall(r"^ +\d+  (\w+)", listing, re.M)), {"step"})


if __name__ == "__main__":
    unittest.main()
