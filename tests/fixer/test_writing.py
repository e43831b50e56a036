"""--write, the usage of --fix, and files whose name shows no language."""

import unittest

import harness

WRONG = '-- ação – 1\n>> procedimento: p()\n    imprima("é")\n'
RIGHT = "-- ação – 1\n>> procedimento: p()\n    imprima('é');\n"
SAPPHIRE = 'func void main():\n    show("oi")\nend\n'


class Writing(harness.TestCase):
    def test_encoding_mark_and_line_ends_are_kept(self):
        encodings = [("", "utf-8"), ("", "cp1252"), ("", "utf-16-le"), ("", "utf-16-be")]
        encodings += [("\ufeff", name) for name in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le")]
        for mark, encoding in encodings:
            for line_end in "\n", "\r\n", "\r":
                with self.subTest(encoding=encoding, mark=mark, line_end=line_end):
                    wrong, right = (
                        (mark + text).replace("\n", line_end).encode(encoding)
                        for text in (WRONG, RIGHT)
                    )
                    path = self.write("a.srptl", wrong)
                    self.assertEqual(self.succeed("--fix", "a.srptl"), RIGHT)
                    self.assertEqual(self.succeed("--fix", "--write", "a.srptl"), "")
                    self.assertEqual(path.read_bytes(), right)

    def test_a_link_and_permissions_are_kept_and_nothing_is_left_behind(self):
        path = self.write("a.srptl", WRONG)
        path.chmod(0o664)
        (self.folder / "link.srptl").symlink_to("a.srptl")
        self.succeed("--fix", "--write", "link.srptl")
        self.assertEqual((path.read_bytes(), path.stat().st_mode & 0o777), (RIGHT.encode(), 0o664))
        self.assertEqual(
            sorted(each.name for each in self.folder.iterdir()), ["a.srptl", "link.srptl"]
        )

    def test_a_file_with_nothing_to_fix_is_not_touched(self):
        path = self.write("a.srptl", RIGHT)
        before = path.stat().st_ino
        self.succeed("--fix", "--write", "a.srptl")
        self.assertEqual(path.stat().st_ino, before)

    def test_each_file_is_mended_as_far_as_it_can_be(self):
        first = self.write("a.srptl", WRONG + "procedimento: q() imprima(x);\n")
        last = self.write("c.srptl", WRONG)
        result = self.sarapatel("--fix", "--write", "a.srptl", "missing.srptl", "c.srptl")
        self.assertEqual(result.status, 2)
        self.assertIn("a.srptl:4:27: error: 'x' is not declared", result.stderr)
        self.assertTrue(first.read_bytes().startswith(RIGHT.encode()))
        self.assertEqual(last.read_bytes(), RIGHT.encode())

    def test_standard_input(self):
        self.assertEqual(self.succeed("--fix", "-", stdin=WRONG), RIGHT)

    def test_wrong_usage_changes_nothing(self):
        path = self.write("a.srptl", WRONG)
        for options, complaint in [
            (["--write"], "needs '--fix'"),
            (["--fix", "--run"], "no stage"),
            (["--fix", "--format=json"], "no stage or format"),
            (["--fix", "--write", "-o", "b"], "neither '-o' nor '-'"),
            (["--fix", "--write", "-"], "neither '-o' nor '-'"),
            (["--fix", "a.srptl"], "only one file"),
            (["--fix", "-o", "a.srptl"], "will not be overwritten"),
        ]:
            with self.subTest(options):
                result = self.sarapatel(*options, "a.srptl")
                self.assertEqual((result.status, path.read_bytes()), (2, WRONG.encode()))
                self.assertIn(complaint, result.stderr)


class AssumedLanguage(harness.TestCase):
    def test_an_added_txt_is_seen_through(self):
        self.write("oi.SAPP.txt", SAPPHIRE)
        self.succeed("oi.SAPP.txt")
        self.assertEqual(self.execute("./oi").stdout, "oi")

    def test_the_language_that_fits_is_named_and_its_program_is_not_fixed(self):
        path = self.write("oi.txt", SAPPHIRE)
        result = self.sarapatel("--fix", "--write", "oi.txt")
        self.assertEqual((result.status, path.read_bytes()), (1, SAPPHIRE.encode()))
        self.assertRegex(result.stderr, "read as Sarapatel.*parses as Sapphire.*--lang=sapphire")

    def test_the_assumption_is_told_only_where_it_was_made_and_may_matter(self):
        for name, text, options, is_told in [
            ("a.txt", WRONG, [], True),
            ("a.txt", WRONG, ["--lang=sarapatel"], False),
            ("a.srptl", SAPPHIRE, [], False),
            ("a.txt", ">> procedimento: p() imprima(x);", [], False),
        ]:
            result = self.sarapatel("--check", *options, self.write(name, text).name)
            self.assertEqual((result.status, "read as Sarapatel" in result.stderr), (1, is_told))


if __name__ == "__main__":
    unittest.main()
