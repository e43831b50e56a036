"""gdb follows a program that was built with --debug."""

import re
import unittest

import harness

SOURCE = """funcao: inteiro dobro(inteiro n)
    2 * n
>> procedimento: principal() comece
    const: inteiro base << 20;
    var: real sobra << 1,5;
    var: inteiro total << dobro(base);
    total << total + 1;
    total << total + 1;
    imprima(total);
termine
"""


class DebuggingTest(harness.TestCase):
    def test_every_line_and_every_variable(self):
        harness.require("gdb")
        self.write("p.srptl", SOURCE)
        commands = ["break p.srptl:4", "run", *["next"] * 5, "info locals"]
        for compiler in "gcc", "clang":
            with self.subTest(compiler):
                harness.require(compiler)
                self.assertEqual(self.sarapatel("--debug", f"--cc={compiler}", "p.srptl").status, 0)
                shown = self.execute(
                    "gdb", "-batch", *(f"-ex={each}" for each in commands), "p"
                ).stdout
                self.assertEqual(re.findall(r"^(\d+)\t", shown, re.M), list("456789"))
                self.assertIn("base = 20\nsobra = 1.5\ntotal = 42\n", shown)


if __name__ == "__main__":
    unittest.main()
