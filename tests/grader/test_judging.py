"""Right grammars draw no fault, and each planted fault draws a finding that a program shows."""

import random
import unittest

import harness
import mutants
from fixture import GraderTest, faults_in, language
from grammars import ABSTRACT, LISTS, LOST_START, PEER, PLANTED, RESTYLED, SCANNER
from grammars import edited, scanner_of

PEQUI = language("pequi-levels")
PEQUI_ROWS = language("pequi-rows")
OVER = "| {over} product over factor"


def line_of(text, words):
    return text[: text.index(words)].count("\n") + 1


class Soundness(GraderTest):
    def test_sarapatel_in_every_style(self):
        grammars = [PEER, LISTS, ABSTRACT, SCANNER, scanner_of(LISTS), *RESTYLED.values()]
        documents = self.grade(*grammars, status=0)
        self.assertEqual([each["stage"] for each in documents], [3, 3, 4, 2, 2, 4, 3, 3, 2])
        for document in documents:
            self.assertEqual((document["passed"], document["share"]), (document["total"], 100))
            self.assertGreater(document["total"], 1000)
            self.assertEqual([each["kind"] for each in document["findings"]], ["build"])

    def test_each_grammar_of_a_language_against_the_other(self):
        for path in mutants.GRAMMARS:
            ours, theirs = (each.read_text("utf-8") for each in (path, mutants.partner(path)))
            with self.subTest(path.name):
                documents = self.grade(theirs, scanner_of(theirs), against=ours, status=0)
                documents += self.grade(theirs, against=scanner_of(ours), status=0)
                self.assertEqual([each["findings"] for each in documents], [[], [], []])

    def test_a_token_that_takes_half_an_emoji(self):
        grammar = """States s0, s1, s2;
            Tokens
              {s2, s1} smile = 'c😀';
              {s2} low = [[[0..0xffff] - ['a'..0xd83d]] + 'b'];
              {s2, s0, s1} half = [0..0xffff];
              {s0, s1, s2 -> s1} pair = 'bc';
              any = [0..0xffff];"""
        self.grade(grammar, against=grammar, status=0)

    def test_remarks_on_an_abstract_tree(self):
        grammar = edited(
            ABSTRACT,
            *("proc(inicio,", "proc(Null,"),
            *("exp.menos(soma.exp, termo.exp)", "exp.menos(termo.exp, soma.exp)"),
            *("New dimensao()", "New dimensao(abre_col)", "dimensao = ;", "dimensao = abre_col;"),
            *("cmd.chama(id,", "cmd.chama(id, fim,", "{chama} id exp* | {bloco} dec* cmd*",
              "{chama} id fim exp* | {bloco} dec* cmd*"),
        )  # fmt: skip
        [document] = self.grade(grammar, status=0)
        expected = [
            ("Package", "is 'br.exemplo.sarapatel', and should be 'sarapatel'"),
            ("{-> New rotina.proc", "same as that of `procedimento"),
            ("{chama} id abre", "keeps punctuation, such as `;`"),
            ("{menos} soma", "right operand before the left"),
        ]
        for finding, (place, words) in zip(document["findings"], expected, strict=True):
            self.assertEqual(finding["line"], line_of(grammar, place))
            self.assertIn(words, finding["message"])


class Faults(GraderTest):
    def test_each_planted_one_is_found(self):
        grammars = [edited(base, *fault[1:]) for base, faults in PLANTED for fault in faults]
        documents = self.grade(*grammars, status=1)
        counts = [len(faults_in(document)) for document in documents]
        self.assertNotIn(0, counts)
        self.assertGreaterEqual(counts.count(1), len(counts) - 2)  # two have several effects
        for document in documents:
            self.assertLess(document["share"], 100)
            for finding in faults_in(document):
                if finding["kind"] != "tokens":  # bison's parser must take the same side
                    status = self.sarapatel("--ast", "-", stdin=finding["program"]).status
                    self.assertEqual(status, int(finding["kind"] == "accepts"), finding)

    def test_several_are_told_apart(self):
        for base, faults in PLANTED[5], PLANTED[8], PLANTED[10]:
            grammar = edited(base, *(edit for fault in faults for edit in fault[1:]))
            [document] = self.grade(grammar, status=1)
            self.assertEqual(len(faults_in(document)), len(faults), document)

    def test_causes_are_named_at_their_lines(self):
        name = "  name = letter (letter | digit)*;\n"
        cases = [
            ("name =", "wrong order", (name, "", "  program =", name + "  program =")),
            ("of =", "wrong order", ("  of = 'of';\n", "", name, name + "  of = 'of';\n")),
            ("digit =", "`9`", ("'9'", "'8'")),
            ("letter =", "finds no error", ("['A' .. 'Z']]", "['@' .. 'Z']]")),
            ("goto =", "does not have", ("  of =", "  goto = 'goto';\n  of =")),
            ("dot =", "no token at `.`", ("  dot = '.';", "  spare = '%';\n  dot = '~';")),
            ("comment =", "not among the Ignored", ("blank, comment", "blank")),
            ("type =", "lack an alternative", ("\n       | {boolean} boolean", "")),
            ("product =", "lack an alternative", (OVER, "")),
            ("file =", "wants more", ("block dot;", "block dot comma;")),
            ("file =", "unfinished", ("block dot;", "block dot?;")),
            ("{power}", "not as `c ^ (d ^ z)`",
             ("{power} atom power factor\n         | {next} atom;",
              "{next} tower;\n tower = {power} tower power [b]:sign | {next} atom;\n"
              " sign = {minus} minus sign | {next} atom;")),
        ]  # fmt: skip
        grammars = [edited(PEQUI, *edits) for _, _, edits in cases]
        documents = self.grade(*grammars, against=PEQUI_ROWS, status=1)
        for (place, words, _), grammar, document in zip(cases, grammars, documents):
            with self.subTest(words):
                [finding] = faults_in(document)
                self.assertIn(words, finding["message"])
                self.assertEqual((finding["line"], finding["rule"]), (line_of(grammar, place), ""))

    def test_a_wrong_level_is_shown_before_a_wrong_side(self):
        head = "Tokens plus = '+'; times = '*'; id = ['a'..'z']; Productions "
        ours = "s = {s} s plus p | {p} p; p = {p} p times id | {id} id;"
        theirs = "e = {s} id plus e | {p} id times e | {id} id;"
        [document] = self.grade(head + theirs, against=head + ours, status=1)
        [finding] = document["findings"]
        self.assertRegex(finding["message"], r"as `\w\*\(\w\+\w\)`, and not")

    def test_a_missing_operator_that_is_also_a_sign(self):
        head = "Tokens plus = '+'; minus = '-'; id = ['a'..'z']; one = '1'; Productions\n"
        atoms = "\natom = {id} id | {one} one | {negative} minus one;"
        ours = "sum = {plus} sum plus atom | {minus} sum minus atom | {atom} atom;"
        theirs = "sum = {plus} sum plus atom | {atom} atom;"
        [document] = self.grade(head + theirs + atoms, against=head + ours + atoms, status=1)
        [finding] = document["findings"]
        self.assertIn("'sum' seems to lack an alternative", finding["message"])

    def test_a_line_comment_that_runs_on_to_the_last_line(self):
        ours = """Tokens id = ['a'..'z']; dot = '.'; blank = (' ' | 10)+;
                  comment = '#' [[0..127] - 10]* 10;
                  Ignored Tokens blank, comment;
                  Productions file = item*; item = id dot;"""
        theirs = edited(ours, "[[0..127] - 10]", "[0..127]")
        for options in [], ["--stage=2"]:
            [document] = self.grade(theirs, against=ours, options=options, status=1)
            self.assertEqual([each["line"] for each in document["findings"]], [2])

    def test_two_optional_parts_in_the_wrong_order(self):
        head = "Tokens v = 'v'; f = 'f'; Productions\n"
        lists = "\nvs = {none} | {more} vs v; fs = {none} | {more} f fs;"
        right = [head + "file = v* f*;", head + "file = vs fs;" + lists]
        wrong = [head + "file = f* v*;", head + "file = fs vs;" + lists]
        for ours in right:
            documents = self.grade(*right, *wrong, against=ours, status=1)
            lines = [[each["line"] for each in document["findings"]] for document in documents]
            self.assertEqual(lines, [[], [], [2], [2]])

    def test_an_edit_that_would_accept_wrong_programs_is_not_blamed(self):
        ours = """Tokens id = ['a'..'z']; plus = '+'; l = '('; r = ')'; Productions
                  call = id l sum? r;
                  sum = {plus} sum plus atom | {atom} atom;
                  atom = {id} id | {call} call | {group} l sum r;"""
        theirs = edited(ours, "l sum r", "l atom r")
        [document] = self.grade(theirs, against=ours, status=1)
        self.assertEqual([each["line"] for each in document["findings"]], [4])

    def test_an_else_that_joins_the_outer_if(self):
        head = "Tokens if = 'if'; else = 'else'; id = ['a'..'d']+; s = ' '; Ignored Tokens s;"
        ours = """Productions c = {s} shut | {o} open;
                  shut = {id} id | {else} if id [a]:shut else [b]:shut;
                  open = {if} if id c | {else} if id shut else open;"""
        theirs = """Productions c = {id} id | {if} if id bare | {else} if id bare else c;
                    bare = {id} id | {if} if id bare;"""
        [document] = self.grade(head + theirs, against=head + ours, status=1)
        messages = [each["message"] for each in document["findings"]]
        self.assertIn(
            "the tree groups it as `if a (if b c) else d`, and not as `if a (if b c else d)`",
            messages,
        )

    def test_mutants_are_found_at_their_lines(self):
        results = list(mutants.measure(harness.executable(), seed=2, count=16))
        found = [(mutant, faults) for _, mutant, faults in results if faults]
        self.assertGreater(len(results), 50)
        self.assertGreaterEqual(len(found), 0.95 * len(results))
        self.assertGreaterEqual(sum(mutants.is_exact(*each) for each in found), 0.9 * len(found))


class Share(GraderTest):
    def test_one_more_fault_never_raises_it(self):
        rng = random.Random(1)
        chains = [[language("umbu-lists")] for _ in range(12)]
        for chain in chains:
            for _ in range(3):
                chain.append(mutants.mutate(chain[-1], rng).text)
        grammars = [text for chain in chains for text in chain[1:]]
        documents = self.grade(*grammars, against=language("umbu-recursive"), status=1)
        for start in range(0, len(documents), 3):
            working = [each["working"] for each in documents[start : start + 3]]
            self.assertEqual(working, sorted(working, reverse=True), grammars[start + 2])

    def test_what_a_fault_hides_is_listed_and_does_not_count(self):
        slight = edited(PEQUI, "actuals? right", "actuals right")
        grave = edited(PEQUI, "program name semicolon", "program semicolon")
        tokens = PEQUI[PEQUI.index("  program =") : PEQUI.index("  blank")].splitlines()
        words = " | ".join(f"{{w{n}}} {line.split()[0]}" for n, line in enumerate(tokens))
        lax = f"{scanner_of(PEQUI)}\nProductions file = word*; word = {words}"
        slight, grave, lax = self.grade(slight, grave, lax + ";", against=PEQUI_ROWS, status=1)
        self.assertGreater(slight["share"], 80)
        self.assertLess(lax["share"], 70)
        self.assertEqual((grave["share"], len(grave["findings"])), (0, 1))
        self.assertGreater(grave["untried"], 0.9 * grave["parts"])
        self.assertIn("while", grave["findings"][0]["untried"])


class Stages(GraderTest):
    def test_a_grammar_that_does_not_build(self):
        tokens = "Tokens a = 'a'; se = 'se'; senao = 'senao';\nProductions\n"
        slow = "Tokens a = ('a' | 'b')* 'a'" + " ('a' | 'b')" * 30 + ";"
        cases = {
            tokens + "c = {a} a | {b} se c | {c} se [x]:c senao [y]:c;": 3,
            tokens + "\np = a dec_var;": 4,
            slow: 1,
            "": 1,
        }
        for line, document in zip(cases.values(), self.grade(*cases, status=1)):
            [finding] = document["findings"]
            self.assertEqual((document["builds"], document["share"]), (False, 0))
            self.assertEqual((finding["kind"], finding["line"]), ("build", line))

    def test_a_parser_that_has_lost_its_start(self):
        ours = "Tokens c = 'c'; d = 'd'; Productions p = d c+;"
        [document] = self.grade(LOST_START, against=ours, status=1)
        [finding] = document["findings"]
        self.assertIn("its parser starts from 'c+'", finding["message"])
        self.assertEqual(document["share"], 0)

    def test_the_option_overrides_the_sections(self):
        stub = scanner_of(PEQUI) + "\nProductions stub = dot;"
        [right] = self.grade(stub, against=PEQUI_ROWS, options=["--stage=2"], status=0)
        self.assertEqual((right["stage"], right["share"]), (2, 100))
        documents = self.grade(
            scanner_of(PEQUI), PEQUI, against=PEQUI, options=["--stage=4"], status=1
        )
        for document, section in zip(documents, ["Productions", "Abstract Syntax Tree"]):
            self.assertEqual([section in each["message"] for each in document["findings"]], [True])
        self.assertEqual([each["share"] for each in documents], [0, 98])

    def test_programs_of_endless_length_are_not_derived(self):
        doubling = "".join(f"p{n} = [a]:p{n + 1} [b]:p{n + 1};" for n in range(60))
        grammar = (
            f"Tokens x = 'x'; y = 'y'; Productions s = {{a}} y | {{b}} p0; {doubling} p60 = x;"
        )
        self.grade(grammar, against=grammar, status=0)


if __name__ == "__main__":
    unittest.main()
