"""From the same rules, sable/parser/ and bison make the same states and look-aheads."""

import random
import unittest
from xml.etree import ElementTree

import harness


def rules_in(report):
    """The rules of one of bison's reports, each a list of names, with the left side first."""
    return [
        [rule.findtext("lhs"), *(symbol.text for symbol in rule.iter("symbol"))]
        for rule in report.findall("grammar/rules/rule[@usefulness!='useless-in-grammar']")
    ]


def random_rules(seed):
    """Many of them are empty or recursive, and every nonterminal is reached and derives a text."""
    chooser = random.Random(seed)
    terminals, nonterminals = list("abcd"), list("STUVWX")
    rules = []
    for left, following in zip(nonterminals, [*nonterminals[1:], "a"]):
        rules.append([left, following, *chooser.choices(terminals, k=chooser.randrange(2))])
        for _ in range(chooser.randrange(3)):
            rules.append([left, *chooser.choices(terminals + nonterminals, k=chooser.randrange(4))])
    return rules


class AgainstBison(harness.TestCase):
    def report_of(self, rules):
        """Bison's, with no precedence and no default reductions to hide a look-ahead."""
        names = dict.fromkeys(name for rule in rules for name in rule)
        plain = {name: f"s{number}" for number, name in enumerate(names)}
        tokens = [plain[name] for name in names if all(name != rule[0] for rule in rules)]
        lines = [f"{plain[left]}: {' '.join(map(plain.get, right))};" for left, *right in rules]
        self.write("g.y", "\n".join([f"%token {' '.join(tokens)}", "%%", *lines]))
        result = self.execute("bison", "-Wnone", "-Dlr.default-reduction=accepting", "--xml", "g.y")
        self.assertEqual(result.status, 0, result.stderr)
        return ElementTree.parse(self.folder / "g.xml").getroot()

    def facts_of_bison(self, report, numbers):
        for state in report.findall("automaton/state"):
            at = state.get("number")
            for item in state.iter("item"):
                rule, dot = item.get("rule-number"), item.get("dot")
                if dot != "0" or rule == "0":
                    yield f"{at} has {rule} {dot}"
                for symbol in item.iter("symbol"):
                    yield f"{at} reduces {numbers[symbol.text]} {rule}"
            for transition in state.iter("transition"):
                yield f"{at} goes {numbers[transition.get('symbol')]} {transition.get('state')}"

    def assert_same_automaton(self, rules):
        report = self.report_of(rules)
        symbols = report.findall("grammar/*/*[@symbol-number]")
        numbers = {symbol.get("name"): symbol.get("symbol-number") for symbol in symbols}
        result = self.execute(
            harness.executable("tests/sable/print_lalr"),
            numbers["$accept"],
            str(max(map(int, numbers.values())) + 1),
            *(" ".join(numbers[name] for name in rule) for rule in rules_in(report)),
        )
        self.assertEqual(result.status, 0, result.stderr)
        self.assertIn(" reduces ", result.stdout)
        self.assertEqual(set(result.stdout.splitlines()), set(self.facts_of_bison(report, numbers)))

    def test_our_five_grammars(self):
        for name in harness.LANGUAGES:
            with self.subTest(name):
                report = ElementTree.parse(harness.BUILD / "grammar" / f"{name}.xml").getroot()
                _, *rules = rules_in(report)
                self.assert_same_automaton(rules)

    def test_random_grammars(self):
        for seed in range(25):
            with self.subTest(seed=seed):
                self.assert_same_automaton(random_rules(seed))


if __name__ == "__main__":
    unittest.main()
