#!/usr/bin/env python3
"""--reformat: the layout itself, and what it must keep, on golden programs and random ones."""

import json
import random
import shutil
import sys
import unittest
from pathlib import Path

import harness

sys.path.append(str(harness.ROOT / "tests/random"))
from dialects import DIALECTS  # noqa: E402
from generator import generate  # noqa: E402

HERE = Path(__file__).parent
RANDOM_PROGRAMS = 12  # of each language
LINE_END = "END_INS"  # Sapphire's
STATEMENT_ENDS = {";", "comece"}


class FormatterTest(harness.TestCase):
    def dumps(self, stage, paths):
        output = self.sarapatel(stage, "--format=json", *paths).stdout
        return {Path(each["file"]): each for each in map(json.loads, output.split("\n")[:-1])}

    def tokens(self, paths):
        return {path: each["tokens"] for path, each in self.dumps("--tokens", paths).items()}

    def contents(self, paths):
        """Each file's tokens and, between them, its comments less their white space."""
        contents = {}
        for path, tokens in self.tokens(paths).items():
            text = path.read_text(encoding="utf-8-sig")
            pieces, starts = [], [0]
            for line in text.split("\n"):
                starts.append(starts[-1] + len(line) + 1)
            end = 0
            for token in (each for each in tokens if each["kind"] != LINE_END):
                start = starts[token["line"] - 1] + token["column"] - 1
                pieces += [visible(text[end:start]), token["text"]]
                end = start + len(token["text"])
            contents[path] = [*pieces, visible(text[end:])]
        return contents

    def reformat(self, paths):
        self.succeed("--reformat", "--write", *paths)
        return {path: path.read_bytes() for path in paths}

    def assert_kept_and_stable(self, paths):
        before = self.contents(paths)
        once = self.reformat(paths)
        after = self.contents(paths)
        twice = self.reformat(paths)
        for path in paths:
            with self.subTest(path.name):
                self.assertEqual(after[path], before[path])
                self.assertEqual(twice[path].decode(), once[path].decode())

    def parsing(self, paths):
        return [path for path, each in self.dumps("--ast", paths).items() if each.get("tree")]


def visible(text):
    return "".join(each for each in text if each.isprintable() and not each.isspace())


def is_utf8(path):
    data = path.read_bytes()
    return data.decode(errors="ignore").encode() == data and b"\0" not in data


class Layout(FormatterTest):
    def test_each_language_has_its_layout(self):
        for path in harness.programs_in(HERE / "layouts"):
            with self.subTest(path.name):
                expected = Path(f"{path}.out").read_text(encoding="utf-8")
                self.assertEqual(self.succeed("--reformat", path), expected)

    def test_the_samples_are_in_it(self):
        paths = harness.programs_in(harness.SAMPLES)
        parsing = self.parsing(paths)
        self.assertEqual([path.name for path in set(paths) - set(parsing)], ["habitos_de_c.srptl"])
        for path in parsing:
            with self.subTest(path.name):
                self.assertEqual(self.succeed("--reformat", path), path.read_text(encoding="utf-8"))

    def test_comments_are_read_as_the_compiler_reads_them(self):
        for comment in "{ a { b }", "{ a { b }   c }", "{ -- }":
            result = self.sarapatel("--reformat", "-", stdin=f"{comment}\nprocedimento:p()p();")
            self.assertEqual(result.stdout, f"{comment}\nprocedimento: p()\n    p();\n")

    def test_a_file_with_no_tokens(self):
        for text, expected in ("", ""), ("\n\n", ""), ("\n  // a  \n\n\n// b", "// a\n\n// b\n"):
            self.assertEqual(self.succeed("--reformat", "--lang=softy", "-", stdin=text), expected)

    def test_deep_nesting_gives_no_huge_text(self):
        text = "proc p()" + "{" * 5000 + "}" * 5000
        self.assertLess(len(self.succeed("--reformat", "--lang=softy", "-", stdin=text)), 3e6)


class Command(FormatterTest):
    def test_a_file_that_does_not_parse_is_left_alone(self):
        wrong, right = self.write("a.sft", "proc p(){int a}"), self.write("b.sft", "int  b;")
        printed = self.sarapatel("--reformat", wrong)
        self.assertEqual((printed.status, printed.stdout), (1, ""))
        self.assertIn("a.sft:1:15: error:", printed.stderr)
        self.assertEqual(self.sarapatel("--reformat", "--write", wrong, right).status, 1)
        self.assertEqual((wrong.read_text(), right.read_text()), ("proc p(){int a}", "int b;\n"))

    def test_other_errors_do_not_stop_it(self):
        self.assertEqual(
            self.succeed("--reformat", self.write("a.sft", "int a=b;")), "int a = b;\n"
        )

    def test_encoding_and_line_ends_are_kept(self):
        for encoding in "cp1252", "utf-16", "utf-8-sig":
            path = self.write("a.sft", "int a;int b;//ação\r\n".encode(encoding))
            expected = "int a;\r\nint b; //ação\r\n".encode(encoding)
            self.assertEqual(self.reformat([path])[path], expected)

    def test_with_fix(self):
        path = self.write("a.srptl", ">>procedimento:p()se(1==1)imprima(1);")
        expected = ">> procedimento: p()\n    se (1 = 1)\n        imprima(1);\n"
        self.assertEqual(self.succeed("--fix", "--reformat", path), expected)


def scramble(tokens, separate):
    """`separate` gives what follows a token, from its text and whether it is between brackets."""
    text, depth = "", 0
    for token in tokens:
        depth += {"(": 1, "[": 1, ")": -1, "]": -1}.get(token["text"], 0)
        if token["kind"] == "OP_FORMAT":
            text += token["text"]
        else:
            word = "\n" if token["kind"] == LINE_END else token["text"]
            text += word + separate(word, depth > 0)
    return text


class Invariants(FormatterTest):
    def golden_programs(self):
        shutil.copytree(harness.ROOT / "tests/programs", self.folder / "golden")
        shutil.copytree(harness.SAMPLES, self.folder / "samples")
        return self.parsing(list(filter(is_utf8, harness.programs_in(self.folder))))

    def random_programs(self):
        return [
            self.write(f"{seed}.{each.rules.extension}", each(generate(each.rules, seed)).text)
            for each in DIALECTS.values()
            for seed in range(RANDOM_PROGRAMS)
        ]

    def test_golden_programs(self):
        paths = self.golden_programs()
        self.assertGreater(len(paths), 300)
        self.assert_kept_and_stable(paths)

    def test_programs_with_breaks_and_comments_anywhere(self):
        chance = random.Random(1)
        paths = self.golden_programs() + self.random_programs()
        for path, tokens in self.tokens(paths).items():
            language = harness.language_of(path)
            spaces = [" ", "\t ", "   "] * 4
            breaks = ["\n", "\n\n\n  ", f" {language.comment} é\n", f"\n\n{language.comment}x \n"]
            if language.name == "sarapatel":
                breaks += ["{a}", "\n{b}", " {c\n  d} ", "\n\n{e} {f}\n\n"]

            def separate(word, is_bracketed):
                may_break = language.name != "sapphire" or is_bracketed or word == "\n"
                return chance.choice(spaces + breaks * may_break)

            self.write(path, scramble(tokens, separate))
        self.assert_kept_and_stable(paths)

    def test_the_layout_does_not_depend_on_the_one_given(self):
        chance = random.Random(2)
        paths = self.random_programs()
        tokens = self.tokens(paths)

        def laid_out(separate):
            for path in paths:
                self.write(path, scramble(tokens[path], separate))
            return self.reformat(paths)

        def untidily(word, _):
            return chance.choice([" ", "\t", "    "] + ["\n", "\n   "] * (word in STATEMENT_ENDS))

        self.assertEqual(laid_out(untidily), laid_out(lambda *_: " "))


if __name__ == "__main__":
    unittest.main()
