"""What --explore writes. explorer.test.js tries the page in a browser."""

import json
import re
import unittest

from view_test import MARKUP, ViewTest, in_main

DATA = re.compile(r'<script type="application/json" id="data">(.*?)</script>', re.DOTALL)


class Explore(ViewTest):
    def explore(self, source, *flags, name="case.srptl"):
        result = self.sarapatel("--explore", *flags, self.write(name, source).name)
        grammar, stages, file = json.loads(DATA.search(result.stdout)[1])
        return result, grammar, stages | file

    def test_the_page_holds_the_json_of_the_dumps(self):
        source = in_main("var: real x << 1;\nimprima(x);")
        result, grammar, program = self.explore(source)
        dumps = self.dump(
            source, "--tokens", "--trace", "--parse-tree", "--ast", "--typed", "--symtab"
        )
        self.assertEqual(result.status, 0)
        self.assertEqual({key: program[key] for key in dumps}, dumps)
        self.assertEqual([grammar], self.documents("--grammar", "--states"))
        self.assertEqual(program["source"], source)
        self.assertIn("int main(", program["c"])

    def test_a_file_with_errors_has_the_stages_that_it_reached(self):
        for body, missing in [("imprima(x);", {"c"}), ("imprima(1;", {"tree", "symbols", "c"})]:
            result, _, program = self.explore(in_main(body))
            self.assertEqual((result.status, len(program["diagnostics"])), (1, 1))
            self.assertEqual({"steps", "tree", "symbols", "c"} - set(program), missing)

    def test_a_parse_that_was_given_up_keeps_its_pieces(self):
        _, _, program = self.explore("imprima(" + "1 + " * 3, name="case.rr")
        self.assertEqual(program["steps"][-1]["action"], "error")
        self.assertEqual(program["parse_tree"]["kind"], "programa")
        self.assertNotIn("rule", program["parse_tree"])

    def test_text_stays_text(self):
        source = in_main(f"imprima('<!--{MARKUP}\"@DATA@\"');")
        result, _, program = self.explore(source, name="<script>.srptl")
        self.assertNotIn("<", DATA.search(result.stdout)[1])
        self.assertEqual((program["file"], program["source"]), ("<script>.srptl", source))

    def test_the_page_s_words_are_translated(self):
        result, _, program = self.explore(in_main(""), "--messages=pt")
        self.assertEqual(program["locale"], "pt-BR")
        self.assertIn('"error": "erro"', result.stdout)

    def test_the_limits(self):
        tokens = in_main("imprima(1);" * 5997 + "comece termine " * 3 + "\n")
        kibibytes = in_main("").ljust(256 * 1024)
        self.assertEqual(len(self.dump(tokens, "--tokens")["tokens"]), 29_999)
        for source in (tokens + ";", kibibytes, "\n" * 5000):
            self.assertIn("steps", self.explore(source)[2])
        for source in (tokens + ";;", kibibytes + " ", "\n" * 5001):
            result = self.sarapatel("--explore", "-", "-o", "page.html", stdin=source)
            self.assertEqual(result.status, 2)
            self.assertIn("takes up to 5000 lines, 30000 tokens and 256 KiB", result.stderr)
            self.assertFalse((self.folder / "page.html").exists())


if __name__ == "__main__":
    unittest.main()
