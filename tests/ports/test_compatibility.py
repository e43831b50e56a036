"""Builds the last release, and holds this build to it."""

import json
import re
import unittest

import golden
import harness

RELEASED = "11715c1"
DUMPS = """--tokens --parse-tree --ast --typed --symtab --snapshots --check --emit-c --trace
           --coverage""".split()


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
        archive = ["git", "archive", f"--output={builder.folder}/released.tar", RELEASED]
        if builder.execute(*archive, cwd=harness.ROOT).status != 0:
            harness.skip(f"needs the git history, back to the released commit {RELEASED}")
        builder.do("tar", "-xf", "released.tar")
        builder.do("meson", "setup", "--buildtype=plain", "build", env={"CC": None})
        builder.do("ninja", "-C", "build", "sarapatel")
        cls.sources = builder.folder
        cls.old = builder.folder / "build/sarapatel"
        cls.programs = [
            program
            for folder in ("tests/programs", "samples")
            for program in harness.programs_in(cls.sources / folder)
        ]

    def test_golden_programs_give_the_same_status_and_output(self):
        class Released(harness.Scratch):
            def sarapatel(scratch, *arguments, **options):
                return scratch.execute(self.old, *arguments, **options)

        def check(path):
            expected = golden.expectations_of(path)
            old, new = (
                golden.run(path, expected, "tcc", each) for each in (Released, harness.Scratch)
            )
            is_same = (old.status, old.stdout) == (new.status, new.stdout)
            return [] if is_same else [f"was {old}"[:2000], f"is  {new}"[:2000]]

        self.assert_all_pass(check, self.programs)

    def test_each_executable_is_still_there(self):
        targets = json.loads((self.sources / "build/meson-info/intro-targets.json").read_bytes())
        names = [x["name"] for x in targets if x["type"] == "executable" and x["installed"]]
        self.assertIn("sarapatel-tokens", names)
        for name in names:
            self.do(harness.executable(name), harness.SAMPLES / "sarapatel/ola.srptl")

    def test_each_flag_is_still_there(self):
        flags = re.findall(r"(?<= )(--?[a-z][a-z-]*)(?:=(\S+))?", self.do(self.old, "--help"))
        self.assertIn(("--format", "text|json|dot"), flags)
        stand_ins = {"NAME": "softy", "CODE": "E0301"}
        for flag, values in flags:
            for value in values.split("|"):
                word = f"{flag}={stand_ins.get(value, value)}" if value else flag
                with self.subTest(word):
                    self.succeed("--version", word, "file")

    def test_each_json_member_is_still_there(self):
        def members_from(executable, arguments):
            lines = self.execute(executable, "--format=json", *arguments).stdout.split("\n")
            return {member for line in lines if line for member in members(json.loads(line))}

        samples = harness.programs_in(self.sources / "samples")
        commands = [["--grammar"], ["--states"], ["--check", *self.programs]]
        for dump in DUMPS:
            for name in harness.LANGUAGES:
                files = [path for path in samples if harness.language_of(path).name == name]
                commands.append([dump, *(files[:1] if dump == "--emit-c" else files)])
        for arguments in commands:
            with self.subTest(arguments[:2]):
                old = members_from(self.old, arguments)
                self.assertTrue(old)
                self.assertEqual(old - members_from(harness.executable(), arguments), set())


if __name__ == "__main__":
    unittest.main()
