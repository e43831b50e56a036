"""Correct grammars draw no fault, and each planted fault draws one finding."""

import unittest

from fixture import GraderTest, faults_in
from grammars import ABSTRACT, LISTS, PEER, PLANTED, RESTYLED, SCANNER, edited, scanner_of


class Soundness(GraderTest):
    def test_correct_grammars_in_every_style(self):
        grammars = [PEER, LISTS, ABSTRACT, SCANNER, scanner_of(LISTS), *RESTYLED.values()]
        documents = self.grade(*grammars, status=0)
        self.assertEqual([each["stage"] for each in documents], [3, 3, 4, 2, 2, 4, 3, 3, 2])
        for document in documents:
            self.assertTrue(document["builds"])
            self.assertEqual(document["passed"], document["total"])
            self.assertGreater(document["total"], 100 if document["stage"] == 2 else 5000)

        remarks = " ".join(f["program"] for each in documents for f in each["findings"])
        for point in "a[b] << c", "{ b } c }", "'a\nb'", "'a\\'b'", "2x", "senao c + d", "007":
            self.assertIn(point, remarks)

    def test_what_only_later_stages_miss_is_a_remark(self):
        grammar = edited(
            ABSTRACT,
            *("proc(inicio,", "proc(Null,"),
            *("exp.menos(soma.exp, termo.exp)", "exp.menos(termo.exp, soma.exp)"),
        )
        [document] = self.grade(grammar, status=0)
        remarks = {each["program"]: each["message"] for each in document["findings"]}
        self.assertIn("right operand before the left", remarks["funcao: inteiro f() a-1"])
        [entry] = [message for program, message in remarks.items() if ">>" in program]
        self.assertIn("same as that of", entry)


class PlantedFaults(GraderTest):
    def test_each_is_found_once_and_named(self):
        grammars = [edited(base, *(e for f in faults for e in f.edits)) for base, faults in PLANTED]
        documents = self.grade(*grammars, status=1)
        self.assertGreaterEqual(sum(len(faults) for _, faults in PLANTED), 50)
        for (_, faults), document in zip(PLANTED, documents):
            with self.subTest(document["file"]):
                found = faults_in(document)
                self.assertLess(document["passed"], document["total"])
                self.assertEqual(len(found), len(faults), found)
                for fault in faults:
                    matches = [finding for finding in found if fault.matches(finding)]
                    self.assertEqual(len(matches), 1, (fault, found))
                    self.check_program(matches[0])

    def check_program(self, finding):
        """The real parser must take the side that the finding says it does."""
        if finding["kind"] != "tokens":
            status = self.sarapatel("--ast", "-", stdin=finding["program"]).status
            self.assertEqual(status, int(finding["kind"] == "accepts"), finding)


class Refusals(GraderTest):
    def test_are_told_plainly(self):
        tokens = "Tokens a = 'a'; abre_se = 'se'; senao = 'senao';\nProductions\n"
        cases = {
            tokens
            + "c = {a} a | {b} abre_se c | {c} abre_se [x]:c senao [y]:c;": (
                None,
                "after `abre_se c`, with `senao` next, these readings compete, each at its •:\n"
                "`c = abre_se c • senao c` goes on, and takes the `senao` (shift);\n"
                "`c = abre_se c •` ends here, before the `senao` (reduce)",
            ),
            tokens + "p = {x} x | {y} y; x = a; y = a;": (None, "the very same text"),
            tokens + "p = a dec_var;": ((3, 7), "'dec_var' is used but not defined"),
            tokens + "p = a a;": ((3, 7), "'p.a' is defined twice"),
            tokens + "p = a": ((3, 6), "syntax error here; SableCC expected"),
            tokens + "p = a; /*" + " x" * 999: ((3, 8), "syntax error here"),
            tokens + "p = ação;": ((3, 6), "SableCC cannot read `ç`"),
            tokens + "p = a {-> New q()}; Abstract Syntax Tree p = a;": ((3, 15), "doesn't exist"),
            "Package int; Tokens a = 'a';": (None, "does not compile"),
            "": (None, "no Tokens section"),
        }
        for (place, words), document in zip(cases.values(), self.grade(*cases, status=1)):
            with self.subTest(words):
                [finding] = document["findings"]
                self.assertEqual((document["builds"], finding["kind"]), (False, "build"))
                self.assertIn(words, finding["message"])
                self.assertNotIn("Exception", finding["message"])
                self.assertEqual((finding.get("line"), finding.get("column")), place or (None,) * 2)

    def test_a_grammar_that_costs_too_much_is_stopped(self):
        slow = "Tokens a = ('a' | 'b')* 'a'" + " ('a' | 'b')" * 30 + ";"
        stopped, judged = self.grade(slow, SCANNER, options=["--time-limit=8"], status=1)
        self.assertIn("took too long", stopped["findings"][0]["message"])
        self.assertEqual((judged["builds"], faults_in(judged)), (True, []))

        helpers = "".join(f"h{n + 1} = h{n} h{n};" for n in range(40))
        [stopped] = self.grade(f"Helpers h0 = 'a' | 'b'; {helpers} Tokens a = h40;", status=1)
        self.assertIn("too much memory", stopped["findings"][0]["message"])


if __name__ == "__main__":
    unittest.main()
