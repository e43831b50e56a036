"""The memory that programs take, counted rather than timed."""

import unittest

from building import BuildingTest, main_with

# Put before a program, it reports the calls of the allocator and the most blocks ever alive.
COUNTER = r"""
#define _DEFAULT_SOURCE
#include <stdio.h>
#include <stdlib.h>
static long calls, alive, most;
static inline void *counted(void *block, int is_new) {
    calls++;
    alive += is_new;
    most = alive > most ? alive : most;
    return block;
}
__attribute__((destructor)) static void report(void) {
    fprintf(stderr, "%ld %ld %ld", calls, most, alive);
}
#define malloc(size) counted(malloc(size), 1)
#define calloc(count, size) counted(calloc(count, size), 1)
#define realloc(block, size) (alive += !(block), counted(realloc(block, size), 0))
#define free(block) (alive--, free(block))
"""
ROUTINES = """
var: inteiro[1000] g << [i | i];
funcao: inteiro primeiro(inteiro[] v) v[0]
funcao: inteiro[n] faixa(inteiro n) [i | i]
funcao: inteiro busca(inteiro[] v | inteiro i) se (i = 999) v[i] senao busca(g | i + 1)
funcao: inteiro[tamanho(v)] dobra(inteiro[] v) [i | 2 * v[i]]
funcao: inteiro repete(inteiro[] v | inteiro n) se (n = 0) v[1] senao repete(dobra(v) | n - 1)
procedimento: zera(inteiro[] v) comece v[0] << 0; imprima(v[0]); termine
procedimento: estraga(inteiro[] v) comece g[1] << 0; imprima(v[1]); termine
"""


class AllocationTest(BuildingTest):
    def count(self, source, expected, name="p.srptl"):
        """The calls of the allocator, and the most blocks alive at once. None may leak."""
        self.emit(source, name=name)
        self.write("counter.h", COUNTER)
        self.build("cc", "-include", "counter.h")
        result = self.run_program()
        self.assertEqual((result.status, result.stdout), (0, expected))
        calls, most, leaked = map(int, result.stderr.split())
        self.assertEqual(leaked, 0)
        return calls, most

    def test_arrays_made_besides_two(self):
        for body, expected, extra in [
            ("imprima(primeiro(v) + primeiro(g));", "0", 0),
            ("imprima(primeiro(se (v[0] = 0) v senao g));", "0", 0),
            ("imprima(busca(v | 0)); g[0] << 1;", "999", 0),
            ("const: inteiro[1000] w << v; imprima(w[2]);", "2", 0),
            ("v << [i | g[999 - i]]; v << [i | v[i] + 1]; imprima(v[0]);", "1000", 0),
            ("v << [i | v[999 - i]]; imprima(v[0]);", "999", 1),
            ("var: inteiro[1000] w << faixa(1000); w[0] << 5; imprima(w[0]);", "5", 1),
            ("v << comece const: inteiro[1000] w << dobra(v); w termine; imprima(v[1]);", "2", 1),
            ("zera(v);", "0", 1),
            ("zera(faixa(1000));", "0", 1),
            ("estraga(v);", "1", 0),
            ("estraga(g);", "1", 1),
        ]:
            with self.subTest(body):
                source = main_with("var: inteiro[1000] v << [i | i];\n" + body, ROUTINES)
                self.assertEqual(self.count(source, expected)[0] - 2, extra)

    def test_small_results_take_no_heap(self):
        before = "funcao: inteiro[3] soma(inteiro[] a | inteiro[] b) [i | a[i] + b[i]]"
        body = """var: inteiro[3] v << [i | i]; const: inteiro[3] w << soma(v | v);
            v << soma(soma(v | w) | w); imprima(v);"""
        self.assertEqual(self.count(main_with(body, before), "[0 | 5 | 10]"), (0, 0))

    def test_small_results_take_the_heap_once_the_stack_is_spent(self):
        before = "funcao: inteiro[256] mais(inteiro[] v) [i | v[i] + 1]"
        body = "var: inteiro[256] v << [i | 0];" + "v << mais(v);" * 70 + "imprima(v[255]);"
        self.assertEqual(self.count(main_with(body, before), "70"), (70 + 1 - 16384 // 256, 1))

    def test_tail_calls_free_their_arrays(self):
        source = main_with("imprima(repete(g | 40));", ROUTINES)
        self.assertEqual(self.count(source, str(2**40))[1], 3)

    def test_dead_strings_are_freed(self):
        source = """pgm
            string func nome(int n) { return "n" + n; }
            main { int i; string s; repeat i from 1 to 100000 { s = nome(i) + "!"; } print(s); }
            end_pgm"""
        self.assertEqual(self.count(source, "n100000!", "p.rr")[1], 2)

    def many_returns(self, count):
        """Each return leaves one more string behind."""
        steps = "".join(
            f'string s{n} = s :: "{n}"; if (n == {n}) {{ string t = s{n} :: "!"; return t; }}\n'
            f"if (n == -{n}) {{ return s{n // 2 + 1}; }}\n"
            for n in range(1, count + 1)
        )
        return f"""fun string f(int n, string s) {{ {steps} return s; }}
            fun int main() {{
                print("%s %s %s %s %s", f(1, "a"), f(20, "b"), f(-30, "c"), f(30, "d"), f(0, "e"));
            }}"""

    def test_every_return_frees_what_it_leaves(self):
        self.count(self.many_returns(30), "a1! b20! c16 d30! e", "p.sft")

    def test_many_returns_share_their_releases(self):
        small, large = (self.emit(self.many_returns(n), name="p.sft") for n in (100, 1000))
        self.assertLess(large.count("\n"), 11 * small.count("\n"))

    def test_discarded_result_is_freed(self):
        source = """fun string f(string s) { return s :: "!"; }
            fun int main() { f("a"); f("b"); }"""
        self.assertEqual(self.count(source, "", "p.sft"), (2, 1))

    def test_appending_is_linear(self):
        source = """pgm
            string g, v[1];
            string func mais(string s) { return s + "x"; }
            main {
                int i; string s;
                repeat i from 1 to 100000 { s = s + "x"; v[0] = v[0] + "x"; g = mais(g); }
                print(s == v[0] and s == g);
            }
            end_pgm"""
        self.assertLess(self.count(source, "true", "p.rr")[0], 50)


if __name__ == "__main__":
    unittest.main()
