"""scripts/install-packages, with stand-ins for apt-get and sudo; completion; the manual pages."""

import os
import re
import shutil
import sys
import unittest

import harness

PACKAGING = harness.ROOT / "packaging"
OPTIONS = re.findall(
    r'^OPTION\(\w+, "([\w-]+)"', (harness.ROOT / "cli/options.def").read_text(), re.MULTILINE
)


class InstallPackages(harness.TestCase):
    def setUp(self):
        super().setUp()
        (self.folder / "bin").mkdir()
        for tool in "bash", "cat", "env":
            (self.folder / "bin" / tool).symlink_to(shutil.which(tool))

    def provide(self, tool, script=""):
        self.write(f"bin/{tool}", f"#!/bin/sh\n{script}\n").chmod(0o755)

    def provide_apt(self, status=0):
        self.provide("apt-get", f'echo "apt-get $*" >>log; exit {status}')
        self.provide("sudo", 'echo sudo >>log; exec "$@"')

    def install(self, group):
        script = harness.ROOT / "scripts/install-packages"
        return self.execute(script, group, env={"PATH": self.folder / "bin"})

    def test_installs_only_what_is_missing(self):
        self.provide_apt()
        for tool in "cc", "meson", "ninja", "pkg-config", "msgfmt", "python3":
            self.provide(tool)
        result = self.install("build")
        self.assertEqual((result.status, result.stdout), (0, ""))
        log = (self.folder / "log").read_text()
        self.assertRegex(log, r"(?s) update\n.* install --no-install-recommends flex bison\n$")
        self.assertEqual("sudo" in log, os.geteuid() != 0)

    def test_does_nothing_when_all_is_there(self):
        self.provide_apt()
        self.provide("gcovr")
        self.assertEqual(self.install("coverage"), harness.Result(0, "", ""))
        self.assertFalse((self.folder / "log").exists())

    def test_fails_when_apt_does(self):
        self.provide_apt(status=100)
        self.assertEqual(self.install("build").status, 100)

    def test_names_the_packages_on_other_systems(self):
        result = self.install("build")
        self.assertEqual(result.status, 2)
        self.assertRegex(result.stderr, "install these packages.* flex bison .*libglib2.0-dev")


class Completion(harness.TestCase):
    def complete(self, *words):
        script = """source "$0"; COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
                    _sarapatel "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}" """
        completion = PACKAGING / "completion.bash"
        result = self.execute("bash", "-c", script, completion, "sarapatel", *words)
        self.assertEqual(result.stderr, "")
        return result.stdout.split()

    def test_options(self):
        self.assertEqual(self.complete("--t"), ["--tokens", "--typed", "--trace", "--time-limit="])
        self.assertEqual(self.complete("a/b.srptl", "--o"), ["--output="])

    def test_every_option_is_offered(self):
        offered = [word.rstrip("=") for word in self.complete("--")]
        self.assertEqual(offered, [f"--{name}" for name in OPTIONS])

    def test_values(self):
        self.assertEqual(self.complete("--stage", "="), ["2", "3", "4"])
        self.assertEqual(self.complete("--format", "="), ["text", "json", "dot", "csv"])
        self.assertEqual(self.complete("--lang", "=", "s"), ["sarapatel", "sapphire", "softy"])
        self.assertEqual(self.complete("--messages", "p"), ["pt"])

    def test_a_grammar_is_a_language(self):
        grammars = ["s.sable", "s.sablecc", "s.sablecc3", "s.SCC", "s.grammar.txt"]
        for name in *grammars, "s.txt":
            self.write(name, "")
        self.assertCountEqual(self.complete("--lang", "=", "s")[3:], grammars)
        self.assertEqual(self.complete("--lang", "=", "folder/"), [])

    def test_file_names_are_left_to_bash(self):
        self.assertEqual(self.complete("--run", ""), [])
        self.assertEqual(self.complete("--output", "=", ""), [])
        self.assertEqual(self.complete("--reference", "=", ""), [])


class ManualPages(harness.TestCase):
    def test_every_option_has_an_entry(self):
        script, command = PACKAGING / "manual_page.py", harness.executable()
        for language, folder in ("en", "en"), ("pt", "pt_BR"):
            template = PACKAGING / folder / "sarapatel.1.in"
            self.do(sys.executable, script, command, language, template, "page")
            page = (self.folder / "page").read_text(encoding="utf-8").replace("\\-", "-")
            self.assertEqual(re.findall(r"\.TP\n\.B (?:-\w, )?--([\w-]+)", page), OPTIONS)


if __name__ == "__main__":
    unittest.main()
