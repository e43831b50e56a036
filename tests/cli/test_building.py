"""Making and running executables, with a C compiler that may let us down."""

import os
import resource
import signal
import unittest

import fixtures
import harness

ECHO = """>> procedimento: principal(cadeia palavra | inteiro n) comece
    var: cadeia linha << leia();
    imprima(palavra); imprima(linha); imprima(10 / n);
termine
"""


class Building(fixtures.TestCase):
    def assert_greets(self, name):
        self.assertEqual(self.execute(self.folder / name), harness.Result(0, "olá", ""))

    def test_the_executable_is_named_after_the_source(self):
        for source, name in [("aula/um.dois.srptl", "um.dois"), ("plain", "plain.out")]:
            self.write(source, fixtures.HELLO)
            self.succeed(source)
            self.assert_greets(name)
        self.succeed("-", stdin=fixtures.HELLO)
        self.assert_greets("a.out")
        self.assert_nothing_left("aula", "um.dois", "plain", "plain.out", "a.out")

    def test_it_replaces_a_file_that_was_not_executable(self):
        self.write("a b", "earlier")
        self.succeed("ola.srptl", "-o", "a b")
        self.assert_greets("a b")

    def test_each_c_compiler(self):
        for compiler in ("gcc", "clang", "tcc"):
            with self.subTest(compiler):
                harness.require(compiler)
                self.succeed("ola.srptl", f"--cc={compiler}", env={"CC": "false"})
                self.assert_greets("ola")

    def test_the_command_line_of_the_c_compiler(self):
        spy = self.spy_on_compiler().rename(self.home / "my cc")
        self.succeed("ola.srptl", f"--cc={spy}")
        self.succeed("--run", "ola.srptl", env={"CC": f"'{spy}' -O0 -std=gnu11 '-DA=$b;c'"})
        built, run = self.compilations()
        self.assertRegex(built, r"^-std=c11 -O2 -g \S+\.c -o \S+$")
        self.assertRegex(run, r"^-O0 -std=gnu11 -DA=\$b;c \S+\.c ")

    def test_the_default_is_cc(self):
        self.script("cc", "exit 7")
        for unset in (None, ""):
            self.refuse("ola.srptl", env={"CC": unset, "PATH": self.home}, says="status 7")

    def test_without_cc_the_others_are_tried(self):
        for name in "tcc", "clang", "gcc":
            self.script(name, "exit 7")
            self.refuse("ola.srptl", env={"CC": None, "PATH": self.home}, says=f"/{name}' failed")

    def test_only_gcc_is_given_its_own_options(self):
        for name, version, is_gcc in [
            ("x86_64-linux-gnu-gcc-12", "", True),
            ("gcc-13", "Copyright (C) 2022 Free Software Foundation", True),
            ("gcc", "Apple clang version 15.0.0", False),
            ("clang-14", "clang version 14", False),
        ]:
            with self.subTest(name):
                self.script(name, f'[ "$1" = --version ] && echo "{version}" || echo "$@"')
                (self.home / "cc").unlink(missing_ok=True)
                (self.home / "cc").symlink_to(name)
                said = self.sarapatel("ola.srptl", env={"CC": None, "PATH": self.home}).stderr
                self.assertIn("-O2 -g", said)
                self.assertEqual("-pipe --param=" in said, is_gcc)

    def test_run_links_with_gold_where_that_works(self):
        spy = self.spy_on_compiler()
        env = {"CC": None, "PATH": self.home, "XDG_CACHE_HOME": spy}
        real = f'PATH="{os.environ["PATH"]}" exec "{spy}" "$@"'
        self.script("cc", real)
        self.succeed("--run", "ola.srptl", env=env)
        self.script("ld.gold", "")
        self.succeed("--run", "ola.srptl", env=env)
        self.script("cc", f'case "$*" in *=gold*) echo "gold is broken"; exit 1;; esac; {real}')
        self.assertEqual(self.succeed("--run", "ola.srptl", env=env), "olá")
        uses_gold = ["-fuse-ld=gold" in line for line in self.compilations()]
        self.assertEqual(uses_gold, [False, True, False])

    def test_run_optimises_only_what_can_take_long(self):
        spy = self.spy_on_compiler()
        env = {"CC": None, "PATH": self.home}
        self.script("cc", f'PATH="{os.environ["PATH"]}" exec "{spy}" "$@"')
        self.write("laco.srptl", fixtures.program("enquanto (falso) imprima(1);"))
        self.succeed("--run", "ola.srptl", env=env)
        self.succeed("--run", "laco.srptl", env=env)
        self.succeed("--run", "ola.srptl", "-o", "kept", env=env)
        self.succeed("--run", "ola.srptl", "--cc=cc", env=env)
        levels = [line.split()[1] for line in self.compilations()]
        self.assertEqual(levels, ["-O0", "-O2", "-O2", "-O2"])


class Running(fixtures.TestCase):
    def test_arguments_input_and_status_are_the_programs(self):
        self.write("eco.srptl", ECHO)
        output = self.succeed("--run", "eco.srptl", "--", "--help", "-5", stdin="é\n")
        self.assertEqual(output, "--helpé-2")
        failed = self.sarapatel("--run", "--", "eco.srptl", "a", "0", stdin="b\n")
        self.assertEqual((failed.status, failed.stdout), (70, "ab"))
        self.assert_nothing_left("eco.srptl")

    def test_dumps_come_first(self):
        tokens = self.succeed("--tokens", "ola.srptl")
        self.assertEqual(self.succeed("--run", "--tokens", "ola.srptl"), tokens + "olá")

    def test_with_an_output_the_executable_is_kept(self):
        self.spy_on_compiler()
        self.assertEqual(self.succeed("--run", "ola.srptl", "-o", "kept"), "olá")
        self.assertEqual(len(self.compilations()), 1)
        self.assertEqual(self.execute(self.folder / "kept").stdout, "olá")

    def test_a_compiler_that_assumes_c90(self):
        harness.require("gcc")
        self.script("cc", f'PATH="{os.environ["PATH"]}" exec gcc -std=gnu90 "$@"')
        self.write("p.srptl", fixtures.program("var: inteiro[3] v << [i | i];", "imprima(v[2]);"))
        self.assertEqual(self.succeed("--run", "p.srptl", env={"CC": None, "PATH": self.home}), "2")

    def test_the_machine_stands_in_for_a_compiler_that_was_not_chosen_and_fails(self):
        self.write("eco.srptl", ECHO)
        env = {"CC": None, "PATH": self.home}
        for body, reason in [
            ("echo 'ld: cannot open output file'; exit 1", "failed with status 1"),
            ("true", "made no executable"),
            ('echo noise >"$5"', "cannot run the program"),
        ]:
            with self.subTest(reason):
                self.script("cc", body)
                result = self.sarapatel("--run", "eco.srptl", "--", "a", "5", stdin="b\n", env=env)
                self.assertEqual((result.status, result.stdout), (0, "ab2"))
                self.assertRegex(result.stderr, rf"^sarapatel: note: .*machine.*{reason}.*\n\Z")
        self.script("cc", "exit 1")
        self.refuse("--run", "ola.srptl", "-o", "kept", env=env, says="failed with status 1")
        self.assert_nothing_left("eco.srptl")


class Trouble(fixtures.TestCase):
    def test_a_c_compiler_that_is_not_to_be_had(self):
        unrunnable = self.script("unrunnable", "")
        unrunnable.write_bytes(b"\0")
        for compiler, says in [
            ("no-such-cc -g", "cannot find the C compiler 'no-such-cc'"),
            ("'", "cannot find the C compiler"),
            (unrunnable, "cannot start the C compiler"),
            ("false", "failed with status 1"),
            ("true", "made no executable"),
            (self.script("dies", 'touch "$TMPDIR/junk"; kill -KILL $$'), "killed by signal 9"),
        ]:
            for stage in ([], ["--run"]):
                self.refuse(*stage, "ola.srptl", f"--cc={compiler}", says=says)
        self.assert_nothing_left()

    def test_an_executable_that_does_not_run(self):
        compiler = self.script("foreign", 'echo noise >"$5"; chmod +x "$5"')
        self.refuse("--run", "ola.srptl", f"--cc={compiler}", says="cannot run the program")

    def test_a_temporary_folder_where_nothing_may_run(self):
        compiler = self.script("noexec", f'{self.env["CC"]} "$@" && chmod -x "$5"')
        self.assertEqual(self.succeed("--run", "ola.srptl", f"--cc={compiler}"), "olá")
        env = {"CC": compiler, "XDG_CACHE_HOME": compiler}
        self.refuse("--run", "ola.srptl", env=env, says=f"'{self.tmp}'.*noexec.*TMPDIR")

    def test_the_c_compiler_keeps_off_the_programs_streams(self):
        chatty = self.script("chatty", f'echo "ate $(cat)."; exec {self.env["CC"]} "$@"')
        self.write("eco.srptl", fixtures.program("imprima(leia());"))
        result = self.sarapatel("--run", "eco.srptl", f"--cc={chatty}", stdin="oi\n")
        self.assertEqual(result, harness.Result(0, "oi", "ate .\n"))

    def test_no_room_for_temporary_files(self):
        self.refuse("ola.srptl", env={"TMPDIR": self.tmp / "gone"}, says="temporary file in")
        result = self.limited(resource.RLIMIT_FSIZE, 100, "ola.srptl")
        self.assertEqual(result.status, 2)
        self.assertIn("cannot write a temporary file", result.stderr)
        self.assert_nothing_left()

    def start_compiling(self, then, **options):
        slow = self.script("slow", f'touch "$TMPDIR/junk"; echo started; {then}')
        process = self.start("sarapatel", "ola.srptl", "-o", "ola", f"--cc={slow}", **options)
        self.assertEqual(process.stderr.readline(), b"started\n")
        return process

    def test_an_interruption_leaves_nothing(self):
        self.write("ola", "earlier")
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            process = self.start_compiling(
                "sleep 600", preexec_fn=lambda: signal.signal(number, signal.SIG_DFL)
            )
            process.send_signal(number)
            # The pipe closes only when the compiler's own children are gone too.
            said = process.communicate(timeout=harness.TIMEOUT)[1]
            self.assertEqual(said, b"sarapatel: error: interrupted\n")
            self.assertEqual((process.returncode, self.read("ola")), (-number, "earlier"))
            self.assert_nothing_left("ola")

    def test_an_ignored_signal_stays_ignored(self):
        gate = self.home / "gate"
        os.mkfifo(gate)
        process = self.start_compiling(
            f'cat "{gate}"; exit 3', preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN)
        )
        process.send_signal(signal.SIGHUP)
        gate.write_bytes(b"")
        self.assertIn(b"failed with status 3", process.communicate()[1])


if __name__ == "__main__":
    unittest.main()
