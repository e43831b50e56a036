"""Which stages run, in what order, and on how many files."""

import json
import resource
import unittest

import fixtures
import harness

EXECUTABLES = {
    "tokens": "--tokens",
    "parse": "--parse-tree",
    "ast": "--ast",
    "symtab": "--symtab",
    "check": "--check",
    "codegen": "--emit-c",
}
IN_ORDER = ["--tokens", "--trace", "--parse-tree", "--ast", "--symtab", "--emit-c"]


class Stages(fixtures.TestCase):
    def test_each_executable_is_its_flag(self):
        for name, flag in EXECUTABLES.items():
            for file in ("ola.srptl", "mau.srptl"):
                result = self.execute(harness.executable(f"sarapatel-{name}"), file)
                self.assertEqual(result, self.sarapatel(flag, file))

    def test_flags_combine_in_pipeline_order(self):
        apart = [self.succeed(flag, "ola.srptl") for flag in IN_ORDER]
        self.assertEqual(self.succeed(*reversed(IN_ORDER), "ola.srptl"), "\n".join(apart))

    def test_a_refinement_implies_its_stage(self):
        for stage, refinement, *files in [
            ("--ast", "--typed", "ola.srptl"),
            ("--symtab", "--snapshots", "ola.srptl"),
            ("--grammar", "--states"),
        ]:
            refined = self.succeed(refinement, *files)
            self.assertEqual(refined, self.succeed(stage, refinement, *files))
            self.assertNotEqual(refined, self.succeed(stage, *files))

    def test_a_stage_needs_only_those_before_it(self):
        self.write("torto.srptl", fixtures.UNPARSED)
        self.assertIn("imprima", self.succeed("--tokens", "torto.srptl"))
        self.assertIn("total", self.succeed("--ast", "mau.srptl"))
        for flag, file, shows in [
            ("--trace", "torto.srptl", True),
            ("--ast", "torto.srptl", False),
            ("--symtab", "torto.srptl", False),
            ("--typed", "mau.srptl", True),
            ("--symtab", "mau.srptl", True),
            ("--emit-c", "mau.srptl", False),
            ("--run", "mau.srptl", False),
        ]:
            result = self.sarapatel(flag, file)
            self.assertEqual((result.status, bool(result.stdout)), (1, shows), flag)

    def test_every_stage_reports_and_each_error_appears_once(self):
        self.write("a.srptl", fixtures.program("imprima(total);", "imprima(1 +);", "imprima(0b2);"))
        checked = self.sarapatel("--check", "a.srptl").stderr
        self.assertRegex(checked, r"(?s)^a.srptl:2:.*\[E03.*:3:.*\[E02.*:4:.*\[E01")
        self.assertEqual(self.sarapatel(*IN_ORDER, "a.srptl").stderr, checked)

    def test_one_bad_file_does_not_stop_the_rest(self):
        result = self.sarapatel("--symtab", "nada.srptl", "mau.srptl", "ola.srptl")
        self.assertEqual(result.status, 2)
        self.assertRegex(result.stdout, r"(?s)^==> mau.srptl <==\n\S.*\n\n==> ola.srptl <==\n")
        self.assertEqual(self.sarapatel("--check", "mau.srptl", "ola.srptl").status, 1)

    def test_werror(self):
        self.write("a.srptl", fixtures.WARNS)
        for options, status, label in [([], 0, "warning"), (["--werror"], 1, "error")]:
            result = self.sarapatel("--check", "a.srptl", *options)
            self.assertEqual(result.status, status)
            self.assertRegex(result.stderr, rf"^a.srptl:2:14: {label}: .* \[W")

    def test_errors_stop_at_fifty(self):
        for count in (50, 51):
            source = fixtures.program(*(f"imprima(x{i});" for i in range(count)))
            said = self.sarapatel("--check", "-", stdin=source).stderr
            self.assertEqual(said.count(": error: "), 50)
            self.assertEqual("stopped after 50 errors" in said, count > 50)

    def test_a_tree_past_the_limit_is_not_dumped(self):
        source = fixtures.program("imprima(1" + " + 1" * 20_000 + ");")
        result = self.sarapatel("--trace", "--parse-tree", "-", stdin=source)
        self.assertEqual((result.status, result.stdout), (1, ""))
        self.assertIn("E0208", result.stderr)

    def test_a_tall_tree_needs_no_help_from_the_system_stack(self):
        self.write("a.srptl", fixtures.program("imprima(leia()" + " + 1" * 5000 + ");"))
        result = self.limited(resource.RLIMIT_STACK, 256 * 1024, "--emit-c", "a.srptl")
        self.assertEqual((result.status, result.stderr), (0, ""))


class Json(fixtures.TestCase):
    def documents(self, *arguments):
        result = self.sarapatel("--format=json", *arguments)
        return [json.loads(line) for line in result.stdout.splitlines()], result

    def test_combined_stages_share_a_document(self):
        (document,), _ = self.documents(*IN_ORDER, "ola.srptl")
        self.assertLessEqual({"tokens", "parse_tree", "tree", "symbols"}, document.keys())
        self.assertEqual(document["c"], self.succeed("--emit-c", "ola.srptl"))

    def test_a_file_that_does_not_parse_has_a_document_too(self):
        self.write("torto.srptl", fixtures.UNPARSED)
        (bad, good), result = self.documents("--ast", "torto.srptl", "ola.srptl")
        self.assertEqual((len(bad["diagnostics"]), "tree" in bad), (1, False))
        self.assertEqual((len(good["diagnostics"]), "tree" in good), (0, True))
        self.assertIn("torto.srptl:2:", result.stderr)

    def test_check_has_notes_and_a_replacement_that_mends(self):
        lines = ["var: inteiro total << 1;", "imprima('é'); imprima(Falso); imprima(total);"]
        self.write("a.srptl", fixtures.program(*lines))
        (document,), result = self.documents("--check", "a.srptl")
        self.assertEqual((result.status, result.stderr), (1, ""))
        (error,) = document["diagnostics"]
        place = {"line": 3, "column": 23, "end_line": 3, "end_column": 28}
        self.assertLessEqual(
            ({"severity": "error", "code": "E0301"} | place).items(), error.items()
        )
        self.assertEqual([note["line"] for note in error["notes"]], [3])
        self.assertEqual(error["replacement"], {"text": "falso"} | place)


if __name__ == "__main__":
    unittest.main()
