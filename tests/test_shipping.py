"""Installs the last commit as a lab would, deletes the sources, and runs as an ordinary user.

It builds the project afresh, so .ci/run runs it and `meson test` does not.
"""

import os
import shutil
import unittest

import harness

NOBODY = 65534
STAGES = ["tokens", "parse", "ast", "symtab", "check", "codegen"]
COMMANDS = ["sarapatel", *(f"sarapatel-{stage}" for stage in STAGES)]


class InstallationTest(harness.TestCase):
    def setUp(self):
        super().setUp()
        self.env["PATH"] = os.environ["PATH"]
        del self.env["CC"]
        self.without_java = {"PATH": self.tmp}
        self.folder.parent.chmod(0o755)
        self.addCleanup(os.umask, os.umask(0o022))

    def check_grammars(self, sarapatel, samples):
        """Checks the sample grammars that were shipped, parses a program with one, and grades."""
        for arguments, status, says in [
            ("--check jabuti-4.sable", 0, "^$"),
            ("--check jabuti-conflito.sable", 1, "dangling else"),
            ("--lang=jabuti-4.sable --ast quadrado.jbt", 0, "comando: ARepeticaoComando"),
            ("--grade --reference=jabuti-4.sable jabuti-3.sable", 0, "test programs pass"),
            ("--grade jabuti-3.sable", 1, r"jabuti-3.sable:\d+:\d+: fault"),
        ]:
            with self.subTest(arguments):
                result = sarapatel(*arguments.split(), cwd=samples / "grammars")
                self.assertEqual(result.status, status, result.stderr)
                self.assertRegex(result.stdout + result.stderr, says)

    def check_installation(self, prefix):
        for path in self.home, self.cache, self.tmp:
            path.chmod(0o777)
        user = {"user": NOBODY, "group": NOBODY, "extra_groups": []} if os.geteuid() == 0 else {}

        def use(*command, language="en"):
            env = {"PATH": f"{prefix}/bin:/usr/bin:/bin", "LANGUAGE": language}
            return self.do(*command, cwd=self.home, env=env, **user)

        def use_alone(*arguments, **options):
            command = prefix / "bin/sarapatel"
            return self.execute(command, *arguments, env=self.without_java, **user, **options)

        self.check_grammars(use_alone, prefix / "share/doc/sarapatel/examples")
        hello = prefix / "share/doc/sarapatel/examples/sarapatel/ola.srptl"
        greeting = hello.with_suffix(".out").read_text(encoding="utf-8")
        self.assertEqual(use("sarapatel", "--run", hello), greeting)
        use("sarapatel", hello)
        self.assertEqual(use("./ola"), greeting)
        self.assertIn("<html", use("sarapatel", "--explore", hello))
        self.assertIn("Uso:", use("sarapatel", "--help", language="pt_BR"))
        for command in COMMANDS[1:]:
            use(command, hello)

    def check_contents(self, prefix):
        share = prefix / "share"
        for command in COMMANDS:
            self.assertTrue(list(share.glob(f"man/man1/{command}.1*")), command)
            self.assertTrue((share / "bash-completion/completions" / command).is_file(), command)
        self.assertTrue(list(share.glob("man/pt_BR/man1/sarapatel.1*")))
        self.assertTrue((share / "locale/pt_BR/LC_MESSAGES/sarapatel.mo").is_file())
        self.assertTrue((share / "doc/sarapatel/guia.md").is_file())
        self.assertTrue((prefix / "bin/sarapatel-grade").is_file())
        # A grammar of Sarapatel would be the answer to the students' homework.
        grammars = {path.name.split("-")[0] for path in prefix.rglob("*.sable")}
        self.assertEqual(grammars, {"jabuti"})


class FromAClone(InstallationTest):
    def test_running_and_installing(self):
        clone = self.folder / "clone"
        self.do("git", "clone", "--quiet", harness.ROOT.as_uri(), clone)
        prefix = self.folder / "prefix"
        self.assertEqual(self.do(clone / "scripts/run"), "Olá, mundo!\n")
        self.do(clone / "scripts/install", prefix)
        shutil.rmtree(clone)
        self.check_contents(prefix)
        self.assertIn(r".B \-\-tokens", (prefix / "share/man/man1/sarapatel.1").read_text())
        self.check_installation(prefix)


if __name__ == "__main__":
    unittest.main()
