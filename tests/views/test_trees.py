"""Tokens, the parse tree and the abstract tree, as JSON and DOT and on extreme programs."""

import unittest

import harness
from view_test import MARKUP, ViewTest, in_main, preorder, samples_of

BROKEN = [
    "termine",
    ">> procedimento: p() comece imprima(1",
    in_main("imprima(1)\nimprima(2);"),
    in_main("imprima(1));\nimprima(2);"),
    in_main("se se senao ) 1 2 3;\nimprima(2);"),
    in_main("var: inteiro n << 1;\nse (n == 1 && n > 0) n << 2;"),
    in_main("imprima(1 # 2);"),
    "inteiro 1 2 3 ( (\n" + in_main("imprima(1);"),
]


def lexemes(items):
    return [(t["kind"], t["text"], t["line"], t["column"]) for t in items if "text" in t]


class Tokens(ViewTest):
    def test_a_token_has_its_text_class_and_extent_in_characters(self):
        tokens = self.dump("se 'é\n😀' x;", "--tokens")["tokens"]
        self.assertEqual(
            [tuple(token.values()) for token in tokens],
            [
                ("SE", "se", "keyword", 1, 1, 1, 3),
                ("CADEIA", "'é\n😀'", "literal", 1, 4, 2, 3),
                ("ID", "x", "name", 2, 4, 2, 5),
                ("PONTO_E_VIRGULA", ";", "punctuation", 2, 5, 2, 6),
            ],
        )

    def test_text_stays_text(self):
        self.assertEqual(self.dump(f"'{MARKUP}'", "--tokens")["tokens"][0]["text"], f"'{MARKUP}'")
        self.assertEqual(
            self.succeed("--tokens", "-", stdin="'a\n\t\x1b'"), "1:1  CADEIA  'a\\n\\t\\x1b'\n"
        )

    def test_a_token_longer_than_the_buffer_is_written_whole(self):
        string = "'" + "x" * 200_000 + "'"
        self.assertEqual(self.succeed("--tokens", "-", stdin=string), f"1:1  CADEIA  {string}\n")


class ParseTree(ViewTest):
    def test_the_leaves_are_the_tokens(self):
        for language in harness.LANGUAGES:
            for each in self.documents("--tokens", "--parse-tree", *samples_of(language)):
                with self.subTest(each["file"]):
                    self.assertEqual(lexemes(preorder(each["tree"])), lexemes(each["tokens"]))

    def test_the_leaves_are_the_tokens_in_spite_of_errors(self):
        for source in BROKEN:
            with self.subTest(source):
                dump = self.dump(source, "--tokens", "--parse-tree")
                self.assertTrue(dump["diagnostics"])
                self.assertEqual(lexemes(preorder(dump["tree"])), lexemes(dump["tokens"]))

    def test_each_node_is_one_reduction_by_its_rule(self):
        for language in harness.LANGUAGES:
            (grammar,) = self.documents("--grammar", f"--lang={language}")
            for each in self.documents("--trace", "--parse-tree", *samples_of(language)):
                nodes = [node for node in preorder(each["tree"]) if "rule" in node]
                self.assertEqual(
                    sum(node.get("reductions", 1) for node in nodes),
                    sum(step["action"] == "reduce" for step in each["steps"]),
                )
                for node in (node for node in nodes if "reductions" not in node):
                    rule = grammar["rules"][node["rule"]]
                    self.assertEqual(node["kind"], rule["left"])
                    self.assertEqual(len(node["children"]), len(rule["right"]))

    def test_a_list_is_nested_up_to_32_items_and_flat_from_there(self):
        for count, widths in [(32, [2] * 32 + [0]), (33, [33]), (5000, [5000])]:
            tree = self.dump(in_main("imprima(1);" * count), "--parse-tree")["tree"]
            lists = [node for node in preorder(tree) if node["kind"] == "comandos"]
            self.assertEqual([len(node["children"]) for node in lists], widths)


class AbstractTree(ViewTest):
    def test_names_are_bound_and_conversions_inserted(self):
        body = "var: inteiro n << 1;\nimprima(n + 0,5);"
        nodes = list(preorder(self.dump(in_main(body), "--typed")["tree"]))
        total, conversion, name, half = nodes[-4:]
        self.assertEqual((total["kind"], total["operator"], total["type"]), ("binary", "+", "real"))
        self.assertEqual((conversion["kind"], conversion["inserted"]), ("convert", True))
        self.assertEqual((name["name"], name["type"]), ("n", "inteiro"))
        self.assertEqual(
            [name["binding"][key] for key in ("kind", "line", "column")], ["var", 2, 14]
        )
        self.assertEqual(half["label"], "0,5")

    def test_the_plain_tree_has_no_types(self):
        tree = self.dump(in_main("imprima(1 + 0,5);"), "--ast")["tree"]
        self.assertEqual(
            [(node["kind"], node.get("type")) for node in preorder(tree)][3:],
            [("call", None), ("binary", None), ("integer", None), ("real", None)],
        )

    def test_a_string_has_its_decoded_value(self):
        tree = self.dump(in_main("imprima('a\\'\\n');"), "--ast")["tree"]
        self.assertEqual(list(preorder(tree))[-1]["value"], "a'\n")

    def test_every_node_of_every_program_has_a_label(self):
        programs = harness.programs_in(harness.SAMPLES)
        programs += harness.programs_in(harness.ROOT / "tests/programs")
        for flag in ("--ast", "--typed"):
            for each in filter(lambda dump: "tree" in dump, self.documents(flag, *programs)):
                blank = [node["kind"] for node in preorder(each["tree"]) if not node["label"]]
                self.assertEqual(blank, [], each["file"])


class Drawings(ViewTest):
    def test_graphviz_draws_each_node_once(self):
        for language in harness.LANGUAGES:
            sample = min(samples_of(language), key=lambda path: path.stat().st_size)
            for flag in ("--parse-tree", "--typed"):
                (dump,) = self.documents(flag, sample)
                texts, edges = self.draw(flag, sample)
                self.assertEqual(len(texts), len(list(preorder(dump["tree"]))))
                self.assertEqual(edges, len(texts) - 1)

    def test_text_stays_text(self):
        path = self.write('"a\\".srptl', in_main(f"imprima('{MARKUP}');"))
        texts, _ = self.draw("--parse-tree", path.name)
        self.assertIn(["CADEIA '</script><b>\"&lt;\\\\\\t\\x1b é 😀'"], texts)

    def test_a_long_label_is_cut_between_characters(self):
        texts, _ = self.draw("--ast", self.write("a.srptl", in_main(f"imprima('{'é' * 99}');")))
        self.assertEqual(texts[-1], ["'" + "é" * 47 + "…"])


class ExtremePrograms(ViewTest):
    def test_lines_stay_short_however_deep_the_tree(self):
        for body in [
            "imprima(" + "+".join("1" * 5000) + ");",
            "se (verdade) imprima(1); senao " * 1000 + "imprima(2);",
        ]:
            for flag in ("--parse-tree", "--typed", "--trace"):
                lines = self.succeed(flag, "-", stdin=in_main(body)).splitlines()
                self.assertGreater(len(lines), 3000)
                self.assertLess(max(map(len, lines)), 300)

    def test_depth_is_a_number_past_sixty_levels(self):
        lines = self.succeed("--ast", "-", stdin=in_main(f"imprima({'- ' * 58}7);")).splitlines()
        self.assertEqual(
            [line.split()[-2:] for line in lines[-3:]], [["└─", "-"], ["[61]", "-"], ["[62]", "7"]]
        )


if __name__ == "__main__":
    unittest.main()
