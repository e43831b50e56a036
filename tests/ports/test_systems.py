"""Another C library, and another byte order."""

import json
import shlex
import sys
import unittest

import golden
import harness


class Musl(harness.TestCase):
    def setUp(self):
        super().setUp()
        harness.require("musl-gcc")

    def test_the_sources_compile(self):
        entries = json.loads((harness.BUILD / "compile_commands.json").read_bytes())
        commands = {
            harness.BUILD / each["file"]: shlex.split(each["command"])
            for each in entries
            if not each["output"].startswith("tests/")
        }

        def check(path):
            options = [word for word in commands[path] if word.startswith(("-I", "-D", "-isystem"))]
            strict = ["-std=c11", "-Wall", "-Werror", "-Wno-unused-function", "-fsyntax-only"]
            result = self.execute("musl-gcc", *strict, *options, path, cwd=harness.BUILD)
            return [result.stderr] if result.status else []

        self.assert_all_pass(check, list(commands))

    @unittest.skipIf(harness.is_sanitized(), "the sanitizers need glibc")
    def test_emitted_c_runs(self):
        self.assert_all_pass(
            lambda path: golden.check_run(path, golden.expectations_of(path), compiler="musl-gcc"),
            harness.programs_in(harness.SAMPLES),
        )


class ByteOrder(harness.TestCase):
    def test_a_catalogue_of_either_order_is_read(self):
        self.write(
            "main.c",
            """#include "support/messages.c"
            int main(void) { return strcmp(translate(LOCALE_PORTUGUESE, "warning"), "aviso"); }""",
        )
        (self.folder / "po").mkdir()
        glib = self.do("pkg-config", "--cflags", "glib-2.0").split()
        texts = harness.ROOT / "po/pt_BR.po"
        for order in "big", "little":
            with self.subTest(order):
                self.do("msgfmt", f"--endianness={order}", "-o", "sarapatel.mo", texts)
                self.do(
                    sys.executable,
                    harness.ROOT / "support/embed.py",
                    "po/catalogue.h",
                    "sarapatel.mo",
                )
                self.do("cc", "-I.", f"-I{harness.ROOT}", *glib, "main.c")
                self.do("./a.out")


class Harness(harness.TestCase):
    def test_a_check_of_no_cases_fails(self):
        self.assertRaises(AssertionError, self.assert_all_pass, lambda case: [], [])


if __name__ == "__main__":
    unittest.main()
