#!/usr/bin/env python3
"""What must hold of the language server on any program, tried on the golden ones."""

import contextlib
import json
import random
import unittest

import harness
from client import Refused, ServerTest

KEYWORD, TYPE, FUNCTION, PARAMETER, VARIABLE = WORDS = range(5)  # as the legend numbers them
NAMES = FUNCTION, PARAMETER, VARIABLE
DECLARATION = 1
FEATURES = """hover definition references documentHighlight signatureHelp completion prepareRename
    rename codeAction documentSymbol formatting semanticTokens/full""".split()


def programs(folder):
    for path in harness.programs_in(folder):
        text = path.read_bytes().decode("utf-8-sig", errors="replace")
        if "\ufffd" not in text and "\0" not in text:
            yield path, text


def correct_samples():
    return [each for each in programs(harness.SAMPLES) if each[0].parent.name != "erros"]


class Programs(ServerTest):
    def test_diagnostics_are_those_of_check(self):
        texts = dict(programs(harness.ROOT / "tests/programs"))
        reports = self.sarapatel("--check", "--format=json", *texts).stdout.split("\n")[:-1]
        self.assertEqual(len(reports), len(texts))
        for (path, text), report in zip(texts.items(), map(json.loads, reports)):
            found = [each for each in self.open(path.name, text) if "code" in each]
            self.assertEqual(
                [(each["code"], each["range"]["start"]["line"] + 1) for each in found],
                [(each["code"], each["line"]) for each in report["diagnostics"]],
                path,
            )

    def test_the_next_word_is_offered_while_a_sample_is_typed(self):
        tried, missed = 0, []
        for path, text in correct_samples():
            self.open(path.name, text)
            tokens = list(self.semantic_tokens())
            for offset, word, kind, modifiers in tokens:
                if modifiers & DECLARATION or text[offset - 1] == ".":  # `4.` alone is a real
                    continue
                self.open(path.name, f"{text[:offset]}‸{text[offset:]}")
                place = kind in NAMES and self.ask("definition")
                if kind not in WORDS or place and self.offsets(place["range"])[0] > offset:
                    continue
                line_end = text.index("\n", offset)
                for rest in text[offset:], text[line_end:], "":
                    self.open(path.name, f"{text[:offset]}‸{rest}")
                    offered = {each.lower() for each in self.completions()}
                    tried += 1
                    if word.lower() not in offered:
                        missed.append(f"{path.name}: {text[:offset][-40:]}‸{word}")
        # An unfinished line can run into the next, and lose the index of a comprehension.
        self.assertLess(len(missed), tried / 1000, missed)

    def test_renaming_each_name_of_a_sample_leaves_it_correct(self):
        for path, text in correct_samples():
            self.open(path.name, text)
            for offset, word, _, modifiers in list(self.semantic_tokens()):
                if modifiers & DECLARATION and word.lower() not in ("main", "initializeapp"):
                    self.open(path.name, f"{text[:offset]}‸{text[offset:]}")
                    renamed = self.edited(self.ask("rename", newName="novoNome"))
                    self.assertEqual(self.open(path.name, renamed), [], renamed)
                    self.assertEqual(renamed.replace("novoNome", word), text)

    def test_every_request_is_answered_in_a_damaged_file(self):
        chance = random.Random(1)
        for path, text in programs(harness.ROOT / "tests/programs"):
            cut = chance.randrange(len(text) + 1)
            self.open(path.name, f"{text[:cut]}‸{text[cut + chance.choice([0, 3, 30, 9999]):]}")
            for feature in FEATURES:
                with contextlib.suppress(Refused) if "ename" in feature else self.subTest(path):
                    self.ask(feature, newName="n")
            for entry in self.ask("documentSymbol"):
                whole, name = self.offsets(entry["range"]), self.offsets(entry["selectionRange"])
                self.assertTrue(whole[0] <= name[0] < name[1] <= whole[1], self.text)


if __name__ == "__main__":
    unittest.main()
