"""-o, and output that cannot be written."""

import ctypes
import os
import resource
import stat
import unittest

import fixtures
import harness


def obey_permissions():
    """As a `preexec_fn`: gives up root's right to write any file."""
    pr_capbset_drop, cap_dac_override = 24, 1
    ctypes.CDLL(None).prctl(pr_capbset_drop, cap_dac_override, 0, 0, 0)


class Output(fixtures.TestCase):
    def test_goes_to_the_file_alone(self):
        self.write("out", "earlier").chmod(0o600)
        self.assertEqual(self.succeed("--ast", "ola.srptl", "-o", "out"), "")
        self.assertEqual(stat.S_IMODE((self.folder / "out").stat().st_mode), 0o600)
        self.assertEqual(self.read("out"), self.succeed("--ast", "ola.srptl", "-o", "-"))
        self.assert_nothing_left("out")

    def test_never_over_a_source_file(self):
        self.write("plain", fixtures.HELLO)
        (self.folder / "link").symlink_to("mau.srptl")
        (self.folder / "link.alb").symlink_to("plain")
        os.link(self.folder / "plain", self.folder / "twin")
        names = "other.RD other.sapp.txt o.srptl.TXT g.sable g.SCC.txt g.sablecc3 g.grammar".split()
        for source, output in [
            ("ola.srptl", "./ola.srptl"),
            ("ola.srptl", "mau.srptl"),
            ("ola.srptl", "link"),
            ("ola.srptl", "link.alb"),
            *(("ola.srptl", self.write(name, "my work").name) for name in names),
            ("plain", "twin"),
        ]:
            before = self.read(output)
            self.refuse(source, "-o", output, says="is a source file")
            self.assertEqual(self.read(output), before)

    def test_a_name_that_was_not_given_replaces_only_an_executable(self):
        for name, text in ("oi", "notes"), ("lista.c", "int x;"), ("script", "#!/bin/sh\n"):
            self.write(name, text).chmod(0o755)
            self.write(f"{name}.srptl", fixtures.HELLO)
            self.refuse(f"{name}.srptl", says=f"'{name}' is not an executable")
            self.assertEqual(self.read(name), text)
        self.succeed("ola.srptl")
        self.write("ola.srptl", fixtures.program("imprima(2);"))
        self.succeed("ola.srptl")
        self.assertEqual(self.execute("./ola").stdout, "2")

    def test_never_over_standard_input(self):
        with self.write("plain", fixtures.HELLO).open() as source:
            process = self.start("sarapatel", "--ast", "-", "-o", "plain", stdin=source)
            self.assertIn(b"is a source file", process.communicate()[1])
        self.assertEqual(self.read("plain"), fixtures.HELLO)

    def test_a_failed_run_leaves_an_earlier_output(self):
        self.write("out", "earlier")
        for *arguments, status in [
            ("mau.srptl", 1),
            ("--emit-c", "mau.srptl", 1),
            ("--symtab", "mau.srptl", 1),
            ("--tokens", "ola.srptl", "nada.srptl", 2),
            ("--fix", "mau.srptl", 1),
            ("--fix", "--reformat", "mau.srptl", 1),
            ("--cc=false", "ola.srptl", 2),
        ]:
            self.assertEqual(self.sarapatel(*arguments, "-o", "out").status, status)
            self.assertEqual(self.read("out"), "earlier")
        self.assert_nothing_left("out")

    def test_a_dump_with_errors_is_kept_where_it_replaces_nothing(self):
        self.sarapatel("--emit-c", "mau.srptl", "-o", "out.c")
        self.sarapatel("--symtab", "mau.srptl", "-o", "out")
        self.assertIn("principal", self.read("out"))
        again = self.sarapatel("--symtab", "mau.srptl", "-o", "out")
        self.assertIn("'out' was left as it was", again.stderr)
        self.assert_nothing_left("out")

    def test_a_report_of_errors_is_no_failed_run(self):
        for *arguments, says in [
            ("--check", "--format=json", "E0301"),
            ("--explore", "E0301"),
            ("--coverage", "comando"),
        ]:
            self.write("out", "earlier")
            self.assertEqual(self.sarapatel(*arguments, "mau.srptl", "-o", "out").status, 1)
            self.assertIn(says, self.read("out"))

    def test_a_refused_page_leaves_no_file(self):
        source = fixtures.HELLO + " " * 10_000_000
        self.refuse("--explore", "-", "-o", "page.html", stdin=source, says="too large")
        self.assert_nothing_left()

    def test_a_link_stays_a_link(self):
        self.write("real", "earlier")
        (self.folder / "link").symlink_to("real")
        self.succeed("--tokens", "ola.srptl", "-o", "link")
        self.assertTrue((self.folder / "link").is_symlink())
        self.assertIn("imprima", self.read("real"))

    def test_a_pipe_is_written_to_and_not_replaced(self):
        pipe = self.folder / "pipe"
        os.mkfifo(pipe)
        with open(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
            self.succeed("--tokens", "ola.srptl", "-o", "pipe")
            self.assertIn(b"imprima", reader.read())
        self.assertTrue(stat.S_ISFIFO(pipe.stat().st_mode))

    def test_redirected_standard_output_is_appended_to(self):
        with self.write("log", "earlier\n").open("a") as log:
            self.sarapatel("--tokens", "ola.srptl", "-o", "/dev/fd/1", stdout=log)
        self.assertRegex(self.read("log"), "(?s)^earlier\n.*imprima")


class FailedWrites(fixtures.TestCase):
    def test_impossible_paths(self):
        for path, says in [
            (".", "it is a folder"),
            ("no/such", "no such file or folder"),
            ("", "no such file or folder"),
            ("ola.srptl/x", "not a folder"),
        ]:
            self.refuse("ola.srptl", "-o", path, says=f"cannot write '{path}': .*{says}")

    def test_a_read_only_file(self):
        self.write("out", "earlier").chmod(0o444)
        (self.folder / "ola.srptl").chmod(0o444)
        for words in ["--ast", "-o", "out"], ["--reformat", "--write"]:
            self.refuse(*words, "ola.srptl", preexec_fn=obey_permissions, says="permission denied")

    def test_a_path_that_turns_into_a_folder_meanwhile(self):
        compiler = self.script("meddler", f'mkdir ola; exec {self.env["CC"]} "$@"')
        self.refuse("ola.srptl", f"--cc={compiler}", says="cannot write 'ola': it is a folder")
        self.assert_nothing_left("ola")

    def test_a_full_disk(self):
        for arguments in (["--tokens", "ola.srptl"], ["--grammar", "--states"], ["--help"]):
            with open("/dev/full", "w", encoding="utf-8") as full:
                self.refuse(*arguments, stdout=full, says="standard output: no space left")

    def test_a_disk_that_fills_halfway(self):
        self.write("out", "earlier")
        result = self.limited(resource.RLIMIT_FSIZE, 100, "--trace", "ola.srptl", "-o", "out")
        self.assertEqual((result.status, self.read("out")), (2, "earlier"))
        self.assertIn("cannot write 'out': the file is larger", result.stderr)
        self.assert_nothing_left("out")

    def test_closed_streams(self):
        self.refuse("--ast", "ola.srptl", preexec_fn=lambda: os.close(1), says="it is closed")
        self.sarapatel("--symtab", "mau.srptl", "-o", "out", preexec_fn=lambda: os.close(2))
        self.assertEqual(self.read("out"), self.sarapatel("--symtab", "mau.srptl").stdout)

    def test_a_closed_pipe_draws_no_message(self):
        reader, writer = os.pipe()
        os.close(reader)
        with open(writer, "wb") as pipe:
            for arguments in (["--trace", "ola.srptl", "mau.srptl"], ["--help"]):
                result = self.sarapatel(*arguments, stdout=pipe)
                self.assertEqual((result.status, result.stderr), (2, ""))

    def test_non_blocking_pipes_are_waited_for(self):
        source = fixtures.program(*["imprima(1);"] * 20_000)
        expected = self.succeed("--tokens", "-", stdin=source)
        result = self.sarapatel("--tokens", "-", stdin=source, preexec_fn=harness.stop_blocking)
        self.assertEqual(result, harness.Result(0, expected, ""))


if __name__ == "__main__":
    unittest.main()
