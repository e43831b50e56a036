"""The limits of docs/limits.md, just under and just over, in each language."""

import resource
import shutil
import subprocess
import unittest

import harness
from large_programs import ALBIREO, DIALECTS, RD, SAPPHIRE, SARAPATEL, SOFTY

DUMPS = ["--tokens", "--trace", "--parse-tree", "--typed", "--symtab", "--emit-c"]
MAX_TREE_HEIGHT = 10_000
MAX_PARSER_DEPTH = 100_000
# The levels and stack entries that the routine and the statement around an expression take.
AROUND = 20
# An optimising compiler takes seconds over a routine of this size, and tcc takes none.
QUICK_CC = harness.strict_cc("tcc") if shutil.which("tcc") else "cc -O0"


def cap_memory():
    # AddressSanitizer reserves terabytes that it never touches.
    if not harness.is_sanitized():
        resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))


class Limits(harness.TestCase):
    def works(self, dialect, source, output, dumps=DUMPS, cc=QUICK_CC):
        with self.subTest(dialect.extension, cc=cc):
            file = self.write(f"large.{dialect.extension}", source)
            self.succeed(*dumps, file, stdout=subprocess.DEVNULL)
            self.assertEqual(self.succeed("--run", f"--cc={cc}", file, stdin="1\n"), str(output))
            self.assertEqual(self.succeed("--interpret", file, stdin="1\n"), str(output))

    def is_refused(self, dialect, source, code, stages=("--emit-c",)):
        file = self.write(f"large.{dialect.extension}", source)
        for stage in stages:
            with self.subTest(dialect.extension, stage=stage):
                result = self.sarapatel(
                    stage, file, stdout=subprocess.DEVNULL, preexec_fn=cap_memory
                )
                self.assertEqual(result.status, 1, result.stderr)
                self.assertEqual(result.stderr.count(": error: "), 1, result.stderr)
                self.assertIn(f"[{code}]", result.stderr)
                self.assertLess(len(result.stderr), 1000)

    def test_sum(self):
        terms = MAX_TREE_HEIGHT - AROUND
        for each in DIALECTS:
            self.works(each, each.sum(terms), terms)
            self.is_refused(each, each.sum(MAX_TREE_HEIGHT + 1), "E0208")

    def test_tallest_tree_in_each_format(self):
        terms = MAX_TREE_HEIGHT - AROUND
        self.works(SARAPATEL, SARAPATEL.sum(terms), terms, ["--format=json", *DUMPS])
        self.works(
            SARAPATEL, SARAPATEL.sum(terms), terms, ["--format=dot", "--parse-tree", "--ast"]
        )
        self.is_refused(SARAPATEL, SARAPATEL.sum(MAX_TREE_HEIGHT + 1), "E0208", DUMPS[1:])

    def test_else_if_chain(self):
        for each in DIALECTS:
            levels_per_branch = 2 if each is ALBIREO else 1
            most = MAX_TREE_HEIGHT // levels_per_branch
            self.works(each, each.else_if_chain(most - AROUND), most - AROUND)
            self.is_refused(each, each.else_if_chain(most + 1), "E0208")

    def test_nested_blocks(self):
        most = MAX_TREE_HEIGHT // 2  # a level for the `if` and one for its block
        for each in DIALECTS:
            self.works(each, each.blocks(most - AROUND), most - AROUND)
            self.is_refused(each, each.blocks(most + 1), "E0208")

    def test_parentheses(self):
        for each in DIALECTS:
            self.works(each, each.nested_sum(200), 200)
            self.works(each, each.parentheses(MAX_PARSER_DEPTH - AROUND), 1, ["--typed"])
            self.is_refused(each, each.parentheses(MAX_PARSER_DEPTH), "E0208")
            refusal = self.sarapatel("--check", f"large.{each.extension}").stderr
            self.assertIn(f"the limit is {MAX_PARSER_DEPTH} symbols", refusal)
            self.is_refused(each, each.with_body(each.assign % ("(" * 1_000_000)), "E0208")

    def test_long_comment_and_string(self):
        for each in DIALECTS:
            self.works(each, each.long_comment(8 << 20), 1)
            self.works(each, each.long_string(100 << 10), "s" * (100 << 10) + "1")

    def test_other_c_compilers_take_what_is_emitted(self):
        harness.require("gcc", "clang")
        for source, output in [
            (SARAPATEL.sum(5000), 5000),
            (SARAPATEL.else_if_chain(1000), 1000),
            (SARAPATEL.blocks(300), 300),
            (SARAPATEL.nested_sum(300), 300),
            (SARAPATEL.long_string(100 << 10), "s" * (100 << 10) + "1"),
        ]:
            for cc in ("gcc", "clang"):
                strict = f"{cc} -O0 -std=c11 -Wall -Wextra -pedantic -Werror"
                self.works(SARAPATEL, source, output, ["--check"], strict)

    def test_a_million_lines(self):
        """One statement in a hundred lines keeps this cheap; bench/run has dense programs."""
        for each in DIALECTS:
            self.works(each, each.lines(1_000_000, spacing=100), 7)

    def test_a_million_statements(self):
        harness.require("tcc")
        self.works(SARAPATEL, SARAPATEL.lines(1_000_000, spacing=1), 7, ["--check"])

    def test_name_length(self):
        for each, most in (SAPPHIRE, 30), (RD, 25), (SOFTY, 31):
            self.works(each, each.sum(2).replace("x", "x" * most), 2)
            self.is_refused(each, each.sum(2).replace("x", "x" * (most + 1)), "E0108")
        for each in SARAPATEL, ALBIREO:
            self.works(each, each.sum(2).replace("x", "x" * 10_000), 2)

    def test_dimensions(self):
        def program(rank):
            element = "m" + "[0]" * rank
            body = f"var: inteiro{'[1]' * rank} m; {element} << 7; x << {element} + x;"
            return SARAPATEL.with_body(body)

        self.works(SARAPATEL, program(16), 8)
        self.is_refused(SARAPATEL, program(17), "E0436")

    def test_decimals(self):
        for each, statement in [
            (SAPPHIRE, "float f = 0.5\nshow(%d.f)"),
            (SOFTY, 'print("%%.%df", 0.5);'),
            (ALBIREO, "printout(.f%d 0.5);"),
        ]:
            self.works(each, each.with_body(statement % 100), "0.5" + "0" * 99 + "1")
            self.is_refused(each, each.with_body(statement % 101), "E0444")


if __name__ == "__main__":
    unittest.main()
