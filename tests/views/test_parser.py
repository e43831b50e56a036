"""--trace, --grammar and --coverage. States and rules are never named by number here."""

import re
import unittest

import harness
from view_test import ViewTest, in_main, samples_of

DANGLING = in_main("se (verdade) se (falso) imprima(1); senao imprima(2);")
IF_THEN = "comando → 'se' '(' exp ')' comando"


def columns(line):
    return re.split(r"  +", re.sub(r"(?<=state )\d+|(?<=rule )\d+", "N", line))


class Trace(ViewTest):
    def test_every_step_is_what_the_automaton_says(self):
        for language in harness.LANGUAGES:
            (grammar,) = self.documents("--grammar", "--states", f"--lang={language}")
            table = [{a["symbol"]: a for a in state["actions"]} for state in grammar["states"]]
            for each in self.documents("--trace", *samples_of(language)):
                with self.subTest(each["file"]):
                    self.replay(each["steps"], table)

    def replay(self, steps, table):
        stack = [0]
        for step in steps[:-1]:
            self.assertEqual(step["stack"], stack[-24:])
            self.assertEqual((step["state"], step["depth"]), (stack[-1], len(stack) // 2 + 1))
            symbol = step["lookahead"]
            action = table[stack[-1]].get(symbol) or table[stack[-1]]["$default"]
            self.assertEqual(step["action"], action["action"])
            if step["action"] == "reduce":
                self.assertEqual(step["rule"]["number"], action["rule"])
                del stack[len(stack) - 2 * len(step["rule"]["right"]) :]
                symbol = step["rule"]["left"]
            self.assertEqual(step["target"], table[stack[-1]][symbol]["target"])
            stack += [symbol, step["target"]]
        self.assertEqual((steps[-1]["action"], len(stack)), ("accept", 3))

    def test_the_table(self):
        rows = [columns(x) for x in self.succeed("--trace", "-", stdin=DANGLING).splitlines()]
        self.assertEqual(rows[0], ["Step", "Stack", "State", "Position", "Lookahead", "Action"])
        self.assertEqual(
            rows[1], ["1", "$", "0", "1:1", "'>>'", "reduce by rule N: declaracoes → ε"]
        )
        self.assertEqual(rows[5][1], "$ declaracoes '>>' 'procedimento' ':'")
        self.assertEqual(rows[5][3:], ["1:18", "ID principal", "shift to state N"])
        self.assertEqual((rows[-1][1], *rows[-1][4:]), ("$ programa", "$end", "accept"))

    def test_a_step_that_precedence_decided_says_so(self):
        rows = [columns(x) for x in self.succeed("--trace", "-", stdin=DANGLING).splitlines()]
        self.assertEqual(
            [row[4:] for row in rows if len(row) > 6],
            [["'senao'", "shift to state N", "[by precedence: ')' < 'senao']"]],
        )
        steps = self.dump(in_main("imprima(1 - 2 - 3 * 4);"), "--trace")["steps"]
        self.assertEqual(
            [(step["action"], step["precedence"]) for step in steps if "precedence" in step],
            [("reduce", "%left '-'"), ("shift", "'-' < '*'")],
        )

    def test_a_long_token_is_cut(self):
        text = self.succeed("--trace", "-", stdin=in_main(f"imprima('{'é' * 99}');"))
        self.assertIn(f" CADEIA '{'é' * 15}… ", text)

    def test_errors_and_recovery(self):
        source = in_main("se se senao ) 1 2 3;\nimprima(2);")
        result = self.sarapatel("--trace", "-", stdin=source)
        actions = [columns(line)[5] for line in result.stdout.splitlines()]
        self.assertEqual(result.status, 1)
        self.assertIn("syntax error", actions)
        self.assertIn("recover: pop state N", actions)
        self.assertIn("supply error and shift to state N", actions)
        self.assertIn("recover: discard INTEIRO", actions)
        self.assertEqual(actions[-1], "accept")


class Grammar(ViewTest):
    def test_first_and_follow(self):
        (grammar,) = self.documents("--grammar")
        sets = {
            each["name"]: (each["nullable"], set(each["first"]), set(each["follow"]))
            for each in grammar["nonterminals"]
        }
        types = {"'inteiro'", "'real'", "'booleano'", "'cadeia'"}
        routines = {"'>>'", "'procedimento'", "'funcao'"}
        self.assertEqual(sets["programa"], (False, {"'var'", "'const'"} | routines, {"$end"}))
        self.assertEqual(sets["parametros"], (True, types, {"')'"}))
        self.assertEqual(sets["tipo"], (False, types, {"ID", "'['"}))
        commands = {"'se'", "'enquanto'", "'comece'", "ID"}
        after = commands | routines | {"'senao'", "'termine'", "$end"}
        self.assertEqual(sets["comando"], (False, commands, after))
        self.assertNotIn("states", grammar)

    def test_the_text_of_rules_and_sets(self):
        text = re.sub(r" +", " ", self.succeed("--grammar"))
        self.assertRegex(text, r"\n \d+ tipo → tipo_base\n \d+ \| tipo '\[' exp '\]'\n")
        self.assertIn(
            "\n parametros FIRST 'inteiro' 'real' 'booleano' 'cadeia' ε\n FOLLOW ')'\n", text
        )

    def test_the_state_of_the_dangling_senao(self):
        text = re.sub(r" +", " ", re.sub(r"\d+", "N", self.succeed("--grammar", "--states")))
        self.assertIn(
            f"""State N
 N {IF_THEN} •
 N {IF_THEN} • 'senao' comando

 'senao' shift to state N
 (default) reduce by rule N: {IF_THEN}

 Conflicts settled by precedence
 shift 'senao' rather than reduce by rule N: the token binds tighter (')' < 'senao')
""",
            text,
        )

    def test_each_way_of_settling_a_conflict_is_explained(self):
        found = set()
        for language in harness.LANGUAGES:
            (grammar,) = self.documents("--grammar", "--states", f"--lang={language}")
            for conflict in (each for state in grammar["states"] for each in state["conflicts"]):
                why = re.search(r"\d: ([a-z ]+) \(", conflict["explanation"])[1]
                found.add(
                    (conflict["chosen"], re.search(r"^%\w+|$", conflict["precedence"])[0], why)
                )
        self.assertEqual(
            found,
            {
                ("shift", "", "the token binds tighter"),
                ("reduce", "", "the rule binds tighter"),
                ("shift", "%right", "they group to the right"),
                ("reduce", "%left", "they group to the left"),
                ("error", "%nonassoc", "they cannot be chained"),
            },
        )

    def test_the_drawing_has_each_transition_as_an_arrow_or_in_a_list(self):
        (grammar,) = self.documents("--grammar", "--states")
        texts, arrows = self.draw("--grammar", "--states")
        self.assertEqual(
            sorted(text[0] for text in texts),
            sorted(f"State {s['number']}" for s in grammar["states"]),
        )
        listed = sum(line.count("⇒") for text in texts for line in text)
        transitions = sum("target" in a for state in grammar["states"] for a in state["actions"])
        self.assertEqual(arrows + listed, transitions)


class Coverage(ViewTest):
    def assert_covered(self, paths):
        self.assertRegex(
            self.succeed("--coverage", *paths), r": (\d+) of \1 alternatives \(100%\)\n$"
        )

    def test_three_sarapatel_samples_use_every_alternative(self):
        names = ("boletim", "calendario", "matrizes")
        self.assert_covered([harness.SAMPLES / "sarapatel" / f"{name}.srptl" for name in names])

    def test_each_language_s_samples_use_every_alternative(self):
        for language in harness.LANGUAGES:
            with self.subTest(language):
                self.assert_covered(samples_of(language))

    def test_what_is_missing_is_listed(self):
        result = self.sarapatel("--coverage", "-", stdin=DANGLING)
        used, missing, _ = result.stdout.split("\n\n")
        self.assertEqual(result.status, 1)
        self.assertRegex(used, r"^Alternatives used\n(?s:.*) 2× +exp → BOOLEANO\n")
        self.assertRegex(missing, r"^Alternatives missing\n(?s:.*) exp → exp '\+' exp\n")

    def test_used_and_missing_are_all_the_rules_but_error_productions(self):
        (grammar,) = self.documents("--grammar")
        report = self.dump(DANGLING, "--coverage")
        self.assertEqual(
            sorted(rule["number"] for rule in report["used"] + report["missing"]),
            [rule["number"] for rule in grammar["rules"][1:] if not rule["error_production"]],
        )
        self.assertEqual(report["percentage"], 100 * len(report["used"]) // report["total"])


if __name__ == "__main__":
    unittest.main()
