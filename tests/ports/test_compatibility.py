"""Builds the last release, and holds this build to what it promised.

The wording and the number of errors, and which of them have a fix, are no promise.
"""

import csv
import json
import re
import unittest

import golden
import harness

# Oldest first. Only the last is built, since it passed this test against those before it.
RELEASES = ["11715c1", "c3b7ae1"]
HELLO = "samples/sarapatel/ola.srptl"
DUMPS = """--tokens --parse-tree --ast --typed --symtab --snapshots --trace --coverage
           --bytecode""".split()


def members(value, path=""):
    """The path and type of each, such as ".tokens[].line: int". A tree's levels count as one."""
    if isinstance(value, dict):
        for name, member in value.items():
            yield from members(member, f"{path.split(f'.{name}[]')[0]}.{name}")
    elif isinstance(value, list):
        for element in value:
            yield from members(element, path + "[]")
    elif value is not None:
        yield f"{path}: {type(value).__name__}"


class Compatibility(harness.TestCase):
    @classmethod
    def setUpClass(cls):
        harness.require("git", "tcc")
        builder = cls()
        builder.setUp()
        cls.addClassCleanup(builder.doCleanups)
        programs = {}
        for commit in RELEASES:
            archive = ["git", "archive", f"--prefix={commit}/", f"-o{builder.folder}/a.tar", commit]
            if builder.execute(*archive, cwd=harness.ROOT).status != 0:
                harness.skip(f"needs the git history, back to the released commit {commit}")
            builder.do("tar", "-xf", "a.tar")
            cls.sources = builder.folder / commit
            for folder in "tests/programs", "samples":
                for path in harness.programs_in(cls.sources / folder):
                    programs[path.name, path.read_bytes()] = path
        cls.programs = list(programs.values())
        cls.build = builder.folder / "build"
        builder.do("meson", "setup", "--buildtype=plain", cls.build, cls.sources, env={"CC": None})
        builder.do("ninja", "-C", cls.build, "sarapatel")
        cls.old = cls.build / "sarapatel"

    def test_golden_programs_give_the_same_status_and_output(self):
        class Released(harness.Scratch):
            def sarapatel(scratch, *arguments, **options):
                return scratch.execute(self.old, *arguments, **options)

        def check(path):
            expected = golden.expectations_of(path)
            old, new = (
                golden.run(path, expected, "tcc", each) for each in (Released, harness.Scratch)
            )
            runs = "--run" in expected.flags or "--interpret" in expected.flags
            is_same = old.status == new.status and (old.stdout == new.stdout or not runs)
            return [] if is_same else [f"was {old}"[:2000], f"is  {new}"[:2000]]

        self.assert_all_pass(check, self.programs)

    def test_each_executable_is_still_there(self):
        targets = json.loads((self.build / "meson-info/intro-targets.json").read_bytes())
        names = [x["name"] for x in targets if x["type"] == "executable" and x["installed"]]
        self.assertIn("sarapatel-tokens", names)
        for name in names:
            word = "--version" if name == "sarapatel-grade" else self.sources / HELLO
            self.do(harness.executable(name), word)

    def test_each_flag_is_still_there(self):
        flags = re.findall(r"(?<= )(--?[a-z][a-z-]*)(?:=(\S+))?", self.do(self.old, "--help"))
        self.assertIn(("--format", "text|json|dot|csv"), flags)
        stand_ins = {"NAME": "softy", "CODE": "E0301", "N": "5", "SECONDS": "5"}
        for flag, values in flags:
            for value in values.split("|"):
                word = f"{flag}={stand_ins.get(value, value)}" if value else flag
                with self.subTest(word):
                    self.succeed("--version", word, "file")

    def assert_members_kept(self, *commands):
        def members_from(executable):
            results = [self.execute(executable, "--format=json", *words) for words in commands]
            lines = [line for result in results for line in result.stdout.split("\n") if line]
            return {member for line in lines for member in members(json.loads(line))}

        with self.subTest(commands[0][0]):
            old = members_from(self.old)
            self.assertTrue(old)
            self.assertEqual(old - members_from(harness.executable()), set())

    def test_each_json_member_is_still_there(self):
        samples = harness.programs_in(self.sources / "samples")
        right = [path for path in samples if self.execute(self.old, "--check", path).status == 0]
        self.assert_members_kept(["--grammar"])
        self.assert_members_kept(["--states"])
        self.assert_members_kept(["--check", *self.programs])
        self.assert_members_kept(["--emit-c", self.sources / HELLO])
        self.assert_members_kept(*(["--desk-check", "--max-steps=200", path] for path in right))
        for dump in DUMPS:
            self.assert_members_kept([dump, *right])

    def test_each_json_member_of_a_grade_is_still_there(self):
        harness.require("javac")  # for the released build
        files = [self.write("a.sable", "Tokens se = 'se';"), self.write("b.sable", "Tokens se")]
        self.assert_members_kept(["--grade", *files])

    def test_the_suites_index_keeps_its_columns_and_its_programs_their_verdicts(self):
        def index(executable, folder):
            self.do(executable, f"--suite={folder}")
            with open(self.folder / folder / "index.csv", encoding="utf-8-sig") as file:
                return list(csv.DictReader(file))

        old, new = index(self.old, "old"), index(harness.executable(), "new")
        self.assertLessEqual(set(old[0]), set(new[0]))
        for row in old:
            stage = {"2": "--tokens", "3": "--ast"}.get(row["stage"], "--check")
            result = self.sarapatel(stage, f"old/{row['file']}")
            self.assertEqual(result.status, {"accepted": 0, "refused": 1}[row["verdict"]], row)


if __name__ == "__main__":
    unittest.main()
