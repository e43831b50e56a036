"""What --check says of a grammar's conflicts: one error for each cause, with its shape."""

import json
import re
import unittest

import harness

WORDS = "a b c n x if then else while".split()
SIGNS = {"plus": "+", "minus": "-", "times": "*", "open": "(", "close": ")", "semi": ";"}
TOKENS = (
    "Tokens blank = ' '; "
    + " ".join(f"{name} = '{text}';" for name, text in [*zip(WORDS, WORDS), *SIGNS.items()])
    + " Ignored Tokens blank; Productions "
)

# The productions, one to a line, and then each error's code, line, kind and example.
CASES = {
    "dangling else in an optional part": (
        ["s = {if} if x then s tail? | {x} x;", "tail = else s;"],
        [("E0911", 1, "ambiguous", "if x then if x then x else x")],
    ),
    "dangling else with an empty alternative": (
        ["s = {if} if x then s tail | {x} x;", "tail = {some} else s | ;"],
        [("E0911", 1, "ambiguous", "if x then if x then x else x")],
    ),
    "dangling else cured for all but the loop": (
        [
            "s = {closed} closed | {opened} opened;",
            "closed = {if} if [y]:closed else [n]:closed | {while} while s | {x} x;",
            "opened = {if} if s | {else} if closed else opened;",
        ],
        [("E0911", 3, "ambiguous", "if while if x else x")],
    ),
    "operators that have a production each": (
        [
            "e = {sum} sum | {product} product | {negation} minus e | {n} n;",
            "sum = [l]:e plus [r]:e;",
            "product = [l]:e times [r]:e;",
        ],
        [("E0912", 2, "ambiguous", "- n + n")],
    ),
    "a left operand of too loose a level": (
        [
            "e = {minus} e minus t | {t} t;",
            "t = {plus} t plus f | {f} f;",
            "f = {times} e times n | {n} n;",
        ],
        [("E0912", 3, "ambiguous", "n - n * n")],
    ),
    "operators in a list": (
        ["e = n rest*;", "rest = {plus} plus e | {times} times e;"],
        [("E0912", 2, "ambiguous", "n + n + n")],
    ),
    "two independent causes": (
        [
            "s = {if} if e then s | {else} if e then [y]:s else [n]:s | {x} x;",
            "e = {plus} [l]:e plus [r]:e | {times} [l]:e times [r]:e | {n} n;",
        ],
        [
            ("E0911", 1, "ambiguous", "if n then if n then x else x"),
            ("E0912", 2, "ambiguous", "if n + n + n then x"),
        ],
    ),
    "a stray bar, in all the places that it reaches": (
        [
            "s = {call} x open arguments close | {return} a e? semi;",
            "arguments = {some} e | {none};",
            "e = {minus} e minus atom | {atom} atom;",
            "atom = {n} n | {minus} minus atom | ;",
        ],
        [("E0913", 4, "ambiguous", "a ;")],
    ),
    "a stray bar with no ambiguity": (
        ["s = {one} p x b | {two} x c;", "p = {many} a? b? c? n? semi? if | ;"],
        [("E0913", 2, "lookahead", "x b")],
    ),
    "a first production that SableCC inlines": (
        ["s = {short} a | {long} b p;", "p = {one} s x b | {two} a x c | {more} [l]:p semi [r]:p;"],
        [("E0912", 2, "ambiguous", "b a x c ; a x c ; a x c")],
    ),
    "an optional list that can be empty": (
        ["s = open items? close;", "items = a*;"],
        [("E0913", 2, "ambiguous", "( )")],
    ),
    "a list with no separator": (
        ["s = a e* semi;", "e = {name} x | {call} x open e close | {group} open e close;"],
        [("E0914", 1, "ambiguous", "a x ( x ) ;")],
    ),
    "a missing operator": (
        ["e = {more} e atom | {one} atom;", "atom = {n} n | {pair} [l]:n [r]:n;"],
        [("E0914", 1, "ambiguous", "n n")],
    ),
    "two lists of one token": (
        ["s = {one} p+ a | {two} q+ b;", "p = x;", "q = x;"],
        [("E0914", 1, "lookahead", "x x b")],
    ),
    "two lists written by hand": (
        ["s = ps qs;", "ps = {more} p ps | {none};", "qs = {more} q qs | {none};"]
        + ["p = x a;", "q = x b;"],
        [("E0914", 2, "lookahead", "x b")],
    ),
    "two productions for one text": (
        ["s = {p} p | {q} q;", "p = x;", "q = x;"],
        [("E0915", 1, "ambiguous", "x")],
    ),
    "the same, told apart too late": (
        ["s = {p} p a b | {q} q a c;", "p = {one} x | {more} x p;", "q = {one} x | {more} x q;"],
        [("E0915", 2, "lookahead", "x a c")],
    ),
    "a cycle through every level": (
        [
            "e = {plus} e plus t | {t} t;",
            "t = {times} t times f | {f} f;",
            "f = {n} n | {e} e;",
        ],
        [("E0916", 3, "ambiguous", "n")],
    ),
    "merged states": (
        [
            "s = {w} a p c | {x} a q n | {y} b q c | {z} b p n;",
            "p = {one} x | {more} x p;",
            "q = {one} x | {more} x q;",
        ],
        [("E0917", 3, "merged", "b x c")],
    ),
    "palindromes, which no search can prove ambiguous": (
        ["s = {a} [l]:a s [r]:a | {b} [l]:b s [r]:b | {none};"],
        [("E0914", 1, "lookahead", "a a")],
    ),
    "a conflict that inlining would settle is not reported": (
        [
            "s = {e} e | {far} [o]:open [p]:open [q]:open [r]:open t;",
            "e = {two} [l]:e [r]:e | {n} n;",
            "t = {p} p x b | {q} q x c;",
            "p = a;",
            "q = a;",
        ],
        [("E0912", 2, "ambiguous", "n n n")],
    ),
    "a production with no text": (
        ["s = {two} [l]:s plus [r]:s | {one} p;", "p = a p;"],
        [("E0912", 1, "ambiguous", "<s> + <s> + <s>")],
    ),
}


class Conflicts(harness.TestCase):
    def errors_in(self, text):
        self.write("g.sable", text)
        result = self.sarapatel("--check", "--format=json", "g.sable")
        found = json.loads(result.stdout)["diagnostics"]
        return [each for each in found if each["severity"] == "error"]

    def test_shapes(self):
        for name, (productions, expected) in CASES.items():
            with self.subTest(name):
                errors = self.errors_in(TOKENS + "\n".join(productions))
                said = [(e["code"], e["line"], e["conflict"]["kind"], e["example"]) for e in errors]
                self.assertEqual(said, expected)
                for error in errors:
                    is_proved = error["conflict"]["kind"] == "ambiguous"
                    is_proved &= "<" not in error["example"]
                    self.assertEqual("ambiguous" in error["message"], is_proved)

    def test_the_trees_are_drawn(self):
        self.write(
            "g.sable", TOKENS + "\ne = {add} [l]:e plus [r]:t | {t} t;\nt = {n} n | {neg} minus e;"
        )
        lines = self.sarapatel("--check", "g.sable").stderr.splitlines()
        self.assertEqual(
            [line for line in lines if re.match(r"\d+:\d+ ", line)],
            [
                "2:5   e {add}",
                "3:13  ├─ [l]:e → t {neg}",
                "3:19  │  ├─ -",
                "2:1   │  └─ e ⇒ n",
                "2:17  ├─ +",
                "3:5   └─ [r]:t {n} ⇒ n",
                "2:30  e {t} → t {neg}",
                "3:19  ├─ -",
                "2:5   └─ e {add}",
                "2:1      ├─ [l]:e ⇒ n",
                "2:17     ├─ +",
                "3:5      └─ [r]:t {n} ⇒ n",
            ],
        )

    def test_json_leads_to_the_state_and_the_rules(self):
        (error,) = self.errors_in(TOKENS + "e = {n} n | {add} [l]:e plus [r]:e;")
        conflict = error["conflict"]
        shown = self.sarapatel("--lang=g.sable", "--grammar", "--states", "--format=json").stdout
        automaton, _ = json.JSONDecoder().raw_decode(shown)
        actions = automaton["states"][conflict["state"]]["actions"]
        self.assertEqual(
            {each["action"] for each in actions if each["symbol"] == conflict["token"]},
            {each["action"] for each in conflict["readings"]},
        )
        for reading, texts in zip(conflict["readings"], (["n + n", "+", "n"], ["n", "+", "n + n"])):
            self.assertEqual((reading["before"], reading["after"]), ("n + n", "+ n"))
            self.assertEqual(automaton["rules"][reading["rule"]]["name"], "add")
            self.assertTrue(reading["tree"]["fork"])
            self.assertEqual([child["text"] for child in reading["tree"]["children"]], texts)

    def test_an_example_has_spaces_only_where_they_are_ignored(self):
        (error,) = self.errors_in(
            "Tokens n = ['0'..'9']; Productions e = {n} n | {two} [l]:e [r]:e;"
        )
        self.assertEqual(error["example"], "111")

    def test_a_conflict_too_deep_for_an_example_is_still_an_error(self):
        chain = "".join(f"p{n} = a p{n + 1};\n" for n in range(500))
        (error,) = self.errors_in(TOKENS + chain + "p500 = {two} [l]:p500 [r]:p500 | {n} n;")
        self.assertEqual((error["code"], error["line"]), ("E0901", 501))
        self.assertNotIn("example", error)


if __name__ == "__main__":
    unittest.main()
