"""The Windows executable, and emitted C built with MinGW, under wine. Run scripts/windows first."""

import fcntl
import json
import os
import pty
import re
import select
import termios
import unittest

import golden
import harness
import wine
from server.client import framed

setUpModule = wine.start

HELLO = (harness.SAMPLES / "sarapatel/ola.srptl").read_text(encoding="utf-8")
GREETING = "Olá, mundo!\n"
ECHO = ">> procedimento: p(cadeia s) comece imprima(s); imprima(s = 'ação λ'); termine"
ASKS = """>> procedimento: p() comece
    var: cadeia s; var: inteiro n;
    imprima('Qual é? '); s << leia(); imprima(s = 'ação λ');
    n << leia(); imprima(1 / n);
termine"""
ENDLESS = """>> procedimento: p() comece
    imprima('até'); imprima(leia() + 0); enquanto (verdade) comece termine
termine"""
RECURSES = """funcao: inteiro f(inteiro n) se (n = 0) 0 senao 1 + f(n - 1)
>> procedimento: p() comece imprima(f(leia())); termine"""


class ThroughMinGW(wine.Scratch):
    """Takes `--run FILE` to mean: build here, and run under wine."""

    def sarapatel(self, *arguments, **options):
        end = (*arguments, "--").index("--")
        words = [word for word in arguments[:end] if word != "--run"]
        compiler = harness.strict_cc(wine.MINGW)
        built = self.execute(harness.executable(), *words, f"--cc={compiler}", "-o", "p.exe")
        ran = self.execute("wine", "p.exe", *arguments[end + 1 :], **options)
        return harness.Result(ran.status, ran.stdout, built.stderr + ran.stderr)


class Golden(wine.TestCase):
    programs = [path for folder in golden.FOLDERS for path in harness.programs_in(folder)]

    def test_all_on_the_machine(self):
        def check(path):
            expected = golden.on_the_machine(golden.expectations_of(path))
            return golden.check_run(path, expected, place=wine.Scratch)

        self.assert_all_pass(check, self.programs)

    def test_one_in_six_as_c(self):
        running = [path for path in self.programs if "--run" in golden.expectations_of(path).flags]
        self.assert_all_pass(
            lambda path: golden.check_run(path, golden.expectations_of(path), place=ThroughMinGW),
            running[::6],
        )


class Download(wine.TestCase):
    def test_it_needs_only_what_windows_has(self):
        headers = self.do("x86_64-w64-mingw32-objdump", "-p", wine.EXECUTABLE)
        libraries = set(re.findall(r"dll name: (.*)\.dll", headers.lower()))
        own = {"advapi32", "kernel32", "msvcrt", "ole32", "shell32", "user32", "ws2_32"}
        self.assertEqual(libraries - own, set())
        self.assertIn("kernel32", libraries)

    def test_its_first_command_needs_no_c_compiler(self):
        output = self.succeed("--run", r"samples\sarapatel\ola.srptl", cwd=wine.UNPACKED)
        self.assertEqual(output, GREETING)

    def test_every_stage_gives_what_it_does_here(self):
        self.write("lição λ.srptl", (harness.SAMPLES / "sarapatel/raiz.srptl").read_bytes())
        stages = {*golden.STAGES, "--bytecode", "--desk-check", "--fix", "--reformat", "--help"}
        for stage in sorted(stages):
            with self.subTest(stage):
                words = [stage, "--messages=pt", "lição λ.srptl"]
                self.assertEqual(self.sarapatel(*words), self.execute(harness.executable(), *words))

    def test_messages_have_their_accents(self):
        result = self.sarapatel("não há.srptl", env={"LANGUAGE": "pt_BR"})
        self.assertIn("erro: não foi possível ler 'não há.srptl'", result.stderr)

    def test_tall_trees(self):
        total = "(1 + " * 9000 + "0" + ")" * 9000
        self.write("p.srptl", f">> procedimento: p() comece imprima({total}); termine")
        self.assertEqual(self.succeed("--run", "p.srptl"), "9000")

    def test_language_server(self):
        document = {"uri": "file:///c%3A/a.srptl", "text": "ação\r\n", "version": 1}
        messages = [
            {"id": 1, "method": "initialize", "params": {"capabilities": {}}},
            {"method": "textDocument/didOpen", "params": {"textDocument": document}},
            {"id": 2, "method": "shutdown"},
            {"method": "exit"},
        ]
        sent = b"".join(framed({"jsonrpc": "2.0", **each}) for each in messages)
        answers = re.split(r"Content-Length: \d+\r\n\r\n", self.succeed("--lsp", stdin=sent))
        self.assertIn("write 'acao'", json.loads(answers[2])["params"]["diagnostics"][0]["message"])

    def test_grading(self):
        for name in "a", "b":
            self.write(f"turma/{name}ção.sable", "Tokens se = 'se';\r\n")
        result = self.sarapatel("--grade", "--format=json", r"turma\*.sable")
        self.assertEqual((result.status, result.stderr), (1, ""))
        grades = [json.loads(line) for line in result.stdout.splitlines()]
        self.assertEqual(
            [(each["file"], each["builds"]) for each in grades],
            [(r"turma\ação.sable", True), (r"turma\bção.sable", True)],
        )
        self.assertEqual(os.listdir(self.tmp), [])


class Files(wine.TestCase):
    def test_no_spelling_of_a_source_is_overwritten(self):
        source = self.write("pasta/lição longa.srptl", HELLO)
        plain = self.write("pasta/texto", HELLO)
        os.link(source, self.folder / "ligação")
        short = self.do("wine", "winepath", "--short", r"pasta\lição longa.srptl").strip()
        self.assertIn("~", short)
        spellings = [r"PASTA\LIÇÃO LONGA.SRPTL", "pasta/../pasta/lição longa.srptl.", "ligação"]
        spellings += [short, "\\\\?\\" + wine.windows_path(source), "pasta/lição longa.srptl "]
        for given, spelling in [
            *((source, each) for each in spellings),
            (plain, short),
            (plain, "Pasta/Texto."),
        ]:
            with self.subTest(spelling):
                result = self.sarapatel("--emit-c", wine.windows_path(given), "-o", spelling)
                self.assertIn("is a source file and will not be overwritten", result.stderr)
        self.assertEqual((source.read_text("utf-8"), plain.read_text("utf-8")), (HELLO, HELLO))

    def test_an_output_replaces_an_older_one_and_leaves_nothing_else(self):
        self.write("olá.srptl", HELLO)
        output = self.write("saída λ.txt", "old")
        self.succeed("--tokens", "olá.srptl", "-o", output.name)
        self.succeed("--tokens", "olá.srptl", "-o", "NUL")
        self.assertEqual(output.read_bytes().decode(), self.succeed("--tokens", "olá.srptl"))
        self.assertEqual(sorted(os.listdir(self.folder)), ["olá.srptl", output.name])

    def test_rewriting_keeps_the_encoding_and_the_line_ends(self):
        tidy = HELLO.replace("\n", "\r\n")
        for encoding in "cp1252", "utf-16", "utf-8-sig":
            with self.subTest(encoding):
                path = self.write(
                    "olá.srptl", tidy.replace("imprima(", "imprima (").encode(encoding)
                )
                self.succeed("--reformat", "--write", "*.srptl")
                self.assertEqual(path.read_bytes(), tidy.encode(encoding))

    def test_a_pattern_goes_by_the_long_name(self):
        for name in "a.srptl", "B.ALB", "notas.album":
            self.write(name, "")
        listed = self.succeed("--tokens", "--format=json", "*.alb", "?.SRPTL").splitlines()
        self.assertEqual([json.loads(line)["file"] for line in listed], ["B.ALB", "a.srptl"])

    def test_an_output_in_use_is_refused_before_the_work(self):
        output = self.write("notas.csv", "old")
        self.write("mau.srptl", "1 +")
        self.write("wait.bat", "@echo held>&2\r\n@set /p line=\r\n")
        with self.start("wine", "cmd", "/c", "wait.bat >>notas.csv") as holder:
            self.assertEqual(holder.stderr.readline().strip(), b"held")
            result = self.sarapatel("--trace", "mau.srptl", "-o", "notas.csv")
            holder.communicate(b"\r\n")
        self.assertEqual((result.status, output.read_text("utf-8")), (2, "old"))
        self.assertEqual(
            result.stderr,
            "sarapatel: error: cannot write 'notas.csv': another program is using it\n",
        )

    def test_trouble_has_its_reason(self):
        self.write("pasta/olá.srptl", HELLO)
        for words, reason in [
            (["--check", "pasta"], "it is a folder"),
            (["--check", "*.sft"], "'*.sft': no such file"),
            (["--tokens", "pasta/olá.srptl", "-o", "pasta"], "it is a folder"),
            (["--tokens", "pasta/olá.srptl", "-o", "outra/a"], "no such file"),
        ]:
            with self.subTest(words):
                self.assertIn(reason, self.sarapatel(*words).stderr)


class WithGcc(wine.TestCase):
    def setUp(self):
        super().setUp()
        self.calls = self.provide("Program Files/bin/gcc.exe", wine.MINGW)
        self.gcc = wine.windows_path(self.folder / "Program Files/bin/gcc")
        self.env["WINEPATH"] = self.gcc.removesuffix(r"\gcc")
        self.write("olá.srptl", HELLO)

    def tearDown(self):
        self.assertEqual(os.listdir(self.tmp), [])


class Building(WithGcc):
    def test_executables_end_in_exe(self):
        for words, name in [([], "olá.exe"), ([], "olá.exe"), (["-o", "outro"], "outro.exe")]:
            self.succeed("olá.srptl", *words)
            self.assertEqual(self.do("wine", name), GREETING)

    def test_a_run_goes_through_gcc_once(self):
        self.write("eco.srptl", ECHO)
        self.assertEqual(self.succeed("--run", "eco.srptl", "--", "ação λ"), "ação λverdade")
        self.assertEqual(self.calls.pop()[-2], "-o")
        self.calls.clear()
        for word in "*", 'a \\"b" c:\\d\\', "":
            self.assertEqual(self.succeed("--run", "eco.srptl", "--", word), word + "falso")
        self.assertEqual(self.sarapatel("--run", "eco.srptl").status, 70)
        self.assertEqual(self.calls, [])

    def test_backslashes_survive_in_the_compilers_command(self):
        self.succeed("olá.srptl", f"--cc={self.gcc}")
        self.succeed("olá.srptl", rf"""--cc="{self.gcc}.exe" -ID'Ávila\a "-Ib\c d" """)
        self.assertLessEqual({r"-ID'Ávila\a", r"-Ib\c d"}, set(self.calls[-1]))

    def test_a_program_in_the_current_folder_is_no_compiler(self):
        self.succeed("olá.srptl", "-o", "tcc")
        self.assertEqual(self.succeed("--run", "olá.srptl", env={"WINEPATH": None}), GREETING)

    def test_a_quoted_entry_of_the_path(self):
        (self.folder / "Program Files").rename(self.folder / "a;b")
        self.succeed("olá.srptl", env={"WINEPATH": f'"{wine.windows_path(self.folder)}\\a;b\\bin"'})
        self.assertEqual(self.do("wine", "olá.exe"), GREETING)

    def test_a_batch_file_as_compiler_gets_its_words_unchanged(self):
        """No word has a %, which wine expands a second time."""
        for name in "my cc.bat", "cc.CMD":
            with self.subTest(name):
                script = wine.windows_path(self.write(name, "@gcc %*\r\n"))
                self.succeed("olá.srptl", f'--cc="{script}" -Ia&b "-Ic d^"')
                self.assertLessEqual({"-Ia&b", "-Ic d^"}, set(self.calls.pop()))
                self.assertEqual(self.do("wine", "olá.exe"), GREETING)

    def test_the_machine_stands_in_for_a_compiler_that_fails(self):
        self.write("Program Files/bin/cc.bat", "@exit /b 3\r\n")
        result = self.sarapatel("--run", "olá.srptl")
        self.assertEqual((result.status, result.stdout), (0, GREETING))
        self.assertRegex(result.stderr, "^sarapatel: note: .*machine.*failed with status 3")

    def test_a_compiler_that_fails(self):
        result = self.sarapatel("--run", "olá.srptl", "--cc=gcc --no-such-option")
        self.assertIn("gcc.exe' failed with status 1", result.stderr)


class BothTargets(WithGcc):
    def commands(self, source):
        self.write("lição.srptl", source)
        command = ["wine", wine.EXECUTABLE, "--messages=pt", "lição.srptl"]
        self.do(*command)
        return [["wine", "lição.exe"], [*command, "--run", "--"], [*command, "--interpret", "--"]]

    def start_at_console(self, *command, **streams):
        self.keyboard, console = pty.openpty()
        self.addCleanup(os.close, self.keyboard)
        self.addCleanup(os.close, console)
        self.screen = b""
        streams = dict.fromkeys(("stdin", "stdout", "stderr"), console) | streams
        process = self.start(*command, preexec_fn=self.take_console, **streams)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process

    @staticmethod
    def take_console():
        harness.take_signals()
        fcntl.ioctl(0, termios.TIOCSCTTY, 0)

    def type(self, keys):
        """Once wine has taken the terminal over, which it does at the first read."""
        wine.wait_until(lambda: not termios.tcgetattr(self.keyboard)[3] & termios.ICANON)
        os.write(self.keyboard, keys.encode())

    def see(self, text):
        while text not in re.sub(r"\x1b\[[\d;?]*\w", "", harness.as_text(self.screen)):
            self.assertTrue(select.select([self.keyboard], [], [], 60)[0], (text, self.screen))
            self.screen += os.read(self.keyboard, 4096)

    def test_accents_at_a_console(self):
        for command in self.commands(ASKS):
            with self.subTest(command):
                process = self.start_at_console(*command)
                self.see("é?")
                self.type("ação λ\r")
                self.see("verdade")
                self.type("0\r")
                self.see("lição.srptl:4:28:")
                self.see("divisão")
                self.assertEqual(process.wait(harness.TIMEOUT), 70)

    def test_accents_in_arguments(self):
        for command in self.commands(ECHO):
            self.assertEqual(self.do(*command, "ação λ"), "ação λverdade")

    def test_ctrl_c_loses_no_output(self):
        for command in self.commands(ENDLESS):
            with self.subTest(command), open(self.folder / "output", "wb") as output:
                process = self.start_at_console(*command, stdout=output)
                self.type("7\r")
                wine.wait_until_busy(process)
                self.type("\x03")
                self.assertEqual(process.wait(harness.TIMEOUT), 0xC000013A % 256)
                self.assertEqual((self.folder / "output").read_text("utf-8"), "até7")

    def test_a_million_calls_and_no_end(self):
        for command in self.commands(RECURSES):
            self.assertEqual(self.do(*command, stdin="1000000"), "1000000")
            result = self.execute(*command, stdin="-1")
            self.assertEqual(result.status, 70)
            self.assertIn("a recursão", result.stderr)

    def test_a_closed_pipe(self):
        for command in self.commands(HELLO):
            reader, writer = os.pipe()
            os.close(reader)
            result = self.execute(*command, stdout=writer)
            os.close(writer)
            self.assertEqual(result.status, 70, result.stderr)


if __name__ == "__main__":
    unittest.main()
