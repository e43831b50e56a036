"""Installs the last commit as a lab would, deletes the sources, and runs as an ordinary user.

It builds the project twice, so .ci/run runs it and `meson test` does not.
"""

import os
import shutil
import unittest
from pathlib import Path

import harness

NOBODY = 65534
STAGES = ["tokens", "parse", "ast", "symtab", "check", "codegen"]
COMMANDS = ["sarapatel", *(f"sarapatel-{stage}" for stage in STAGES)]


class Shipping(harness.TestCase):
    def setUp(self):
        super().setUp()
        self.env["PATH"] = os.environ["PATH"]
        del self.env["CC"]
        self.folder.parent.chmod(0o755)
        self.clone = self.folder / "clone"
        self.do("git", "clone", "--quiet", harness.ROOT.as_uri(), self.clone)

    def do(self, *command, **options):
        result = self.execute(*command, timeout=1800, umask=0o022, **options)
        self.assertEqual(result.status, 0, f"{command}\n{result.stdout}{result.stderr}")
        return result.stdout

    def check_installation(self, prefix):
        for path in self.home, self.cache, self.tmp:
            path.chmod(0o777)
        user = {"user": NOBODY, "group": NOBODY, "extra_groups": []} if os.geteuid() == 0 else {}

        def use(*command, language="en"):
            env = {"PATH": f"{prefix}/bin:/usr/bin:/bin", "LANGUAGE": language}
            return self.do(*command, cwd=self.home, env=env, **user)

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
        self.assertEqual(list(prefix.rglob("*.sable")), [])

    def test_from_a_clone(self):
        prefix = self.folder / "prefix"
        self.assertEqual(self.do(self.clone / "scripts/run"), "Olá, mundo!\n")
        self.do(self.clone / "scripts/install", prefix)
        shutil.rmtree(self.clone)
        self.check_contents(prefix)
        self.assertIn(r".B \-\-tokens", (prefix / "share/man/man1/sarapatel.1").read_text())
        self.check_installation(prefix)

    def test_package_built_from_the_release_archive(self):
        self.do("meson", "setup", "build", cwd=self.clone)
        self.do("meson", "dist", "-C", "build", "--no-tests", cwd=self.clone)
        self.do("tar", "-xf", *self.clone.glob("build/meson-dist/*.tar.xz"))
        shutil.rmtree(self.clone)
        [sources] = self.folder.glob("sarapatel-*")
        self.do(sources / "scripts/package")
        shutil.rmtree(sources)

        [package] = self.folder.glob("*.deb")
        self.assertIn(self.do(harness.executable(), "--version").split()[1], package.name)
        depends = self.do("dpkg-deb", "--field", package, "Depends")
        for dependency in "c-compiler", "libc6-dev", "libglib2.0":
            self.assertIn(dependency, depends)

        # dpkg may be set to leave manuals out, so the contents are looked for in an unpacked copy.
        self.do("dpkg-deb", "--extract", package, "unpacked")
        self.check_contents(self.folder / "unpacked/usr")
        if os.geteuid() == 0 and self.execute("dpkg", "--status", "sarapatel").status != 0:
            self.addCleanup(self.do, "dpkg", "--purge", "sarapatel")
            self.do("dpkg", "--path-include=/usr/share/doc/sarapatel*", "--install", package)
            self.check_installation(Path("/usr"))
        else:
            self.check_installation(self.folder / "unpacked/usr")


if __name__ == "__main__":
    unittest.main()
