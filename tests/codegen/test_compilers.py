"""Whatever the checker accepts, each C compiler builds with no warning."""

import platform
import unittest

import harness
from building import MINGW, BuildingTest, main_with

# Valid programs that C compilers would have something to say about.
ODD_SARAPATEL = main_with(
    before="""
var: inteiro nunca;
var: real[2] so_escrita;
funcao: inteiro sem_uso(inteiro a | cadeia b) 1
funcao: inteiro sem_fim(inteiro n) 1 + sem_fim(n)
funcao: inteiro sem_base(inteiro n) sem_base(n)
procedimento: gira(inteiro n) comece n << 1; gira(2); termine
""",
    body=r"""
var: inteiro x << leia(); var: booleano b << x = x; var: inteiro y; var: inteiro[3] v << [i | 0];
x << x; y << 1; so_escrita[0] << 1;
imprima(tamanho(se (b) v senao v)); comece var: real[2][2] m; imprima(tamanho(m[x - x])); termine
imprima(nao b = b); imprima(b = verdade = falso); imprima(b ou b e nao b); imprima(- -x);
imprima(x >= -9223372036854775808); imprima(x > 9223372036854775807); imprima(x > 3 e 1 > x);
imprima('??/ ??= %n \\ /* \t' = 'a'); imprima('\u202e');
se (x = 1) imprima(1 / 0); se (x = 2) imprima(1 % 0); se (x = 3) imprima(1,0 / 0);
se (x = 4) v[3] << v[-1];
se (x = 5) imprima(9223372036854775807 + 1);
se (x = 6) comece var: inteiro[0] w << [i | i]; imprima(w); termine
se (x = 7) comece var: real[4611686018427387904][4] w << [i | [j | 0]]; imprima(w); termine
se (x = 8) comece var: real[4611686018427387904] w; w << [i | 0]; w << w; imprima(w); termine
se (x = 9) imprima(sem_fim(1));
se (x = 10) gira(1);
se (x = 11) comece var: inteiro[x] w << v; var: cadeia[2] s << [i | leia()]; s << s; termine
imprima(se (se (x = 0) falso senao falso) 1 senao -1);
enquanto (falso) comece termine
imprima(100000 * 100000);
""".replace(
        r"\u202e", "\u202e"
    ),
)
ODD_SOFTY = """
fun int nunca_definida(int n);
fun string eco(string s) { while (true) { return s; } }
proc nada(int v[], char c) { return; c = 'x'; }
fun int main() {
    string s, t[2]; char c, cs[2]; float f;
    s = s; s = s :: s :: '?' :: "?/"; t[0] = t[0] :: eco(s); f = 0.0 ^ 2.0;
    print("%b", (c > '~') == false); print("%b%b", c < '\\'', true == true);
    for (int i : (0, 2147483647, 2147483647)) { cs[1] = c; }
    return 256 - 256;
}
"""


ODD_RD = """pgm
int k, tabela[2];
main {
    bool b; char c; int n, v[2];
    read(b); read(c);
    switch n + 1 case true: v[0] = 1;
    print(b < false); print(b <= true); print((int) c < 300); print((int) c >= ~200);
    print(n <> 1 or n <> 2);
}
end_pgm
"""


def nested(opening, core, closing, depth):
    return opening * depth + core + closing * depth


def sum_of(count):
    return " + ".join(["x"] * count)


def else_if_chain(count):
    return "".join(f"se (x + {n} = {count}) imprima({n}); senao\n" for n in range(count))


class OddProgramTest(BuildingTest):
    def build_with_all(self):
        for compiler, level in [("gcc", "-O2"), ("clang", "-O2"), ("tcc", "-O0"), (MINGW, "-O0")]:
            with self.subTest(compiler):
                self.build(compiler, level)

    def test_sarapatel(self):
        self.emit(ODD_SARAPATEL)
        self.build_with_all()
        self.assertTrue(self.run_program(stdin="0").stdout.endswith("\u202e-110000000000"))

    def test_sarapatel_without_checks(self):
        self.emit(ODD_SARAPATEL, "--no-checks")
        self.build_with_all()

    def test_a_loop_that_steps_another_variable(self):
        loop = "for i = 0, i < 0, j++:"
        self.emit(f"func void main():\n int i, j\n {loop}\n end\nend\n", name="p.sapp")
        self.build_with_all()

    def test_softy(self):
        self.emit(ODD_SOFTY, name="p.sft")
        self.build_with_all()
        self.assert_prints("truetruetrue")

    def test_rd(self):
        self.emit(ODD_RD, name="p.rr")
        self.build_with_all()
        self.assert_prints("false" + "true" * 4, stdin="true x")

    def test_a_product_is_rounded_before_it_is_added(self):
        """Fused, as a machine with FMA or clang's folding would have it, each gives 5.6e-17."""
        before = "funcao: real resto(real x) x * 10 - 1"
        self.emit(main_with("imprima(resto(0,1)); imprima(resto(leia()));", before))
        for compiler in "gcc", "clang":
            with self.subTest(compiler):
                self.build(compiler, "-O2", "-std=gnu11", "-march=native")
                self.assert_prints("0,00,0", stdin="0,1")

    def test_zero_minus_zero_has_no_sign(self):
        differences = [
            "0,0 - n",
            "z - n",
            "(1,0 - 1) - n",
            "0 - 1,0 * n",
            "n * -1,0 + 0,0",
            "0,0 + -(1,0 * n)",
            "0 - (se (n > 1) z senao n)",
        ]
        body = "const: inteiro n << leia(); const: real z << 0;"
        self.emit(main_with(body + "".join(f"imprima({each});" for each in differences)))
        for level in "-O0", "-O2":
            with self.subTest(level):
                self.build("gcc", level)
                self.assert_prints("0,0" * len(differences), stdin="0")

    def test_reals_are_rounded_once(self):
        """Rounded to 80 bits first, the product ends in another digit and the sum keeps its 1."""
        body = """const: real x << leia(); const: real y << leia();
            imprima(81,85 * 56,46 = x * 56,46); imprima(x * 56,46);
            imprima(y + 1 - y); imprima(x = 81,85);"""
        self.emit(main_with(body))
        x87 = [["gcc", "-mfpmath=387", each] for each in ("-O0", "-O2", "-std=gnu11")]
        for build in [["tcc"], ["gcc", "-O2"], *x87 * (platform.machine() == "x86_64")]:
            with self.subTest(build):
                self.build(*build)
                product = repr(81.85 * 56.46).replace(".", ",")
                self.assert_prints(f"verdade{product}0,0verdade", stdin="81,85 1e17")

    def test_long_string(self):
        self.emit(main_with(f"imprima('{'ação' * 20000}');"))
        self.build_with_all()
        self.assert_prints("ação" * 20000)

    def test_odd_file_name(self):
        name = 'a "b" \\ ??= %s\n*é.srptl'
        self.write(name, main_with("imprima(1 / 0);"))
        self.assertEqual(self.sarapatel(name, "-o", "p").status, 0)
        self.assertRegex(self.run_program().stderr, r'(?s)^a "b" \\ \?\?= %s.*é.srptl:3:11: ')

    def test_samples_build_for_windows_with_no_pragma(self):
        for language in harness.LANGUAGES:
            programs = [p for p in (harness.SAMPLES / language).iterdir() if harness.language_of(p)]
            largest = max(programs, key=lambda path: path.stat().st_size)
            with self.subTest(largest.name):
                self.emit(largest.read_text(encoding="utf-8"), name=largest.name)
                text = (self.folder / "p.c").read_text(encoding="utf-8")
                self.write("p.c", text.replace("#pragma", "// "))
                self.build(MINGW)


class TallTreeTest(BuildingTest):
    def check(self, body, expected, before=""):
        self.emit(main_with("var: inteiro x << leia();\n" + body, before))
        for compiler in ["gcc", "clang", "tcc"]:
            with self.subTest(compiler):
                self.build(compiler)
                self.assert_prints(expected, stdin="1")

    def test_long_sum(self):
        self.check(f"imprima({sum_of(5000)});", "5000")
        self.assertIn("RT_HUGE static void principal", (self.folder / "p.c").read_text("utf-8"))

    def test_else_if_chain(self):
        self.check(else_if_chain(1000) + "imprima('none');", "999")

    def test_nested_statements(self):
        opening = "comece var: cadeia s << 'a'; se (x > 0) enquanto (2 > x) "
        self.check(nested(opening, "x << x + 1;", " termine ", 300) + "imprima(x);", "2")

    def test_nested_expressions(self):
        operations = nested("x + (", "x", ")", 300)
        choices = nested(
            "se (x > 0 e comece const: inteiro k << x; k = 1 termine) (", "7", ") senao 0", 300
        )
        self.check(f"imprima({operations}); imprima({choices});", "3017")

    def test_comprehension_in_a_flat_block(self):
        core = "comece var: inteiro[2][2] m << [i | [j | i + j]]; imprima(m); termine"
        self.check(nested("se (x > 0) ", core, "", 150), "[[0 | 1] | [1 | 2]]")


if __name__ == "__main__":
    unittest.main()
