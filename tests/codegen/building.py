"""What the tests of emitted C share."""

import harness

MINGW = "x86_64-w64-mingw32-gcc"
STRICT = ["-std=c11", "-Wall", "-Wextra", "-pedantic", "-Werror"]


def main_with(body, before=""):
    """A Sarapatel program."""
    return f"{before}\n>> procedimento: principal() comece\n{body}\ntermine\n"


class BuildingTest(harness.TestCase):
    def emit(self, source, *options, name="p.srptl"):
        """Leaves the C in p.c, and returns the part that follows the runtime."""
        self.write(name, source)
        result = self.sarapatel("--emit-c", name, *options)
        self.assertEqual(result.status, 0, result.stderr)
        self.write("p.c", result.stdout)
        return result.stdout.split("// The program.\n")[1]

    def build(self, compiler, *options):
        """Builds p.c, which must draw no warning."""
        harness.require(compiler)
        result = self.execute(compiler, *STRICT, *options, "p.c", "-o", "p", "-lm")
        self.assertEqual((result.status, result.stderr[:2000]), (0, ""), compiler)

    def run_program(self, *arguments, **options):
        return self.execute("./p", *arguments, **options)

    def assert_prints(self, expected, **options):
        self.assertEqual(self.run_program(**options), harness.Result(0, expected, ""))
