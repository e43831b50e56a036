"""A program may use any name that C, its library or the runtime uses."""

import re
import unittest

from building import MINGW, BuildingTest, main_with

RESERVED_IN_SARAPATEL = {"const", "e", "falso", "real", "se", "var", "verdade"}
# It uses every header of the runtime but math.h, which is added to the C afterwards.
BEFORE = "funcao: inteiro desce(inteiro n_) 1 + desce(n_)"
BODY = "var: real[2] lidos << [i_ | leia()]; imprima(lidos); imprima(desce(1));"
EVERYTHING = ["-std=gnu2x", "-D_GNU_SOURCE"]
BUILDS = [
    ["gcc", *EVERYTHING, "-Og", "-D_FORTIFY_SOURCE=2"],
    ["clang", *EVERYTHING],
    ["tcc"],
    ["musl-gcc", *EVERYTHING],
    [MINGW, "-std=gnu11"],
]


class NamesTest(BuildingTest):
    def emit_with_math(self, source):
        self.emit(source)
        text = (self.folder / "p.c").read_text(encoding="utf-8")
        self.write(
            "p.c", text.replace("#include <stdarg.h>", "#include <math.h>\n#include <stdarg.h>")
        )

    def names_known_to(self, compiler, options):
        self.emit_with_math(main_with(BODY, BEFORE))
        self.build(compiler)
        text = self.execute(compiler, *options, "-E", "-dD", "p.c").stdout
        names = set(re.findall(r"\b[A-Za-z_]\w*", text, re.ASCII))
        return sorted(names - RESERVED_IN_SARAPATEL - {"desce", "principal", "lidos"})

    def test_every_name_in_the_headers(self):
        for compiler, *options in BUILDS:
            with self.subTest(compiler):
                names = self.names_known_to(compiler, options)
                routines = "".join(f"funcao: real {name}() 1\n" for name in names)
                self.emit_with_math(main_with(BODY, routines + BEFORE))
                self.build(compiler, *options)

                variables = "".join(f"var: inteiro[300] {name};\n" for name in names)
                self.emit_with_math(main_with(variables + BODY, BEFORE))
                self.build(compiler, *options)

    def test_names_that_only_a_later_header_will_have(self):
        self.write("later.h", "double sinpi(double);\n#define BOOL_MAX 1\n#define media 2\n")
        body = (
            "var: inteiro BOOL_MAX << 3; var: inteiro media << 4; imprima(sinpi(BOOL_MAX + media));"
        )
        self.emit(main_with(body, "funcao: inteiro sinpi(inteiro n) n"))
        self.build("cc", "-include", "later.h")
        self.assert_prints("7")

    def test_only_clashing_locals_change(self):
        body = """
            var: inteiro time << 1; var: inteiro int << 2; var: inteiro int_ << 3;
            var: inteiro t1 << 4; var: inteiro rt_add << 5; var: inteiro total << 6;
            comece var: inteiro total << 7; imprima(total); termine
            imprima(time + int + int_ + t1 + rt_add + total + exit(leia() - leia()));
        """
        program = self.emit(main_with(body, "funcao: inteiro exit(inteiro n) n"))
        self.assertEqual(
            re.findall(r"int64_t (\w+)(?: =|\()", program),
            ["exit_", "time", "int_", "int__2", "t1", "my_rt_add", "total", "total_2", "t2"],
        )
        self.build("cc")
        self.assert_prints("723", stdin="5 3")


if __name__ == "__main__":
    unittest.main()
