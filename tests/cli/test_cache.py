"""The cache behind --run."""

import os
import unittest

import fixtures


def old_entry(age):
    return f"{age:064x}"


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
            with open(self.entries / old_entry(age), "wb") as entry:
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
        self.assertLessEqual({used.name, old_entry(0), old_entry(197)}, names)

    def test_it_is_bounded_in_bytes(self):
        self.entries.mkdir()
        self.fill(3, size=25 * 1024 * 1024)
        self.compiles()
        kept = {entry.name for entry in self.entries.glob("0000*")}
        self.assertEqual(kept, {old_entry(0), old_entry(1)})

    def test_only_its_own_entries_are_pruned(self):
        self.entries.mkdir()
        others = [self.entries / name for name in ("notes", old_entry(1) + ".txt", "x" * 64)]
        for other in others:
            other.write_text("mine")
            os.utime(other, (1, 1))
        self.fill(250, size=1)
        self.compiles()
        self.assertEqual([other.read_text() for other in others], ["mine"] * 3)

    def test_a_relative_folder_is_ignored(self):
        self.compiles(XDG_CACHE_HOME=".")
        self.assertEqual(len(list((self.home / ".cache/sarapatel").iterdir())), 1)
        self.assertTrue(self.compiles(XDG_CACHE_HOME=".", HOME="."))
        self.assert_nothing_left()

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
