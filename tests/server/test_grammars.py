#!/usr/bin/env python3
"""The language server on SableCC grammars, whole and broken."""

import contextlib
import json
import random
import re
import unittest

import harness
from client import CURSOR, Refused, ServerTest

GRAMMAR = """\
Package calc; // ação 😀
Helpers
    digit = ['0' .. '9'];
    letter = ['a' .. 'z'];
States code, note;
Tokens
    /* 😀 */ {code} number = digit+;
    {code} name = letter+;
    {code} plus = '+';
    {code} comma = ',';
    {code -> note} open = '#';
    {note -> code} close = 39 10;
Ignored Tokens open, close;
Productions
    list = exp more* {-> New list([exp, more.item])};
    more {-> [item]:exp} = comma exp {-> exp};
    exp = {sum} [left]:exp plus atom {-> New exp.sum(left, atom.exp)}
        | {atom} atom {-> atom.exp};
    atom {-> exp} = {number} T.number {-> New exp.number(number)}
        | {call} name [argument]:number? {-> New exp.call(name, argument)};
Abstract Syntax Tree
    list = [all_items]:exp*;
    exp = {sum} [left]:exp [right]:exp | {number} number | {call} name number?;
"""
DEFAULTS = """\
Tokens a = 'a'; b = 'b';
Productions
    start = {one} a part | {two} b {-> New start.other(b)};
    part = b;
    gap = b;
Abstract Syntax Tree
    start = {one} a part | {other} b | {two} a;
    part = b;
    spare = b;
"""
FEATURES = """hover definition references documentHighlight signatureHelp completion prepareRename
    rename codeAction documentSymbol formatting semanticTokens/full""".split()
DECLARATION = 1
SAMPLES = [
    path.read_text(encoding="utf-8") for path in sorted(harness.SAMPLES.glob("grammars/*.sable"))
]


def at(place, text=GRAMMAR):
    """The text, with the cursor where `place` has it."""
    plain = place.replace(CURSOR, "")
    assert plain in text, place
    return text.replace(plain, place, 1)


class GrammarTest(ServerTest):
    def open_grammar(self, text):
        return self.open("g.sable", text)

    def hover(self, text):
        self.open_grammar(text)
        value = self.ask("hover")["contents"]["value"]
        return value.removeprefix("```sablecc\n").removesuffix("\n```")

    def renamed(self, text, name):
        self.open_grammar(text)
        return self.edited(self.ask("rename", newName=name))


class Diagnostics(GrammarTest):
    def test_they_follow_each_change_and_offer_fixes(self):
        text = GRAMMAR.replace("\n", "\r\n")
        self.assertEqual(self.open_grammar(text), [])
        start = text.index("digit+")
        [error] = self.change((start, start + 1, ""))
        self.assertEqual(self.text_in(error["range"]), "igit")
        self.assertIn("did you mean 'digit'?", error["message"])
        self.open_grammar(at("'+'‸;").replace("‸;", "‸"))
        [action] = self.ask("codeAction")
        self.assertEqual(self.edited(action["edit"]), GRAMMAR)

    def test_they_are_those_of_the_command_line(self):
        text = "Tokens a = 'a'; b = 'a';\nProductions e = {two} [l]:e [r]:e | {one} a;\n"
        checked = self.sarapatel("--check", "--format=json", self.write("g.sable", text))
        codes = [each["code"] for each in json.loads(checked.stdout)["diagnostics"]]
        self.assertEqual([each["code"] for each in self.open_grammar(text)], codes)
        self.assertEqual({code[0] for code in codes}, {"E", "W"})

    def test_a_conflict_has_both_its_trees(self):
        [error] = self.open_grammar("Tokens a = 'a'; Productions e = {two} [l]:e [r]:e | {one} a;")
        self.assertRegex(error["message"], r"(?s)first tree.*\{two\}.*second tree.*\{two\}")

    def test_what_makes_a_file_a_grammar(self):
        for name, language in [("G.SCC", ""), ("g.sable.txt", "sarapatel"), ("new", "sablecc")]:
            self.assertEqual(self.open(name, GRAMMAR, language), [])
        self.assertNotEqual(self.open("g.sapp", GRAMMAR, "sablecc"), [])


class Navigation(GrammarTest):
    def test_definitions(self):
        for use, definition in [
            ("= ‸digit+", "‸digit ="),
            ("-> no‸te}", "code, ‸note"),
            ("open, ‸close", "‸close ="),
            ("[left]:‸exp plus", "‸exp = {sum} [left]:exp plus"),
            ("New ‸exp.sum", "‸exp = {sum} [left]:exp [right]"),
            ("New exp.‸sum", "{‸sum} [left]:exp [right]"),
            ("sum(left‸,", "[‸left]:exp plus"),
            ("more.‸item", "[‸item]"),
            ("‸atom.exp", "‸atom {-> exp}"),
            ("atom.‸exp", "‸exp = {sum} [left]:exp [right]"),
            ("number(‸number)", "‸number = digit"),
        ]:
            with self.subTest(use):
                self.open_grammar(at(use))
                start, _ = self.offsets(self.ask("definition")["range"])
                self.assertEqual(start, at(definition).index(CURSOR))

    def test_references_in_a_definition_that_is_half_typed(self):
        self.open_grammar(
            "Tokens ‸a = 'a' [; b = 'b';\nProductions p = a [b]:a q {-> New p(a, b, q.a\n"
            "q {-> T.a} = P.a"
        )
        self.assertEqual(
            self.marked(self.ask("references", context={"includeDeclaration": False})),
            "Tokens a = 'a' [; b = 'b';\nProductions p = ‹a› [b]:‹a› q {-> New p(‹a›, b, q.‹a›\n"
            "q {-> T.‹a›} = P.a",
        )

    def test_the_outline(self):
        self.open_grammar(GRAMMAR)
        entries = self.ask("documentSymbol")
        self.assertEqual(
            " ".join(each["name"] for each in entries),
            "digit letter code note number name plus comma open close list more exp atom list exp",
        )
        self.assertEqual(self.text_in(entries[4]["range"]), "{code} number = digit+;")
        self.assertEqual(entries[-1]["detail"], "abstract production")
        self.assertEqual(
            [self.text_in(each["range"]) for each in entries[-1]["children"]],
            ["{sum} [left]:exp [right]:exp", "{number} number", "{call} name number?"],
        )

    def test_colours(self):
        legend = self.initialize()["capabilities"]["semanticTokensProvider"]["legend"]
        self.open_grammar(
            "/* 😀\n*/ Tokens t = '😀' 10+; // a\nIgnored /* b */ Tokens;\n"
            "Productions p = [x]:t {-> Null}; /* c"
        )
        self.assertEqual(
            "|".join(
                f"{text} {legend['tokenTypes'][kind]}"
                for _, text, kind, _ in self.semantic_tokens()
            ),
            "/* 😀 comment|*/ comment|Tokens keyword|t variable|= operator|'😀' string|10 number|"
            "+ operator|// a comment|Ignored /* b */ Tokens keyword|Productions keyword|"
            "p function|= operator|x parameter|t variable|Null keyword|/* c comment",
        )


class Completion(GrammarTest):
    def test_the_names_that_fit(self):
        tokens = "number name plus comma"
        for place, names in [
            ("letter = ‸", "digit"),
            ("name = le‸", "digit letter"),
            ("{code -> ‸", "code note"),
            ("Ignored Tokens open, ‸", f"{tokens} close"),
            ("| {atom} ‸", f"{tokens} list more exp atom"),
            ("{number} T.‸", tokens),
            ("more {-> ‸", f"{tokens} list exp"),
            ("[all_items]:‸", f"{tokens} list exp"),
            ("plus atom {-> New ‸", "list exp"),
            ("plus atom {-> New exp.‸", "sum number call"),
            ("New exp.sum(‸", "left plus atom New Null"),
            ("{-> atom.‸", "exp"),
            ("{-> New list([‸", "exp more New Null"),
            ("[exp, more.‸", "item"),
            ("exp = {‸", ""),
            ("// a‸", ""),
            ("'+‸", ""),
            ("= 39‸", ""),
        ]:
            with self.subTest(place):
                # The rest of the line is still to be typed.
                self.open_grammar(re.sub("‸.*", "‸", at(place)))
                self.assertEqual(self.completions(), set(names.split()))

    def test_a_production_with_no_transformation_yields_its_namesake(self):
        self.open_grammar(GRAMMAR.replace("list([exp,", "list([exp.‸,"))
        self.assertEqual(self.completions(), {"exp"})

    def test_the_headings_that_may_follow(self):
        self.open_grammar("Tokens a = 'a';\nPro‸")
        self.assertEqual(
            self.completions(), {"Ignored Tokens", "Productions", "Abstract Syntax Tree"}
        )


class Hover(GrammarTest):
    def test_a_token(self):
        self.assertEqual(
            self.hover(at("T.‸number")),
            "token number = digit+;\nSample texts: '1', '142', '11'\n\nclass TNumber extends Token",
        )
        self.assertIn("Sample texts: 39 10\n", self.hover(at("‸close")))
        self.assertIn("texts: 'a' 9 'b'\n", self.hover("Tokens ‸t = 'a' 9 'b';"))
        self.assertNotIn("Sample", self.hover("Tokens a = 'a'; ‸b = 'a';"))

    def test_a_token_beside_broken_ones(self):
        text = "Helpers bad = [1; worse = bad; ok = 'k';\nTokens u = worse; ‸t = 'o' ok; v = ("
        self.assertIn("Sample texts: 'ok'\n", self.hover(text))

    def test_a_production(self):
        self.assertEqual(
            self.hover(at("plus ‸atom")),
            "production atom\nFIRST: number name\nFOLLOW: $end plus comma",
        )
        self.assertEqual(
            self.hover("Tokens a = 'a'; b = 'b'; Productions s = p b; ‸p = a* [my_b2]:b?;"),
            "production p\nFIRST: a b ε\nFOLLOW: b\n\nabstract class PP\n\nclass AP extends PP\n"
            "    LinkedList<TA> getA()\n    TB getMyB2() // may be null",
        )

    def test_a_production_beside_broken_ones(self):
        self.assertIn(
            "FIRST: a\nFOLLOW: b\nAlternatives with errors are left out.",
            self.hover("Tokens a = 'a'; b = 'b'; Productions s = p b | {x} p c; ‸p = a | {y} b ["),
        )

    def test_an_alternative(self):
        expected = "alternative sum\n\nclass ASumExp extends PExp\n"
        expected += "    PExp getLeft()\n    PExp getRight()"
        for place in ["{‸sum} [left]:exp [right]", "{‸sum} [left]:exp plus", "New exp.‸sum"]:
            self.assertEqual(self.hover(at(place)), expected)
        self.assertEqual(self.hover(at("{‸atom}")), "alternative atom")
        self.assertIn("LinkedList<PExp> getAllItems()", self.hover(at("New ‸list")))

    def test_other_names(self):
        self.assertEqual(self.hover(at("‸digit+")), "helper digit = ['0' .. '9'];")
        self.assertEqual(self.hover(at("name, ‸argument")), "element argument: number")


class Rename(GrammarTest):
    def test_a_label_keeps_its_name_when_its_symbol_changes(self):
        expected = re.sub(r"(?<!{)(?<!exp\.)\bnumber\b", "int", GRAMMAR)
        self.assertEqual(self.renamed(at("‸number ="), "int"), expected)

    def test_names_that_a_default_ties_change_together(self):
        for place, old in [("{‸one}", "one"), ("a ‸part", "part"), ("‸start", "start")]:
            self.assertEqual(self.renamed(at(place, DEFAULTS), "z"), DEFAULTS.replace(old, "z"))
        self.assertEqual(self.renamed(at("{‸two}", DEFAULTS), "z"), DEFAULTS.replace("two", "z", 1))

    def test_it_works_beside_an_error(self):
        broken = DEFAULTS.replace("{two} b", "{two} b [")
        self.assertEqual(self.renamed(at("{‸one}", broken), "z"), broken.replace("one", "z"))
        self.assertEqual(self.renamed("Tokens ‸Bad = 'a';", "tokens"), "Tokens tokens = 'a';")

    def test_refusals(self):
        for text, name, reason in [
            (at("‸plus ="), "Plus", "cannot be a name"),
            (at("‸plus ="), "a b", "cannot be a name"),
            (at("‸plus ="), "", "cannot be a name"),
            (at("‸calc"), "z", "no declared name"),
            (at("‸plus ="), "comma", "is defined twice"),
            (at("‸plus ="), "more", "both a token and a production"),
            (at("[‸left]"), "plus", "line 17 would be wrong"),
            (at("[‸right]"), "class", "getClass"),
            (at("‸gap", DEFAULTS), "spare", "would not mean the same"),
            ("Helpers ‸a = 'a'; Tokens t = b;", "b", "the 'b' on line 1 would not mean the same"),
            ("Tokens ‸a = 'a'; Productions s = a; a = T.a;", "z", "not clear what the 'a'"),
            ("Tokens ‸a = 'a'; /* Productions s = a;", "z", "fix them first"),
        ]:
            with self.subTest(reason), self.assertRaisesRegex(Refused, reason):
                self.renamed(text, name)
        with self.assertRaisesRegex(Refused, "newName"):
            self.ask("rename")

    def test_every_name_of_the_samples(self):
        self.assertGreaterEqual(len(SAMPLES), 3)
        for text in [GRAMMAR, DEFAULTS, *SAMPLES]:
            codes = [each["code"] for each in self.open_grammar(text)]
            places = [each[0] for each in self.semantic_tokens() if each[3] & DECLARATION]
            self.assertGreater(len(places), 10)
            for place in places:
                renamed = self.renamed(text[:place] + CURSOR + text[place:], "fresh_name")
                self.assertIn("fresh_name", renamed)
                self.assertEqual([each["code"] for each in self.open_grammar(renamed)], codes)


class BrokenGrammars(GrammarTest):
    def test_every_request_is_answered_wherever_the_text_is_cut(self):
        chance = random.Random(1)
        for text in [GRAMMAR, SAMPLES[-1]]:
            for start in chance.sample(range(len(text)), 60):
                end = chance.choice([len(text), start + 1, start + 20])
                self.open_grammar(text[:start] + text[end:])
                for self.cursor in [start, *chance.choices(range(len(self.text) + 1), k=3)]:
                    for feature in FEATURES:
                        with contextlib.suppress(Refused):
                            self.ask(feature, newName="z")
                    if definition := self.ask("definition"):
                        name = self.text_in(self.ask("prepareRename"))
                        self.assertEqual(self.text_in(definition["range"]), name)


if __name__ == "__main__":
    unittest.main()
