"""Recursion goes a million calls deep, and one with no end is stopped."""

import resource
import unittest

import harness
from building import BuildingTest, main_with

BUILDS = [("gcc", "-O2"), ("clang", "-O2"), ("clang", "-O0"), ("tcc", "-O0")]
FACTORIAL = "funcao: inteiro f(inteiro n) se (n = 0) 1 senao n * f(n - 1)"


class StackTest(BuildingTest):
    def test_tail_calls_take_no_stack(self):
        before = """
            funcao: booleano par(inteiro n) n = 0 ou (n > 1 e par(n - 2))
            funcao: inteiro[2] fib(inteiro[] v | inteiro n)
                se (n = 0) v senao comece const: inteiro k << n - 1; fib(v | k) termine
        """
        body = "var: inteiro[2] v << [i | i]; imprima(par(20000000)); imprima(fib(v | 10000000));"
        self.assertNotIn("RT_CHECK_", self.emit(main_with(body, before)))
        self.build("cc", "-O0")
        self.assert_prints("verdade[0 | 1]")

    def test_a_million_calls_with_large_frames(self):
        constants = "".join(f"const: inteiro k{n} << n * {n} % 7; " for n in range(30))
        total = " + ".join(f"k{n} % 1" for n in range(30))
        step = f"comece {constants} f(n - 1) + 1 + {total} termine"
        before = f"funcao: inteiro f(inteiro n) se (n = 0) 0 senao {step}"
        self.emit(main_with("imprima(f(1000000));", before))
        for compiler, level in [("gcc", "-O2"), ("clang", "-O0"), ("tcc", "-O0")]:
            with self.subTest(compiler):
                self.build(compiler, level)
                self.assert_prints("1000000")

    def test_a_million_calls_down_the_branch_that_is_not_unrolled(self):
        for count in 4, 20:
            saved = "".join(f"var: inteiro k{n} << g[{n}]; " for n in range(count))
            restored = "".join(f"g[{n}] << k{n}; " for n in range(count))
            before = f"""var: inteiro[20] g << [i | i];
                procedimento: f(inteiro n | inteiro m) comece
                    {saved} g[0] << n; g[1] << m;
                    se (m = 12345) comece se (n > 0) f(n - 1 | m); termine
                    senao enquanto (m > 0) comece m << m - 1; f(n | m); termine
                    {restored}
                termine"""
            with self.subTest(count):
                self.write("p.srptl", main_with("f(leia() | leia()); imprima(g[1]);", before))
                result = self.sarapatel("--run", "--cc=gcc", "p.srptl", stdin="1000000 12345")
                self.assertEqual((result.status, result.stdout), (0, "1"))

    def test_a_recursion_that_only_reads_arrays_has_the_cheap_check(self):
        before = """funcao: inteiro soma(inteiro[] v | real[] w | inteiro i)
            se (i = tamanho(v)) 0 senao v[i] + tamanho(w) + soma(v | w | i + 1)"""
        body = """var: inteiro[1100000] v << [i | 1]; var: real[2] w << [i | i];
            imprima(soma(v | w | 0));"""
        self.assertIn("RT_CHECK_FLOOR", self.emit(main_with(body, before)))
        for compiler, level in BUILDS:
            with self.subTest(compiler + level):
                self.build(compiler, level)
                self.assert_prints("3300000")

    def test_the_cheap_check_stops_an_endless_recursion(self):
        before = "funcao: inteiro f(inteiro[] v | inteiro[] w) v[0] - f(w | v)"
        program = self.emit(main_with("var: inteiro[2] v << [i | i]; imprima(f(v | v));", before))
        self.assertIn("RT_CHECK_FLOOR", program)
        for compiler, level in BUILDS:
            with self.subTest(compiler + level):
                self.build(compiler, level, "-DRT_POSIX=0")
                self.assertRegex(self.run_program().stderr, "stack is exhausted.* in 'f'")

    def test_a_recursion_that_may_allocate_has_the_full_check(self):
        for body in "v[0] << 1;", "var: inteiro[9] w;", "var: inteiro[2] w << v;":
            with self.subTest(body):
                before = f"procedimento: p(inteiro[] v) comece {body} p(v); termine"
                program = self.emit(main_with("var: inteiro[2] v << [i | i]; p(v);", before))
                self.assertIn("RT_CHECK_STACK", program)

    def test_endless_recursion_is_not_made_a_loop(self):
        source = """fun int b(int n);
            fun int a(int n) { return b(n); }
            fun int b(int n) { return a(n); }
            fun int main() { return a(1); }"""
        self.emit(source, name="p.sft")
        for options in [["-O2"], ["-O2", "-DRT_POSIX=0"]]:
            with self.subTest(options):
                self.build("cc", *options)
                result = self.run_program()
                self.assertEqual(result.status, 70)
                self.assertIn("p.sft:2:39: runtime error: the stack is exhausted", result.stderr)

    def test_no_shape_of_endless_recursion_is_made_a_loop(self):
        source = """fun int local(int n) { int r; r = local(n); return r; }
            fun int unit(int n) { return 1 * unit(n) + 0; }
            fun bool tested(int n) { if (tested(n)) { return true; } return false; }
            fun int later(int n) {
                int r; bool is_done;
                while (true) { if (is_done) { return r; } r = later(n); is_done = true; }
            }
            fun int main() {
                int n; read(n);
                if (n == 0) { local(1); } if (n == 1) { unit(1); } if (n == 2) { tested(1); }
                later(1);
            }"""
        self.emit(source, name="p.sft")
        for compiler in "gcc", "clang":
            self.build(compiler, "-O2", "-DRT_POSIX=0")
            for number, name in enumerate(["local", "unit", "tested", "later"]):
                with self.subTest(compiler=compiler, name=name):
                    result = self.run_program(stdin=str(number))
                    self.assertEqual(result.status, 70)
                    self.assertRegex(result.stderr, f"stack is exhausted.* in '{name}'")

    def test_a_million_calls_whatever_fills_the_frame(self):
        saved = "".join(f"var: inteiro k{n} << g[{n}]; " for n in range(100))
        restored = "".join(f"g[{n}] << k{99 - n}; " for n in range(100))
        before = f"""var: inteiro[100] g << [i | i];
            funcao: inteiro desce(inteiro n) se (n = 0) 0 senao 1 + desce(n - 1)
            procedimento: ajuda() comece {saved} imprima(''); {restored} termine
            procedimento: r(inteiro n) comece
                se (desce(40) > 0 e n > 0) r(n - 1);
                senao comece {"imprima('');" * 50} ajuda(); imprima(g[0]); termine
            termine"""
        self.emit(main_with("r(1000000);", before))
        for compiler, level in BUILDS:
            with self.subTest(compiler + level):
                self.build(compiler, level)
                self.assert_prints("99")


class MemoryTest(BuildingTest):
    def run_within(self, mebibytes, **options):
        limit = (mebibytes << 20,) * 2
        return self.run_program(
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, limit), **options
        )

    def test_little_memory(self):
        before = "funcao: inteiro f(inteiro n) se (n = 0) 0 senao 1 + f(n - 1)"
        body = "imprima(f(1000)); comece var: real[100000000] v << [i | 1]; imprima(v); termine"
        self.emit(main_with(body, before))
        self.build("cc")
        result = self.run_within(100)
        self.assertEqual((result.status, result.stdout), (70, "1000"))
        self.assertIn("out of memory for an array of 100000000 elements", result.stderr)

    def test_more_memory_never_makes_a_program_fail(self):
        body = "var: inteiro[2000000] v << [i | i]; imprima(f(5) + v[leia()]);"
        self.emit(main_with(body, FACTORIAL))
        self.build("cc", "-O2")
        for mebibytes in range(30, 700, 10):
            with self.subTest(mebibytes):
                self.assertEqual(self.run_within(mebibytes, stdin="7").stdout, "127")

    def test_the_stack_may_have_what_the_heap_does_not_want(self):
        before = "funcao: inteiro f(inteiro n) se (n = 0) 0 senao 1 + f(n - 1)"
        self.emit(main_with("imprima(f(1500000));", before))
        self.build("cc", "-O0")
        self.assertEqual(self.run_within(100), harness.Result(0, "1500000", ""))

    def test_endless_recursion_that_copies_is_to_blame(self):
        before = "procedimento: copia(inteiro[] v) comece v[0] << 1; copia(v); termine"
        self.emit(main_with("var: inteiro[leia()] v << [i | i]; copia(v);", before))
        self.build("cc", "-O2", '-DRT_MEMORY_LIMIT_FILE="limit"')
        blame = "p.srptl:1:52: runtime error: .* exhausted: the recursion .* in 'copia'\n"
        for size in "1000", "1000000":
            with self.subTest(size):
                self.write("limit", "max\n")
                self.assertRegex(self.run_within(200, stdin=size).stderr, blame)
                self.write("limit", f"{200 << 20}\n")
                self.assertRegex(self.run_within(4000, stdin=size).stderr, blame)
        most = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
        self.assertLess(most, 200 << 10)


if __name__ == "__main__":
    unittest.main()
