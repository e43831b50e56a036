"""--grade as a command: its files, its reports, and what it needs."""

import csv
import io
import os
import pty
import signal
import time
import unittest

import harness
from fixture import GraderTest
from grammars import SCANNER, edited

FAULTY = edited(SCANNER, "92 any)* 39", "92 any)+ 39")
BROKEN = "Tokens\n\ta = b;"


class Reports(GraderTest):
    def setUp(self):
        super().setUp()
        self.need_java()

    def test_a_class_in_portuguese(self):
        self.write(
            "turma 1/grupo ç.sable", ("// é\n" + FAULTY).replace("\n", "\r\n").encode("cp1252")
        )
        self.write("b.sable", BROKEN.encode("utf-16"))
        temporary = self.tmp / "área 1"
        temporary.mkdir()
        result = self.execute(
            *("sarapatel-grade", "--messages=pt", "turma 1/grupo ç.sable", "nada.sable", "b.sable"),
            env={"TMPDIR": temporary, "LANG": "C"},
        )
        self.assertEqual(result.status, 2)
        self.assertRegex(result.stderr, r"\Asarapatel: erro: .*'nada.sable'.*\n\Z")
        for part in [
            "turma 1/grupo ç.sable: falha: o analisador léxico não reconhece token em `''`\n"
            "    | funcao: inteiro f() ''\n"
            "    Especificação, seção 2: Uma cadeia pode ser vazia.\n\n",
            "b.sable:2:6: falha: 'b' é usado, mas não foi definido\n    |  a = b;\n    |      ^\n",
        ]:
            self.assertIn(part, result.stdout)
        self.assertRegex(
            result.stdout,
            r"\nArquivo +Etapa +Acertos +Falhas +Observações\n"
            r"turma 1/grupo ç.sable +2 +\d+/\d+ +1 +\d\nb.sable +- +não compila +1 +0\n\Z",
        )
        self.assertEqual(list(temporary.iterdir()), [])
        self.assertEqual(sorted(os.listdir(self.folder)), ["b.sable", "turma 1"])
        self.assertEqual(os.listdir(self.home), [])

    def test_csv_keeps_names_as_text(self):
        names = [self.write(name, "").name for name in ['=1+2,"a".sable', "007"]]
        self.write("ok.sable", "\ufeff" + SCANNER)
        result = self.sarapatel("--grade", "--format=csv", "-o", "notas.csv", *names, "ok.sable")
        self.assertEqual(result, harness.Result(1, "", ""))
        rows = list(csv.DictReader(io.StringIO((self.folder / "notas.csv").read_text())))
        self.assertEqual(
            [(row["file"], row["builds"], row["stage"], row["faults"]) for row in rows],
            [("'" + names[0], "false", "", "1"), ("'007", "false", "", "1")]
            + [("ok.sable", "true", "2", "0")],
        )

    def test_progress_goes_to_a_terminal(self):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        self.sarapatel("--grade", self.write("a.sable", ""), "a.sable", stderr=theirs)
        self.assertRegex(os.read(ours, 999), rb"graded 0 of 2.*graded 1 of 2.*\r\x1b\[K\Z")

    def test_an_interruption_leaves_nothing(self):
        self.write("a.sable", "Tokens a = ('a' | 'b')* 'a'" + " ('a' | 'b')" * 30 + ";")
        with self.start(harness.executable(), "--grade", "a.sable", "a.sable") as process:
            deadline = time.monotonic() + harness.TIMEOUT
            while not list(self.tmp.glob("*/0/answers")) and time.monotonic() < deadline:
                time.sleep(0.05)
            process.send_signal(signal.SIGINT)
            self.assertEqual(process.wait(harness.TIMEOUT), -signal.SIGINT)
        self.assertEqual(os.listdir(self.tmp), [])

    def test_a_jar_that_is_not_sablecc(self):
        self.write("a.sable", SCANNER)
        result = self.sarapatel("--grade", "--sablecc=a.sable", "a.sable", "a.sable", "a.sable")
        self.assertEqual((result.status, result.stdout), (2, ""))
        self.assertRegex(result.stderr, r"\A.*cannot run 'a.sable'; it takes a whole JDK.*\n\Z")
        self.assertEqual(os.listdir(self.tmp), [])


class Usage(GraderTest):
    def refuse(self, words, *arguments, **options):
        result = self.sarapatel(*arguments, **options)
        self.assertEqual((result.status, result.stdout), (2, ""))
        self.assertIn(words, result.stderr)

    def test_missing_tools_are_named(self):
        self.refuse(
            "apt install default-jdk-headless", "--grade", "a.sable", env={"PATH": self.home}
        )
        self.write("jdk/bin/java", "").chmod(0o755)
        env = {"PATH": self.home, "JAVA_HOME": self.folder / "jdk", "SABLECC_JAR": "x.jar"}
        self.refuse("cannot find SableCC at 'x.jar'", "--grade", "a.sable", env=env)
        self.refuse("cannot find SableCC at 'y.jar'", "--grade", "--sablecc=y.jar", "a", env=env)
        self.refuse("cannot start", "--grade", self.write("x.jar", ""), env=env)

    def test_options_that_do_not_go_together(self):
        self.refuse("no source file", "--grade")
        self.refuse("no other stage", "--grade", "--ast", "a.sable")
        self.refuse("only for '--grade'", "--ast", "--format=csv", "a.srptl")
        self.refuse("'--format=dot' is only for", "--grade", "--format=dot", "a.sable")
        self.refuse("whole number of seconds", "--grade", "--time-limit=0", "a.sable")
        self.refuse(
            "will not be overwritten", "--grade", "-o", self.write("b.sable", ""), "a.sable"
        )


if __name__ == "__main__":
    unittest.main()
