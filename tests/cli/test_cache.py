"""The cache behind --run."""

import os
import unittest

import fixtures


class Cache(fixtures.TestCase):
    def setUp(self):
        super().setUp()
        self.spy = self.spy_on_compiler()
        self.entries = self.cache / "sarapatel"

    def compiles(self, *options, output="olá", **env):
        """Runs ola.srptl, and tells whether that took the C compiler."""
        before = len(self.compilations())
        self.assertEqual(self.succeed("--run", "ola.srptl", *options, env=env), output)
        return len(self.compilations()) > before

    def test_an_unchanged_file_is_not_compiled_again_and_still_warns(self):
        self.write("ola.srptl", fixtures.WARNS)
        first, second = (self.sarapatel("--run", "ola.srptl") for _ in range(2))
        self.assertEqual((first, len(self.compilations())), (second, 1))
        self.assertIn("warning", second.stderr)

    def test_whatever_shapes_the_program_is_in_the_key(self):
        self.compiles()
        self.write(
            "ola.srptl", fixtures.program("var: inteiro[1] v; v[0] << 1; imprima(v[0] + 1);")
        )
        self.assertTrue(self.compiles(output="2"))
        self.assertFalse(self.compiles("--color=never", output="2"))
        self.assertTrue(self.compiles("--no-checks", output="2"))
        self.assertTrue(self.compiles("--messages=pt", output="2"))
        self.assertTrue(self.compiles(f"--cc={self.spy} -DX", output="2"))
        self.assertTrue(self.compiles(output="2", CPATH=self.home))
        os.utime(self.spy, (1, 1))
        self.assertTrue(self.compiles(output="2"))

    def test_a_corrupt_entry_is_replaced(self):
        self.compiles()
        (entry,) = self.entries.iterdir()
        whole = entry.read_bytes()
        for damaged in (b"", whole[: len(whole) // 2], whole[:999] + b"?" + whole[1000:]):
            entry.write_bytes(damaged)
            self.assertTrue(self.compiles())
            self.assertFalse(self.compiles())

    def test_it_is_skipped_where_it_cannot_be_written(self):
        for _ in range(2):
            self.assertTrue(self.compiles(XDG_CACHE_HOME=self.folder / "mau.srptl"))
        self.assert_nothing_left()

    def fill(self, count, size):
        for age in range(count):
            with open(self.entries / f"old-{age}", "wb") as entry:
                entry.truncate(size)
            os.utime(entry.name, (10_000 - age,) * 2)

    def test_the_longest_unused_entries_go_first(self):
        self.compiles()
        (used,) = self.entries.iterdir()
        os.utime(used, (1, 1))
        self.fill(250, size=1)
        self.assertFalse(self.compiles())
        self.assertTrue(self.compiles(f"--cc={self.spy} -DX"))
        names = {entry.name for entry in self.entries.iterdir()}
        self.assertEqual(len(names), 200)
        self.assertLessEqual({used.name, "old-0", "old-197"}, names)

    def test_it_is_bounded_in_bytes(self):
        self.entries.mkdir()
        self.fill(3, size=25 * 1024 * 1024)
        self.compiles()
        self.assertEqual({entry.name for entry in self.entries.glob("old-*")}, {"old-0", "old-1"})

    def test_twenty_runs_at_once(self):
        commands = [["--run", "ola.srptl"], ["--run", "ola.srptl", "-o", "ola"]] * 10
        for run in [self.start("sarapatel", *command) for command in commands]:
            self.assertEqual((run.communicate(), run.returncode), (("olá".encode(), b""), 0))
        self.assertFalse(self.compiles())
        self.assertEqual(len(list(self.entries.iterdir())), 2)  # with and without #line
        self.assertEqual(self.execute(self.folder / "ola").stdout, "olá")
        self.assert_nothing_left("ola")


if __name__ == "__main__":
    unittest.main()
