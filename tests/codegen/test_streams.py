"""A running program loses none of its output, and reads its input however that was saved."""

import os
import pty
import re
import resource
import signal
import unittest

import harness
from building import BuildingTest, main_with

ENDLESS = "imprima('antes'); enquanto (verdade) comece termine"


class OutputTest(BuildingTest):
    def test_closed_pipe(self):
        self.emit(main_with("enquanto (verdade) imprima('y');"))
        self.build("cc")
        reader, writer = os.pipe()
        os.close(reader)
        result = self.run_program(stdout=writer)
        os.close(writer)
        self.assertEqual(result.status, 70)
        self.assertTrue(
            re.fullmatch(r"p.srptl: runtime error: .* pipe was closed\n", result.stderr)
        )

    def test_prompt_comes_before_the_wait(self):
        self.emit(main_with("imprima('n? '); imprima(leia() + 1);"))
        for options in [[], ["-DRT_POSIX=0"]]:
            self.build("cc", *options)
            with self.subTest(options), self.start("./p") as process:
                self.assertEqual(process.stdout.read(3), b"n? ")
                process.stdin.write(b"41\n")
                process.stdin.flush()
                self.assertEqual(process.stdout.read(), b"42")

    def test_a_signal_flushes_it(self):
        """The first line fills the buffer, and so tells that the program is well under way."""
        first = "x" * 8192
        for recursion in "", "procedimento: r() r();":
            self.emit(
                main_with(
                    f"imprima('{first}'); imprima('antes'); enquanto (verdade) comece termine",
                    recursion,
                )
            )
            self.build("cc", "-O2")
            for number in signal.SIGINT, signal.SIGTERM:
                with self.subTest(number), self.start(
                    "./p", preexec_fn=harness.take_signals
                ) as process:
                    process.stdout.read(len(first))
                    harness.wait_until_busy(process)
                    process.send_signal(number)
                    self.assertEqual((process.stdout.read(), process.wait()), (b"antes", -number))

    def test_a_limit_on_time_flushes_it(self):
        def limit():
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_CPU, (1, 9))

        self.emit(main_with(ENDLESS))
        self.build("cc")
        self.assertEqual(
            self.run_program(preexec_fn=limit), harness.Result(-signal.SIGXCPU, "antes", "")
        )

    def test_a_signal_ends_it_though_no_one_reads(self):
        self.emit(main_with("enquanto (verdade) imprima('y');"))
        self.build("cc")
        with self.start("./p", preexec_fn=harness.take_signals) as process:
            process.stdout.read(1)
            process.terminate()
            self.assertEqual(process.wait(harness.TIMEOUT), -signal.SIGTERM)

    def on_a_terminal(self, body, ending, typed=b""):
        self.emit(main_with(body))
        self.build("cc")
        ours, theirs = pty.openpty()
        shown = b""
        with self.start("./p", stdin=theirs, stdout=theirs, stderr=theirs) as process:
            os.close(theirs)
            while ending not in shown:
                shown += os.read(ours, 999)
                if shown.endswith(b"? "):
                    os.write(ours, typed)
            process.kill()
        os.close(ours)
        return shown.decode()

    def test_a_terminal_shows_it_at_once(self):
        self.assertEqual(self.on_a_terminal(ENDLESS, b"antes"), "antes")

    def test_an_error_starts_its_own_line_of_the_terminal(self):
        for body, start in [
            ("imprima('a'); imprima(1 / 0);", "a\r\n"),
            ("imprima('a\\n'); imprima(1 / 0);", "a\r\n"),
            ("imprima('n? '); imprima(1 / leia());", "n? 0\r\n"),
        ]:
            with self.subTest(body):
                shown = self.on_a_terminal(body, b"runtime error", typed=b"0\n")
                self.assertEqual(shown.partition("p.srptl")[0], start)

    def test_non_blocking_pipes_are_waited_for(self):
        self.emit(main_with("var: inteiro[200000] v << [i | leia()]; imprima(v);"))
        self.build("cc")
        words = [str(n) for n in range(200000)]
        expected = f"[{' | '.join(words)}]"
        self.assert_prints(expected, stdin=" ".join(words), preexec_fn=harness.stop_blocking)


class InputTest(BuildingTest):
    def setUp(self):
        super().setUp()
        body = "var: inteiro[2] v << [i | leia()]; var: cadeia[3] s << [i | leia()];"
        self.emit(main_with(body + "imprima(v); imprima(s);"))
        self.build("cc")

    def test_every_way_of_saving(self):
        for (
            encoding
        ) in "utf-8 utf-8-sig cp1252 utf-16 utf-16-le utf-16-be utf-32 utf-32-be".split():
            last = "à noite €" + ("\x1a" if encoding == "cp1252" else " 🙂")
            for end in "\n", "\r\n", "\r":
                with self.subTest(encoding=encoding, end=end):
                    typed = end.join(["1\xa02", "ação\xa0É”", "", last]).encode(encoding)
                    self.assert_prints(
                        f"[1 | 2][ação É” |  | {last.rstrip(chr(0x1A))}]", stdin=typed
                    )

    def test_characters_that_straddle_two_reads(self):
        for encoding in "utf-8", "utf-16":
            line = "é🙂日" * 30000
            self.assert_prints(
                f"[1 | 2][{line} | a | b]", stdin=f"1 2 {line}\na\nb".encode(encoding)
            )

    def test_an_invisible_character_is_shown(self):
        result = self.run_program(stdin="1\u200b 2")
        self.assertIn("expected an integer, but read '1<U+200B>'", result.stderr)


if __name__ == "__main__":
    unittest.main()
