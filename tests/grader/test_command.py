"""--grade as a command: its files, its reports, and its answer keys."""

import csv
import hashlib
import io
import os
import pty
import unittest

import harness
from fixture import LANGUAGES, GraderTest, language
from grammars import LOST_START, SCANNER, edited

FAULTY = edited(SCANNER, "92 any)* 39", "92 any)+ 39")
PEQUI = language("pequi-levels")
BROKEN = "Tokens\n\ta = b;"


class Reports(GraderTest):
    def test_a_class_in_portuguese(self):
        self.write(
            "turma 1/grupo ç.sable", ("// é\n" + FAULTY).replace("\n", "\r\n").encode("cp1252")
        )
        self.write("b.sable", BROKEN.encode("utf-16"))
        result = self.execute(
            "sarapatel-grade", "--messages=pt", "turma 1/grupo ç.sable", "nada.sable", "b.sable"
        )
        self.assertEqual(result.status, 2)
        self.assertRegex(result.stderr, r"\Asarapatel: erro: .*'nada.sable'.*\n\Z")
        for part in [
            "turma 1/grupo ç.sable:19:3: falha: o analisador léxico não reconhece token em `''`\n"
            "    | funcao : real a ( ) ''\n"
            "    Especificação, seção 2: ",
            "b.sable:2:6: falha: ",
        ]:
            self.assertIn(part, result.stdout)
        self.assertRegex(
            result.stdout,
            r"\nArquivo +Etapa .* Falhas +Observações\n"
            r"turma 1/grupo ç.sable +2 +\d+/\d+ \(97%\) +0 +1 +1\n"
            r"b.sable +- +não compila +\d+ +1 +0\n\Z",
        )

    def test_the_text_says_what_was_not_tried_and_what_passing_means(self):
        self.write("a.sable", PEQUI)
        self.write("b.sable", edited(PEQUI, "block dot;", "block dot comma;"))
        result = self.sarapatel("--grade", "--reference=a.sable", "a.sable", "b.sable")
        self.assertRegex(result.stdout, r"a.sable: stage 3; .*\(100%\).*\n.*evidence, not proof")
        self.assertRegex(result.stdout, r"b.sable:54:10: fault: .*\n.*\n.*tried: `.*and \d+ more\n")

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


class Usage(GraderTest):
    def refuse(self, words, *arguments, **options):
        result = self.sarapatel(*arguments, **options)
        self.assertEqual((result.status, result.stdout), (2, ""))
        self.assertIn(words, result.stderr)

    def test_no_java_is_needed_and_its_options_are_still_taken(self):
        options = ["--sablecc=none.jar", "--time-limit=5", "--lang=sarapatel"]
        self.succeed("--grade", *options, self.write("a.sable", SCANNER), env={"PATH": self.home})

    def test_a_reference_that_will_not_do(self):
        self.write("a.sable", PEQUI)
        for words, name, text in [
            ("r.sable:2:6: error: ", "r.sable", BROKEN),
            ("no right program", "r.sable", "Tokens a = 'a'; Productions p = a p;"),
            ("no right program", "r.sable", LOST_START),
            ("only stage 2", "r.sable", SCANNER),
            ("no answer key or a damaged one", "r.key", "12 34"),
        ]:
            self.write(name, text)
            self.refuse(words, "--grade", "--stage=3", f"--reference={name}", "a.sable")
        self.refuse("'none.key'", "--grade", "--reference=none.key", "a.sable")
        self.refuse("not be overwritten", "--grade", "--reference=r.key", "-o", "r.key", "a.sable")

    def test_an_answer_key(self):
        self.succeed("--answer-key", self.write("r.sable", language("pequi-rows")), "-o", "k.key")
        key = (self.folder / "k.key").read_text()
        for name in "arquivo", "outro_cmd", "casado", "algarismo", "virgula":
            self.assertNotIn(name, key)
        faulty = edited(PEQUI, "actuals? right", "actuals right", "block dot;", "block dot?;")
        self.write("k.key", key.replace("\n", "\r\n") + " \n")
        right, wrong = self.grade(PEQUI, faulty, options=["--reference=k.key"], status=1)
        self.assertEqual(right["findings"], [])
        self.assertEqual([each["line"] for each in wrong["findings"]], [54, 71])

        def sealed(rest):
            checksum = hashlib.sha256(rest.rstrip().encode()).hexdigest()
            return f"sarapatel answer key 1 {checksum}\n{rest}"

        rest = key.split("\n", 1)[1]
        self.assertEqual(sealed(rest), key)
        for words, text in [
            ("damaged", key[:-999]),
            ("damaged", key.replace("while", "whale", 1)),
            ("damaged", sealed(rest[:-999])),
            ("damaged", sealed("3 1 pequi\n4000000000 ")),
            ("newer", key.replace("key 1 ", "key 2 ", 1)),
        ]:
            self.refuse(words, "--grade", f"--reference={self.write('k.key', text)}", "r.sable")

    def test_a_key_of_version_1_still_opens(self):
        grammar = "Package p; Tokens a = 'a'; b = 'b'; Productions p = {one} a | {more} p b a;"
        options = [f"--reference={LANGUAGES.parent / 'version1.key'}"]
        right, wrong = self.grade(grammar, grammar.replace("b a", "b"), options=options, status=1)
        self.assertEqual((right["share"], len(wrong["findings"])), (100, 1))

    def test_options_that_do_not_go_together(self):
        self.refuse("no source file", "--grade")
        self.refuse("no other stage", "--grade", "--ast", "a.sable")
        self.refuse("only for '--grade'", "--ast", "--format=csv", "a.srptl")
        self.refuse("'--format=dot' is only for", "--grade", "--format=dot", "a.sable")
        self.refuse("'--stage' is only for", "--ast", "--stage=2", "a.srptl")
        self.refuse("takes 2, 3 or 4", "--grade", "--stage=5", "a.sable")
        self.refuse("not from '--lang'", "--grade", "--lang=softy", "a.sable")
        self.refuse("not from '--lang'", "--grade", "--lang=b.sable", "a.sable")
        self.refuse("just one grammar", "--answer-key", "a.sable", "b.sable")
        self.refuse("whole number of seconds", "--grade", "--time-limit=0", "a.sable")
        self.refuse(
            "will not be overwritten", "--grade", "-o", self.write("b.sable", ""), "a.sable"
        )


if __name__ == "__main__":
    unittest.main()
