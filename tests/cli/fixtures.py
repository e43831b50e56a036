"""The programs and checks that the command line's tests share."""

import resource
import shlex

import harness


def program(*statements):
    return ">> procedimento: principal() comece\n" + "\n".join(statements) + "\ntermine\n"


HELLO = program("imprima('olá');")
WARNS = program("var: inteiro sobra;", "imprima('olá');")
UNDECLARED = program("imprima(total);")
UNPARSED = program("imprima(1 +);")


class TestCase(harness.TestCase):
    """Starts with a good program in ola.srptl and one with an undeclared name in mau.srptl."""

    def setUp(self):
        super().setUp()
        self.write("ola.srptl", HELLO)
        self.write("mau.srptl", UNDECLARED)

    def refuse(self, *arguments, says, **options):
        """The command must end with status 2, and its first line must say so."""
        result = self.sarapatel(*arguments, **options)
        self.assertEqual((result.status, result.stdout), (2, ""), result.stderr)
        self.assertRegex(result.stderr, "^sarapatel: error: .*" + says)
        return result

    def read(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def assert_nothing_left(self, *besides):
        names = {path.name for path in self.folder.iterdir()}
        self.assertEqual(names, {"ola.srptl", "mau.srptl", *besides})
        self.assertEqual(list(self.tmp.iterdir()), [])

    def script(self, name, body):
        """An executable shell script, outside the working folder."""
        path = self.home / name
        path.write_text(f"#!/bin/sh\n{body}\n", encoding="utf-8")
        path.chmod(0o755)
        return path

    def spy_on_compiler(self):
        """From now on the C compiler notes each command line in `compilations`."""
        log = self.home / "compilations"
        log.touch()
        spy = self.script("spy", f'echo "$@" >>"{log}"\nexec {self.env["CC"]} "$@"')
        self.env["CC"] = shlex.quote(str(spy))
        return spy

    def compilations(self):
        return (self.home / "compilations").read_text(encoding="utf-8").splitlines()

    def limited(self, kind, limit, *arguments):
        """Runs sarapatel under one of the `resource` module's limits."""
        return self.sarapatel(*arguments, preexec_fn=lambda: resource.setrlimit(kind, (limit,) * 2))
