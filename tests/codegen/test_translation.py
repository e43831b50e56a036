"""What the C looks like: its loops, its temporaries, its checks and its runtime."""

import re
import textwrap
import unittest

import harness
from building import BuildingTest, main_with


class TranslationTest(BuildingTest):
    def assert_has(self, program, excerpt):
        """Positions and indentation aside."""

        def plain(text):
            return re.sub(r", RT_AT\(\d+, \d+\)|^ +", "", text, flags=re.MULTILINE)

        self.assertIn(plain(textwrap.dedent(excerpt).strip()), plain(program))

    def test_loop_over_an_array_needs_no_check(self):
        before = """procedimento: p(inteiro[] v) comece
            var: inteiro i << 0;
            enquanto (tamanho(v) > i) comece
                se (i = 0) imprima(v[i]); senao se (v[i] > v[i - 1]) imprima(v[i + 1]);
                i << i + 1;
            termine
        termine"""
        excerpt = """
            while (v.length[0] > i) {
                if (i == 0) {
                    rt_print(rt_int_text(v.items[i]));
                } else if (v.items[i] > v.items[i - 1]) {
                    rt_print(rt_int_text(v.items[rt_index_below(i + 1, v.length[0])]));
                }
                i = i + 1;
            }"""
        self.assert_has(self.emit(main_with("", before)), excerpt)

    def test_the_cheaper_sum_needs_a_right_side_that_is_not_negative(self):
        body = """const: inteiro a << leia(); const: inteiro b << leia();
            se (a > 0) comece imprima(a + b); se (b >= 0) imprima(b + a); termine
            imprima(b + 2); imprima(b + -2);"""
        program = self.emit(main_with(body))
        self.assert_has(program, "rt_add(a, b)")
        self.assert_has(program, "rt_add_natural(b, a)")
        self.assert_has(program, "rt_add_natural(b, 2)")
        self.assert_has(program, "rt_add(b, -2)")

    def test_a_fact_ends_where_its_variable_changes(self):
        for change in [
            "i << i + 3;",
            "se (n > 0) i << 3;",
            "se (0 > n) imprima(1); senao i << i - 3;",
            "enquanto (n > 0) comece n << n - 1; i << i + 3; termine",
            "enquanto (n >= 0) comece v[i] << 0; n << n - 1; i << i + 3; termine",
        ]:
            with self.subTest(change):
                start = "var: inteiro[3] v; var: inteiro i << leia(); var: inteiro n << leia();"
                self.emit(
                    main_with(f"{start} se (i >= 0 e 3 > i) comece {change} v[i] << 1; termine")
                )
                self.build("cc")
                self.assertRegex(self.run_program(stdin="0 1").stderr, "index -?3 is outside 0..2")

    def test_temporaries_only_where_order_shows(self):
        before = "funcao: real f(real a | inteiro b) a * a + (b * b + b * 3)"
        excerpt = """
            int64_t t1 = rt_multiply(b, b);
            return rt_add_reals(rt_multiply_reals(a, a), (double)rt_add(t1, rt_multiply(b, 3)));"""
        self.assert_has(self.emit(main_with("", before)), excerpt)

    def test_a_write_is_traced_through_routines_in_any_order(self):
        signatures = "".join(f"fun int f{n}(int a);" for n in range(8))
        relays = "".join(
            f"fun int f{n}(int a) {{ return f{n + 1}(a); }}" for n in (3, 0, 5, 2, 6, 1, 4)
        )
        source = f"""{signatures} {relays} fun int f7(int a) {{ a = a + 1; return 0; }}
            fun int main() {{ int x = 1; print("%d %d %d", x, f0(x), x); }}"""
        self.emit(source, name="p.sft")
        self.build("cc")
        self.assert_prints("1 0 2")

    def test_pieces_of_text_are_evaluated_in_order(self):
        source = """string g = "a";
            fun char eco(char c) { print("%c", c); g = "z"; return c; }
            fun int sobe(int x) { x = x + 1; return x; }
            fun int main() {
                int n; string s = g :: eco('b') :: eco('c');
                print(" %s %d %d", s, n, sobe(n));
            }"""
        self.emit(source, name="p.sft")
        self.build("cc")
        self.assert_prints("bc abc 0 1")

    def test_limit_may_move_the_counter(self):
        source = """int i;
            foo int fim() { i += 1; return 4; }
            foo empty initializeApp() { whilecontrol (i = 0 : fim()) { printout(i); } }"""
        self.emit(source, name="p.alb")
        self.build("cc")
        self.assert_prints("13")

    def test_text_after_a_value_skips_the_blanks(self):
        source = "func void main():\nint n\nstr s\ninput(n, s)\nshow(s & n)\nend\n"
        self.emit(source, name="p.sapp")
        self.build("cc")
        self.assert_prints("bom dia7", stdin="7  bom dia\n")

    def test_only_what_is_written_is_a_pointer(self):
        source = """int g;
            proc soma(int total, int parcela) { total = total + parcela; }
            proc espia(int x) { g = 1; print("%d", x); }
            fun int main() { int a, b; soma(a, b); espia(g); }"""
        program = self.emit(source, name="p.sft")
        self.assert_has(program, "static void soma_(int32_t *total, int32_t parcela)")
        self.assert_has(program, "static void espia_(int32_t *x)")

    def test_initializer_may_reach_a_later_global(self):
        source = """fun int cedo();
            int a = cedo();
            int v[2], w[a];
            string s = "depois";
            fun int cedo() { v[1] = 4; s = s :: "antes"; print("%s %d ", s, length(w)); return 3; }
            fun int main() { print("%d %d %s", v[1], length(w), s); }"""
        self.emit(source, name="p.sft")
        self.build("cc")
        self.assert_prints("antes 0 4 3 depois")

    def test_runtime_holds_only_what_is_used(self):
        self.emit(main_with("imprima('oi');"))
        text = (self.folder / "p.c").read_text(encoding="utf-8")
        self.assertIn("rt_print", text)
        for unused in ["rt_add", "rt_input", "rt_buffer", "pthread", "math.h", "N_("]:
            self.assertNotIn(unused, text)

    def test_the_reading_path_does_without_the_optimiser(self):
        manual = (harness.ROOT / "docs/architecture.md").read_text(encoding="utf-8")
        paths = re.findall(r"^\| \d+ \| `([^`]+)`", manual, flags=re.MULTILINE)
        self.assertTrue(any(path.startswith("codegen/") for path in paths))
        for path in paths:
            text = (harness.ROOT / path).read_text(encoding="utf-8")
            self.assertNotRegex(text, r"\b([Ff]acts|Bounds)\b", path)


if __name__ == "__main__":
    unittest.main()
