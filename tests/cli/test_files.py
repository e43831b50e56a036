"""Source files as students save them, and files that are no source at all."""

import gzip
import io
import json
import os
import resource
import unittest
import zipfile

import fixtures
import harness

ACCENTED = fixtures.program("\timprima('coração – ótimo'); imprima(total);")
MEBIBYTE = 1024 * 1024


def zipped():
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as writer:
        writer.writestr("ola.srptl", fixtures.HELLO)
    return archive.getvalue()


class Sources(fixtures.TestCase):
    def test_every_way_of_saving_gives_the_same_result(self):
        def result(content):
            self.write("a.srptl", content)
            return self.sarapatel("--tokens", "--check", "a.srptl", env={"LANG": "C"})

        clean = result(ACCENTED)
        self.assertIn("coração – ótimo", clean.stdout)
        self.assertIn("a.srptl:2:38: error", clean.stderr)
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"):
            for line_end in ("\n", "\r\n", "\r"):
                with self.subTest(encoding=encoding, line_end=line_end):
                    text = ACCENTED.rstrip().replace("\n", line_end)
                    self.assertEqual(result(text.encode(encoding)), clean)

    def test_odd_paths(self):
        for name in ("a b.srptl", "ação.SRPTL", "-ola.srptl", "--x.srptl", "plain", '"%s$.txt'):
            with self.subTest(name):
                self.write(name, fixtures.HELLO)
                output = self.succeed("--check", "--format=json", name, env={"LANG": "C"})
                self.assertEqual(json.loads(output)["file"], name)

    def test_a_path_that_is_not_utf8(self):
        name = os.fsdecode(b"p\xe9.srptl")
        self.write(name, fixtures.HELLO)
        output = self.succeed("--check", "--format=json", name)
        self.assertEqual(json.loads(output)["file"], "p\ufffd.srptl")

    def test_files_may_follow_two_dashes(self):
        self.write("--run", fixtures.HELLO)
        result = self.sarapatel("--check", "--", "--run", "mau.srptl")
        self.assertRegex(result.stderr, "^mau.srptl:2:9: error")

    def test_standard_input(self):
        result = self.sarapatel("--check", "-", stdin=fixtures.UNDECLARED.encode("utf-16"))
        self.assertRegex(result.stderr, "^<stdin>:2:9: error")


class NotSources(fixtures.TestCase):
    def test_unreadable(self):
        self.refuse("--check", "nada.srptl", says="cannot read 'nada.srptl': no such file")
        self.refuse("--check", ".", says="it is a folder")

    def test_binary_files_are_named_in_one_line(self):
        for name, content, says in [
            ("a.srptl", b"%PDF-1.7\n1 0 obj\n", "PDF"),
            ("a.srptl", b"{\\rtf1\\ansi imprima(1);}", "RTF"),
            ("a.srptl", zipped(), "ZIP"),
            ("a.docx", zipped(), "Word"),
            ("a.srptl", gzip.compress(b"imprima(1);"), "archive"),
            ("a.srptl", b"\x89PNG\r\n\x1a\n", "image"),
            ("a.srptl", harness.executable().read_bytes(), "compiled program"),
            ("a.srptl", bytes(range(256)), "binary"),
            ("a.srptl", fixtures.HELLO + "\0", "NUL byte on line 4"),
        ]:
            with self.subTest(says):
                self.write(name, content)
                result = self.refuse("--tokens", name, says=f"'{name}' is .*{says}")
                self.assertEqual(result.stderr.count("\n"), 1)

    def test_size_limit(self):
        largest = fixtures.HELLO.encode().ljust(128 * MEBIBYTE)
        self.succeed("--check", "-", stdin=largest)
        self.refuse("--check", "-", stdin=largest + b" ", says="too large.*128 MiB")
        self.refuse("--check", "/dev/zero", says="too large")


@unittest.skipIf(harness.is_sanitized(), "a sanitizer reserves terabytes of address space")
class LittleMemory(fixtures.TestCase):
    def test_a_small_program_needs_no_large_stack(self):
        result = self.limited(resource.RLIMIT_AS, 64 * MEBIBYTE, "--check", "ola.srptl")
        self.assertEqual((result.status, result.stderr), (0, ""))

    def test_running_out_is_said_plainly(self):
        result = self.limited(resource.RLIMIT_AS, 64 * MEBIBYTE, "--check", "/dev/zero")
        self.assertEqual((result.status, result.stderr), (2, "sarapatel: error: out of memory\n"))


if __name__ == "__main__":
    unittest.main()
