"""The stage flags, through a SableCC grammar."""

import collections
import json
import random
import re
import unittest

from view_test import ViewTest, preorder

TOKENS = """Tokens
  show = 'show'; name = ['a'..'z']+; number = ['0'..'9']+;
  plus = '+'; end = ';'; blank = ' ' | 10;
Ignored Tokens blank;
"""
LANGUAGE = (
    TOKENS
    + """Productions
  program = command*;
  command = {show} show sum? end
          | {set} [left]:name sum end;
  sum = {more} sum plus number
      | {one} number;
"""
)
# Not LALR(1) until p and q are put in line.
INLINED = """Tokens a = 'a'; b = 'b'; c = 'c'; x = 'x';
Productions
  s = {one} p x b | {two} q x c;
  p = a;
  q = a;
"""
AMBIGUOUS = TOKENS + "Productions sum = {more} [l]:sum plus [r]:sum | {one} number;"
LANG = "--lang=g.sable"


class SableTest(ViewTest):
    def given(self, grammar=LANGUAGE, program="show;\nx 1 + 2;"):
        self.write("g.sable", grammar)
        self.write("p.txt", program)

    def through(self, *flags):
        (document,) = self.documents(LANG, *flags)
        return document


class Programs(SableTest):
    def test_tokens_leave_out_the_ignored_ones(self):
        self.given(program="show x")
        self.assertEqual(self.succeed(LANG, "--tokens", "p.txt"), "1:1  show  show\n1:6  name  x\n")

    def test_a_character_that_cannot_be_seen_is_named(self):
        names = {"\t": "a tab", " ": "a space", "\n": "a line break", "\a": "the character"}
        for character, name in names.items():
            self.given("Tokens x = 'x';", "x" + character)
            said = self.sarapatel(LANG, "--tokens", "p.txt").stderr
            self.assertIn(f"begins with {name} of code {ord(character)}", said)

    def test_the_parse_tree_has_the_written_alternatives(self):
        self.given()
        self.assertEqual(
            [line[5:] for line in self.succeed(LANG, "--parse-tree", "p.txt").splitlines()],
            [
                "program",
                "├─ command {show}",
                "│  ├─ show show",
                "│  └─ end ;",
                "└─ command {set}",
                "   ├─ name x",
                "   ├─ sum {more}",
                "   │  ├─ sum {one}",
                "   │  │  └─ number 1",
                "   │  ├─ plus +",
                "   │  └─ number 2",
                "   └─ end ;",
            ],
        )

    def test_the_abstract_tree_has_the_classes_and_the_names_of_the_elements(self):
        self.given(program="x 1;")
        tree = self.through("--ast", "--messages=pt", "p.txt")["tree"]
        self.assertEqual(
            [(n["node_class"], n.get("role_label"), n.get("text")) for n in preorder(tree)],
            [
                ("AProgram", None, None),
                ("ASetCommand", "command", None),
                ("TName", "left", "x"),
                ("AOneSum", "sum", None),
                ("TNumber", "number", "1"),
                ("TEnd", "end", ";"),
            ],
        )
        texts, edges = self.draw(LANG, "--ast", "p.txt")
        self.assertEqual((texts[2], edges), (["TName x"], 5))

    def test_tokens_nodes_and_steps_have_their_line_of_the_grammar(self):
        self.given(program="x 1;")
        for flag, items, lines in [
            ("--tokens", lambda dump: dump["tokens"], [2, 2, 3]),
            ("--parse-tree", lambda dump: preorder(dump["tree"]), [6, 8, 2, 10, 2, 3]),
            ("--ast", lambda dump: preorder(dump["tree"]), [6, 8, 2, 10, 2, 3]),
            ("--trace", lambda dump: dump["steps"][:5], [2, 2, 10, 3, 8]),
        ]:
            dump = self.through(flag, "p.txt")
            self.assertEqual([item["grammar_line"] for item in items(dump)], lines, flag)

    def test_long_lists_need_no_deep_stack(self):
        self.given(program="x 1" + " + 1" * 30000 + ";" + "show;" * 30000)
        for flag in ["--ast", "--parse-tree"]:
            self.assertEqual(self.succeed(LANG, flag, "p.txt").count("how show"), 30000)

    def test_the_trace_names_alternatives_with_their_lines(self):
        self.given(program="show; show;")
        rows = self.succeed(LANG, "--trace", "p.txt").splitlines()
        actions = [row[rows[0].index("Action") :] for row in rows if "shift" not in row]
        show = "reduce by rule 2: command → {show} show sum? end  (line 7)"
        self.assertEqual(
            actions[1:],
            [
                show,
                "start the list command+",
                show,
                "add to the list command+",
                "reduce by rule 1: program → command*  (line 6)",
                "accept",
            ],
        )
        steps = self.through("--trace", "p.txt")["steps"]
        self.assertEqual((steps[2]["popped"], steps[2]["rule"]["line"]), (2, 7))
        self.assertEqual((steps[3]["list"], "rule" in steps[3]), ("command+", False))

    def test_an_inlined_alternative_is_in_every_view(self):
        self.given(INLINED, "axc")
        document = self.through("--trace", "--parse-tree", "p.txt")
        labels = [node["label"] for node in preorder(document["tree"])]
        self.assertEqual(labels, ["s {two}", "q", "a a", "x x", "c c"])
        self.assertEqual([each["left"] for each in document["steps"][-2]["inlined"]], ["q"])
        self.assertIn(
            "reduce by rule 4: q → a  (line 5); reduce by rule 2: s → {two} q x c  (line 3)",
            self.succeed(LANG, "--trace", "p.txt"),
        )
        self.assertEqual([r["number"] for r in self.through("--coverage", "p.txt")["used"]], [2, 4])
        self.assertRegex(self.succeed(LANG, "--states"), r"q → a •.*\n.*s → \{two\} q • x c")

    def test_coverage_counts_alternatives_and_not_their_expansions(self):
        self.given(program="show; show 1;")
        result = self.sarapatel(LANG, "--coverage", "p.txt")
        self.assertEqual(result.status, 1)
        self.assertIn("2×  command → {show} show sum? end  (line 7)", result.stdout)
        self.assertIn("3 of 5 alternatives", result.stdout)

    def test_a_wrong_program_has_a_trace_and_no_tree(self):
        for program in ["show +", "show ?"]:
            self.given(program=program)
            document = self.through("--tokens", "--trace", "--parse-tree", "--ast", "p.txt")
            self.assertEqual([each["column"] for each in document["diagnostics"]], [6])
            self.assertEqual(document["steps"][-1]["action"], "error")
            self.assertFalse({"tree", "parse_tree"} & set(document))

    def test_the_explorer_has_the_stages_that_a_grammar_gives(self):
        self.given()
        page = self.succeed(LANG, "--explore", "p.txt")
        grammar, stages, _ = json.loads(re.search(r'id="data">(.*?)</script>', page, re.S)[1])
        self.assertEqual(grammar, self.through("--states"))
        self.assertEqual(stages["tree"], self.through("--ast", "p.txt")["tree"])
        self.assertFalse({"symbols", "c"} & set(stages))


class Automata(SableTest):
    def test_first_and_follow_see_through_repetitions(self):
        self.given()
        sets = {each["name"]: each for each in self.through("--grammar")["nonterminals"]}
        self.assertEqual(list(sets), ["program", "command", "sum"])
        self.assertTrue(sets["program"]["nullable"])
        self.assertEqual(sets["command"]["follow"], ["$end", "show", "name"])
        self.assertEqual(sets["sum"]["follow"], ["plus", "end"])

    def test_rules_that_differ_in_an_optional_element_are_one_item(self):
        self.given()
        text = self.succeed(LANG, "--states")
        self.assertEqual(text.count("show • sum? end"), 1)
        self.assertIn("in the list command+", text)
        self.assertNotIn("command+ →", text)
        states = self.through("--states")["states"]
        self.assertEqual(len(self.draw(LANG, "--states")[0]), len(states))

    def test_conflicts_are_shown_in_their_states(self):
        self.given(AMBIGUOUS)
        text, drawing = (self.sarapatel(LANG, "--states", f"--format={f}") for f in ["text", "dot"])
        self.assertEqual((text.status, drawing.status), (1, 1))
        self.assertRegex(
            text.stdout, r"plus +Conflict: shift.*\n +plus +Conflict: reduce by rule 1"
        )
        self.assertEqual(drawing.stdout.count("Conflict: plus"), 2)
        actions = [a for state in self.through("--states")["states"] for a in state["actions"]]
        self.assertEqual([a["action"] for a in actions if "conflict" in a], ["shift", "reduce"])

    def test_the_scanner(self):
        self.given("Tokens word = ['a'..'c'] (['a'..'c'] | '\"')*; gap = 10; Ignored Tokens gap;")
        self.assertEqual(
            self.succeed(LANG, "--scanner"),
            "Scanner of g.sable\n\n"
            "State 1, the start\n  10        go to state 2\n  'a'..'c'  go to state 3\n\n"
            "State 2, accepts and ignores gap  (line 1)\n\n"
            "State 3, accepts word  (line 1)\n  '\"' 'a'..'c'  go to state 3\n",
        )
        word = self.through("--scanner")["states"][2]
        self.assertEqual(word["token"]["kind"], "word")
        self.assertEqual(word["transitions"][0]["ranges"], [[34, 34], [97, 99]])
        self.assertEqual(self.draw(LANG, "--scanner")[1], 4)

    def test_the_scanner_has_a_start_for_each_lexer_state(self):
        self.given("States out, in; Tokens {out -> in} open = '<'; {in -> out} close = 0xFEFF;")
        self.assertEqual([s["name"] for s in self.through("--scanner")["starts"]], ["out", "in"])
        self.assertRegex(self.succeed(LANG, "--scanner"), r"the start \{in\}\n  0xFEFF")


class RandomGrammars(SableTest):
    """Small grammars are full of empty alternatives, lists and conflicts that inlining settles."""

    @staticmethod
    def invent(rng):
        def some(symbols):
            marks = ["", "", "", "?", "*", "+"]
            return [each + rng.choice(marks) for each in rng.sample(symbols, rng.randrange(3))]

        # Only the last token tells p from q.
        twin = [some("ar"), ["b", *some("ar")]]
        s = [["p", "c", "a"], [rng.choice(["q", "q?", "q+"]), "c", "b"]]
        return {"s": s, "p": twin, "q": twin, "r": [["d"], ["e", *some("de")]]}

    def derive(self, rng, rules, symbol):
        if symbol not in rules:
            return symbol
        counts = {"": [1], "?": [0, 1], "*": [0, 1, 2], "+": [1, 3]}
        elements = rng.choice(rules[symbol])
        parts = [each[0] for each in elements for _ in range(rng.choice(counts[each[1:]]))]
        return "".join(self.derive(rng, rules, part) for part in parts)

    def test_each_node_of_a_parse_tree_matches_its_written_alternative(self):
        inlinings = 0
        for seed in range(100):
            rng = random.Random(seed)
            rules = self.invent(rng)
            text = "Tokens a = 'a'; b = 'b'; c = 'c'; d = 'd'; e = 'e'; Productions "
            for left, rights in rules.items():
                named = [" ".join(f"[e{i}]:{e}" for i, e in enumerate(each)) for each in rights]
                text += f"{left} = {{one}} {named[0]} | {{two}} {named[1]};"
            program = self.derive(rng, rules, "s")
            self.given(text, program)
            documents = self.documents(LANG, "--trace", "--parse-tree", "--coverage", "p.txt")
            if len(documents) < 2:
                continue
            parse, coverage = documents
            inlinings += any(step.get("inlined") for step in parse["steps"])
            nodes = list(preorder(parse["tree"]))
            self.assertEqual("".join(node.get("text", "") for node in nodes), program, text)
            for node in (node for node in nodes if "rule" in node):
                written = "".join(rules[node["kind"]][(node["rule"] - 1) % 2])
                children = "".join(child["kind"] for child in node["children"])
                self.assertRegex(children, f"^{written}$", text)
            self.assertEqual(
                {rule["number"]: rule["uses"] for rule in coverage["used"]},
                collections.Counter(node["rule"] for node in nodes if "rule" in node),
            )
        self.assertGreater(inlinings, 10)


class Statuses(SableTest):
    def status(self, *arguments):
        return self.sarapatel(*arguments).status

    def test_a_grammar_is_checked_under_any_of_its_names(self):
        for name in ["g.sable", "G.SCC", "g.grammar.txt"]:
            self.assertEqual(self.succeed("--check", self.write(name, LANGUAGE).name), "")
        self.assertEqual(self.status("--check", "--lang=sarapatel", "g.sable"), 1)

    def test_a_wrong_grammar_takes_no_program(self):
        self.given(AMBIGUOUS, "1")
        self.assertEqual(self.status("--check", "g.sable"), 1)
        result = self.sarapatel(LANG, "--ast", "p.txt")
        self.assertEqual((result.status, result.stdout), (1, ""))
        self.assertIn("g.sable:5:", result.stderr)
        self.assertEqual(self.through("--check", "p.txt"), self.documents("--check", "g.sable")[0])

    def test_tokens_need_no_right_productions(self):
        for grammar in [TOKENS, AMBIGUOUS, TOKENS + "Productions s = nothing;"]:
            self.given(grammar, "1")
            result = self.sarapatel(LANG, "--tokens", "p.txt")
            self.assertEqual((result.status, result.stdout), (0, "1:1  number  1\n"))
            self.assertNotIn("error", result.stderr)
        self.given("Tokens a = nothing;")
        self.assertEqual(self.status(LANG, "--tokens", "p.txt"), 1)
        self.assertEqual(self.status(LANG, "--scanner", "--grammar"), 1)

    def test_wrong_usage(self):
        self.given()
        self.write("t.sable", TOKENS)
        self.write("binary.sable", b"\x7fELF\0\0\0\1\2\3")
        later = ["--run", "--typed", "--symtab", "--emit-c", "--interpret", "--fix", "--debug"]
        for arguments, said in [
            *(([LANG, flag, "p.txt"], "goes only with") for flag in later),
            (["--lang=t.sable", "--ast", "p.txt"], "has no productions"),
            (["--lang=p.txt", "--ast", "p.txt"], "ends in '.sable'"),
            (["--lang=none.sable", "--ast", "p.txt"], "none.sable"),
            (["--lang=binary.sable", "--states"], "binary.sable"),
            (["--scanner"], "only for a grammar"),
            ([LANG, "--scanner", "p.txt"], "takes no file"),
            (["--tokens", "g.sable"], "'--lang=g.sable'"),
        ]:
            with self.subTest(arguments):
                result = self.sarapatel(*arguments)
                self.assertEqual((result.status, result.stdout), (2, ""))
                self.assertIn(said, result.stderr)


if __name__ == "__main__":
    unittest.main()
