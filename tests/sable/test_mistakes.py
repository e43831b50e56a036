"""What --check says of each grammar in mistakes.txt, and that SableCC gives the same verdict.

With --update, this writes what is said today into that file, for you to read and compare.
"""

import json
import sys
import unittest
from pathlib import Path

import harness
import oracle

CASES = Path(__file__).with_name("mistakes.txt")
TOKENS = "Tokens a = 'a'; b = 'b'; c = 'c';\n"
SAID = "    > "
OWN_CODES = ("06", "07")  # the others are about the automata


def read_blocks():
    return [block.split("\n") for block in CASES.read_text(encoding="utf-8").strip().split("\n\n")]


def written_part(block):
    return [line for line in block if not line.startswith(SAID)]


def grammar_of(block):
    """Its first line is one that the case leaves out, so that its own lines count from 1."""
    text = "".join(line + "\n" for line in written_part(block) if not line.startswith("##"))
    return (TOKENS if text.startswith(("Productions", "Ignored")) else "\n") + text


def diagnostics_of(scratch, grammars):
    paths = [scratch.write(f"{index}.sable", each) for index, each in enumerate(grammars)]
    result = scratch.sarapatel("--check", "--format=json", *paths)
    rest, found = result.stdout, []
    while rest := rest.lstrip():
        document, end = json.JSONDecoder().raw_decode(rest)
        found.append([each for each in document["diagnostics"] if each["code"][1:3] in OWN_CODES])
        rest = rest[end:]
    assert result.status <= 1 and len(found) == len(paths), result.stderr
    return found


def lines_of(diagnostic):
    def line(label, item):
        return f"{SAID}{item['line'] - 1}:{item['column']} {label} {item['message']}"

    return [line(diagnostic["code"], diagnostic), *(line("note", n) for n in diagnostic["notes"])]


def blocks_of_today(scratch):
    blocks = read_blocks()
    found = diagnostics_of(scratch, map(grammar_of, blocks))
    return [
        written_part(block) + [line for each in diagnostics for line in lines_of(each)]
        for block, diagnostics in zip(blocks, found, strict=True)
    ]


class MistakesTest(harness.TestCase):
    def codes(self, grammar):
        return [each["code"] for each in diagnostics_of(self, [grammar])[0]]

    def test_what_is_said(self):
        for expected, found in zip(read_blocks(), blocks_of_today(self), strict=True):
            with self.subTest(expected[0]):
                self.assertEqual(found, expected)

    def test_sablecc_gives_the_same_verdicts(self):
        harness.require("java")
        if not oracle.JAR.exists():
            harness.skip("needs SableCC")
        with oracle.Oracle() as sablecc:
            for block in read_blocks():
                has_error = any(line.startswith(SAID) and " E0" in line for line in block)
                with self.subTest(block[0]):
                    answer = sablecc.ask(grammar_of(block))
                    self.assertEqual(answer["verdict"] != "built", has_error, answer["message"])

    def test_what_cannot_be_seen(self):
        self.assertEqual(self.codes(""), ["E0606"])
        self.assertEqual(self.codes("Tokens\u00a0a\u200b = 'a';\f"), ["E0601"] * 3)
        self.assertEqual(self.codes("Tokens a = 'a'; // no line break"), ["E0603"])

    def test_limits(self):
        def nested(depth):
            return f"Tokens a = {'(' * depth}'a'{')+' * depth};"

        def chained(length):
            helpers = "".join(f"h{n + 1} = h{n};" for n in range(length))
            return f"Helpers h0 = 'a'; {helpers} Tokens a = h{length};"

        def wide(count):
            elements = " ".join(f"[e{n}]:a" for n in range(count))
            return f"{TOKENS} Productions s = {elements};"

        self.assertEqual(self.codes(nested(100)), [])
        self.assertEqual(self.codes(nested(101)), ["E0609"])
        self.assertEqual(self.codes(nested(50_000)), ["E0609"])
        self.assertEqual(self.codes(chained(490)), [])
        self.assertEqual(self.codes(chained(510)), ["E0609"])
        self.assertEqual(self.codes(f"Tokens a = '{'a' * 20_000}'; /* {'b' * 100_000} */"), [])
        self.assertEqual(self.codes("Tree" * 100_000), ["E0609"])
        self.assertEqual(self.codes(wide(254)), [])
        self.assertEqual(self.codes(wide(255)), ["E0627"])
        self.assertEqual(self.codes("Tokens a = " + "'a'" * 200_000 + ";"), ["E0609"])

    def test_more_tokens_than_16_bits_can_number(self):
        tokens = "".join(f"t{n}=;" for n in range(65_540))
        self.assertEqual(self.codes(f"Tokens {tokens}"), ["E0609"])

    def test_very_many_mistakes(self):
        rules = "".join(f"p{n} = 'x' u{n} (a) , ;\n" for n in range(5000))
        self.assertEqual(len(self.codes(f"{TOKENS} Productions {rules}")), 50)


if __name__ == "__main__":
    if sys.argv[1:] == ["--update"]:
        with harness.Scratch() as folder:
            text = "\n\n".join("\n".join(block) for block in blocks_of_today(folder))
        CASES.write_text(text + "\n", encoding="utf-8")
    else:
        unittest.main()
