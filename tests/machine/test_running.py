"""--interpret, where a golden program cannot tell: limits, memory, signals and usage."""

import os
import resource
import signal
import unittest

import harness

ENDLESS = """procedimento: gira() comece
    imprima(leia());
    enquanto (verdade) comece termine
termine
>> procedimento: p() gira();
"""


class Running(harness.TestCase):
    def interpret(self, source, *options, name="p.srptl", **more):
        self.write(name, source)
        return self.sarapatel("--interpret", name, *options, **more)

    def interpret_within(self, mebibytes, source, **more):
        if harness.is_sanitized():
            self.skipTest("the sanitizers need all the addresses")
        limit = (mebibytes << 20,) * 2
        return self.interpret(
            source, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, limit), **more
        )

    def test_run_falls_back_on_it_only_with_no_c_compiler_named(self):
        self.write("p.srptl", ">> procedimento: p(inteiro n) imprima(n + 1);")
        bare = {"PATH": self.home, "CC": None}
        self.assertEqual(self.succeed("--run", "p.srptl", "--", "41", env=bare), "42")
        for options, env in (["--cc=cc"], bare), ([], bare | {"CC": "cc"}), (["-o", "p"], bare):
            result = self.sarapatel("--run", "p.srptl", *options, env=env)
            self.assertRegex(result.stderr, "cannot find the C compiler 'cc'")

    def test_wrong_usage(self):
        self.write("p.srptl", ENDLESS)
        for *options, says in [
            ("--interpret", "--max-steps=0", "whole number from 1"),
            ("--interpret", "--max-steps=1e3", "not '1e3'"),
            ("--run", "--max-steps=5", "only for"),
            ("--interpret", "-o", "p", "makes no file"),
            ("--desk-check", "p.srptl", "'--desk-check' takes one file"),
            ("--interpret", "--format=json", "only for dumps"),
        ]:
            result = self.sarapatel(*options, "p.srptl")
            self.assertEqual(result.status, 2)
            self.assertIn(says, result.stderr)

    def test_a_step_is_a_statement_a_pass_or_a_call(self):
        source = (
            ">> procedimento: p() comece\nvar: inteiro n << 1;\nenquanto (n > 0)\nn << 0;\ntermine"
        )
        self.assertEqual(self.interpret(source, "--max-steps=5").status, 0)
        for steps, line in enumerate([2, 3, 4, 3], start=1):
            result = self.interpret(source, f"--max-steps={steps}")
            self.assertEqual(result.status, 70)
            self.assertRegex(result.stderr, f"^p.srptl:{line}:1: runtime error: .* {steps} steps")

    def test_calls_are_listed_and_folded(self):
        source = """fun int b(int n);
fun int a(int n) { return 1 + b(n); }
fun int b(int n) { return 1 / n + a(n - 1); }
fun int main() { return a(500); }"""
        expected = """p.sft:3:29: runtime error: division by zero: the dividend is 1
p.sft:2:31: note: 'b' was called here 501 times
p.sft:3:35: note: 'a' was called here 500 times
p.sft:4:25: note: 'a' was called here
"""
        self.assertEqual(self.interpret(source, name="p.sft").stderr, expected)

    def test_ctrl_c_flushes_the_output_and_names_the_line(self):
        self.write("p.srptl", ENDLESS)
        for typed, line in (b"", 2), (b"oi\n", 3):
            with self.start(
                "sarapatel", "--interpret", "p.srptl", preexec_fn=harness.take_signals
            ) as process:
                process.stdin.write(typed)
                process.stdin.flush()
                harness.wait_until_caught(process, signal.SIGINT)
                if typed:
                    harness.wait_until_busy(process)
                process.send_signal(signal.SIGINT)
                self.assertEqual(
                    (process.wait(), process.stdout.read()), (-signal.SIGINT, typed[:2])
                )
                said = process.stderr.read().decode()
            self.assertRegex(
                said, f"^p.srptl:{line}:5: note: interrupted.*\np.srptl:5:22: note: 'gira'"
            )

    def test_a_closed_pipe(self):
        reader, writer = os.pipe()
        os.close(reader)
        result = self.interpret(
            ">> procedimento: p() enquanto (verdade) imprima(1);", stdout=writer
        )
        os.close(writer)
        said = "p.srptl: runtime error: cannot write the output: the pipe was closed\n"
        self.assertEqual((result.status, result.stderr), (70, said))

    def test_memory_is_reclaimed_and_tail_calls_take_none(self):
        source = """funcao: inteiro[1000] mais(inteiro[] v) [i | v[i] + 1]
            funcao: inteiro repete(inteiro[] v | inteiro n)
                se (n = 0) v[0] senao se (n > 20000) repete(v | n - 1) senao repete(mais(v) | n - 1)
            >> procedimento: p() comece
                var: inteiro[1000] v << [i | i]; imprima(repete(v | 20000000));
            termine"""
        self.assertEqual(self.interpret_within(100, source), harness.Result(0, "20000", ""))
        source = """pgm
            string func nome(string s, int n) { return s + n; }
            main {
                int i; string s, v[2];
                repeat i from 1 to 2000 { s = s + "0123456789"; }
                repeat i from 1 to 20000 { string w[2]; w[1] = nome("x" + s, i); v = w; }
                print(v[1] == "x" + s + 20000);
            }
            end_pgm"""
        self.assertEqual(self.interpret_within(100, source, name="p.rr").stdout, "true")

    def test_endless_recursion_under_a_limit(self):
        for local in "", "var: real[1000] v;":
            source = f"procedimento: r() comece {local}\nr(); termine\n>> procedimento: p() r();"
            result = self.interpret_within(200, source)
            self.assertEqual(result.status, 70)
            self.assertRegex(result.stderr, "p.srptl:2:1: runtime error: .* exhausted.* in 'r'")


if __name__ == "__main__":
    unittest.main()
