"""Options, right and wrong; help; the language and colour of messages."""

import os
import pty
import re
import unittest

import fixtures
import harness
from server.client import framed


class WrongUsage(fixtures.TestCase):
    def test_each_mistake_is_named(self):
        for command, says in [
            ("", "no source file"),
            ("--tokns ola.srptl", "no option '--tokns'; did you mean '--tokens'"),
            ("--parse ola.srptl", "did you mean '--parse-tree'"),
            ("-run ola.srptl", "no option '-run'; did you mean '--run'"),
            ("--colour=never ola.srptl", "did you mean '--color'"),
            ("-x --y ola.srptl", "no option '-x'\n"),
            ("--ação ola.srptl", "no option '--ação'\n"),
            ("ola.srptl -o", "'-o' needs a value"),
            ("ola.srptl --lang", "'--lang' needs a value"),
            ("--check=no ola.srptl", "'--check' takes no value"),
            ("--lang=sarapatl ola.srptl", "did you mean 'sarapatel'"),
            ("--lang=pascal ola.srptl", "one of: sarapatel"),
            ("--format=xml --ast ola.srptl", "one of: text, json, dot"),
            ("--messages=pt_BR ola.srptl", "did you mean 'pt'"),
            ("--color=yes ola.srptl", "one of: auto, always, never"),
            ("--comments= ola.srptl", "flat, nested"),
            ("--format=dot --tokens ola.srptl", "'--format=dot' is only for"),
            ("--format=dot --check ola.srptl", "'--format=dot' is only for"),
            ("--format=json --run ola.srptl", "'--format=json' is only for"),
            ("--format=json --explore ola.srptl", "'--format=json' is only for"),
            ("--grammar ola.srptl", "takes no file"),
            ("--run ola.srptl 5", "if '5' is for the program, write '--'"),
            ("ola.srptl mau.srptl", "one file, but 2"),
            ("--emit-c ola.srptl mau.srptl", "one file, but 2"),
            ("--check ola.srptl -- 5", "needs '--run'"),
            ("--explain=E9999", "no code 'E9999'"),
        ]:
            with self.subTest(command):
                self.refuse(*command.split(), says=says, env={"LANG": "C"})
        self.assert_nothing_left()

    def test_a_value_may_be_a_word_of_its_own(self):
        self.succeed("--format", "JSON", "--ast", "ola.srptl", "-o", "-tree")
        self.assertIn('"tree"', self.read("-tree"))


class AboutItself(fixtures.TestCase):
    def test_version(self):
        self.assertRegex(self.succeed("--version"), r"^sarapatel \d+\.\d+\.\d+\n$")

    def test_the_options_that_editors_add_to_lsp(self):
        session = [{"id": 1, "method": "initialize"}, {"id": 2, "method": "shutdown"}]
        sent = b"".join(framed({"jsonrpc": "2.0", **message}) for message in session)
        for added in ["--stdio"], ["--clientProcessId=7"], ["--stdio", "--clientProcessId", "7"]:
            self.assertIn('"capabilities"', self.succeed("--lsp", *added, stdin=sent))

    def test_the_manual_and_the_help_have_the_same_options(self):
        options = re.findall(r"^  (?:-\w, )?(--[\w-]+)", self.succeed("--help"), re.M)
        manual = (harness.ROOT / "docs/command-line.md").read_text(encoding="utf-8")
        self.assertIn("--no-checks", options)
        self.assertEqual(set(re.findall(r"`(--\w[\w-]*)", manual)), set(options))

    def test_help_is_translated_and_fits_a_terminal(self):
        english, portuguese = (
            self.succeed("-h", f"--messages={locale}", env={"LANG": "C"}).splitlines()
            for locale in ("en", "pt")
        )
        self.assertEqual([line for line in english + portuguese if len(line) > 80], [])
        untranslated = set(english) & set(portuguese)
        self.assertEqual([line for line in untranslated if line and " ." not in line], [])

    def test_explain(self):
        text = self.succeed("--explain=e0301")
        self.assertRegex(text, r"(?s)^E0301: A name.*Wrong, in Sarapatel:.*Right:.*total")
        self.assertIn(text, self.succeed("--explain=all"))


class Messages(fixtures.TestCase):
    def test_language(self):
        for env, options, label in [
            ({"LANG": None}, [], "error"),
            ({"LANG": "pt_BR.UTF-8"}, [], "erro"),
            ({"LANG": "fr_FR"}, [], "error"),
            ({"LANG": "en_US", "LC_MESSAGES": "pt_PT"}, [], "erro"),
            ({"LC_MESSAGES": "pt_BR", "LC_ALL": "C"}, [], "error"),
            ({"LC_ALL": "en_US", "LANGUAGE": "fr:pt_BR:en"}, [], "erro"),
            ({"LANG": "pt_BR", "LANGUAGE": "en:pt"}, [], "error"),
            ({"LANG": "pt_BR", "LANGUAGE": "", "LC_ALL": ""}, [], "erro"),
            ({"LANG": "pt_BR"}, ["--messages=en"], "error"),
            ({"LANG": "C"}, ["--messages=pt"], "erro"),
        ]:
            with self.subTest(env=env, options=options):
                result = self.sarapatel("--check", "mau.srptl", *options, env=env)
                self.assertRegex(result.stderr, f"^mau.srptl:2:9: {label}: ")

    def test_wrong_usage_is_translated(self):
        for mistake in ("--nada", "-o"):
            result = self.sarapatel("--messages=pt", mistake)
            self.assertRegex(result.stderr, "^sarapatel: erro: ")
            self.assertNotRegex(result.stderr, "option|value")

    def on_a_terminal(self, *options, **env):
        ours, theirs = pty.openpty()
        self.sarapatel("--check", "mau.srptl", *options, env=env, stderr=theirs)
        os.close(theirs)
        with open(ours, "rb", buffering=0) as terminal:
            return terminal.read(4096).decode()

    def test_only_a_terminal_is_offered_an_explanation(self):
        self.assertIn("sarapatel --explain=E0301", self.on_a_terminal())
        self.assertNotIn("--explain", self.sarapatel("--check", "mau.srptl").stderr)

    def test_colour(self):
        self.assertIn("\033[1;31merror:", self.on_a_terminal())
        self.assertIn("\033", self.on_a_terminal(NO_COLOR=""))
        self.assertIn("\033", self.on_a_terminal("--color=always", NO_COLOR="1"))
        self.assertNotIn("\033", self.on_a_terminal(NO_COLOR="1"))
        self.assertNotIn("\033", self.on_a_terminal(TERM="dumb"))
        self.assertNotIn("\033", self.on_a_terminal("--color=never"))

    def test_colour_changes_no_text(self):
        colored = self.sarapatel("--check", "--color=always", "mau.srptl").stderr
        plain = self.sarapatel("--check", "mau.srptl").stderr
        self.assertNotEqual(colored, plain)
        self.assertEqual(re.sub("\033\\[[0-9;]*m", "", colored), plain)


if __name__ == "__main__":
    unittest.main()
