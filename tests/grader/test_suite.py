"""--suite: every verdict and line of its index is the compiler's own."""

import csv
import json
import unittest

import harness

FLAGS = {"2": "--tokens", "3": "--parse-tree", "4": "--ast", "5": "--symtab", "6": "--check"}


class Suite(harness.TestCase):
    def first_error_line(self, flag, file):
        document = json.loads(self.sarapatel(flag, "--format=json", f"a/b/{file}").stdout)
        errors = [each for each in document["diagnostics"] if each["severity"] == "error"]
        return str(errors[0]["line"]) if errors else ""

    def test_the_index_is_true(self):
        self.assertEqual(self.succeed("--suite=a/b"), "")
        with open(self.folder / "a/b/index.csv", encoding="utf-8") as index:
            rows = list(csv.DictReader(index))
        files = sorted(path.name for path in self.folder.glob("a/b/*.srptl"))
        self.assertEqual(sorted(row["file"] for row in rows), files)
        self.assertEqual({row["stage"] for row in rows}, set(FLAGS))
        for row in rows:
            with self.subTest(row["file"]):
                self.assertEqual(row["verdict"], "refused" if row["line"] else "accepted")
                for flag in FLAGS[row["stage"]], "--check":
                    self.assertEqual(self.first_error_line(flag, row["file"]), row["line"])

    def test_it_overwrites_nothing(self):
        self.succeed("--suite=s", "--messages=pt")
        self.assertIn("Uma cadeia pode ser vazia.", (self.folder / "s/index.csv").read_text())
        self.succeed("--suite=s", "--messages=pt")
        mine = self.write("s/etapa2_reais_certo.srptl", "meu")
        result = self.sarapatel("--suite=s")
        self.assertEqual((result.status, mine.read_text()), (2, "meu"))
        self.assertIn("will not be overwritten", result.stderr)

    def test_wrong_usage(self):
        self.write("file", "")
        for arguments, words in (["--suite=file"], "cannot write"), (
            ["--suite=s", "file"],
            "no file",
        ):
            result = self.sarapatel(*arguments)
            self.assertEqual(result.status, 2)
            self.assertIn(words, result.stderr)


if __name__ == "__main__":
    unittest.main()
