"""We give the verdict, the tokens, the tree and the place of the error that SableCC gives.

With no arguments, this is a test of the project's own grammars and of a few random ones. Otherwise:

    test_against_sablecc.py --seeds FIRST COUNT     random grammars
    test_against_sablecc.py FILE...                 each .sable, with the other files as programs
"""

import collections
import json
import re
import sys
import unittest
from pathlib import Path

import harness
import oracle
from random_grammars import case, words_of

SAVED_FORM = "W0804"
# These warnings say that SableCC's parser builds, but throws an exception of its own when it runs.
PARSER_WILL_FAIL = re.compile(r"W0707|W0903")


def class_of(token):
    return "T" + "".join(part.capitalize() for part in token.split("_"))


def ignored_classes(grammar):
    section = re.search(r"\bIgnored Tokens(.*?);", " ".join(words_of(grammar)))
    return {class_of(name) for name in re.findall(r"\w+", section[1])} if section else set()


def is_plain(text):
    return "\r" not in text and max(text, default="") <= "\uffff"


class Program:
    """Puts SableCC's results for a text in our terms."""

    def __init__(self, text, tokens):
        self.text, self.places, before = text, {}, ""
        for _, token, *place in tokens:
            self.places[tuple(place)] = self.place_after(before)
            before += token
        self.end = self.place_after(before)

    @staticmethod
    def place_after(units):
        text = units.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")
        lines = re.split(r"\r\n|\r|\n", text)
        return len(lines), len(lines[-1]) + 1

    def place(self, *place):
        """SableCC gives an emoji two columns, and two lines to a 13 10 that two tokens share."""
        return place if is_plain(self.text) else self.places.get(place, self.end)

    def node(self, node):
        if len(node) == 2:
            return node[0], [self.node(child) for child in node[1]]
        return node[0], self.place(*node[2:])

    def errors(self, exception):
        found = exception and re.match(
            r"[\w.]*(?:Lexer|Parser)Exception: \[(\d+),(\d+)]", exception
        )
        return [self.place(*map(int, found.groups())) if found else exception] * bool(exception)


def place_of(thing):
    return thing["line"], thing["column"]


def our_node(node):
    if node["node_class"].startswith("T"):
        return node["node_class"], place_of(node)
    return node["node_class"], [our_node(child) for child in node.get("children", [])]


def is_read_again(document):
    """Where SableCC's lexer stops at a 13, we warn, and read the text with plain line ends."""
    return any(each["code"] == SAVED_FORM for each in document["diagnostics"])


def our_stop(document):
    """A program's only diagnostics are its error and that warning."""
    return sorted(map(place_of, document["diagnostics"]))[:1]


def token_differences(text, theirs, ours, ignored):
    program = Program(text, theirs["tokens"])
    stop = program.errors(theirs["lexer_error"])
    expected = [each for each in theirs["tokens"] if each[0] not in ignored]
    found = ours["tokens"]
    if our_stop(ours) != stop:
        yield f"the scanner stops at {our_stop(ours)}, not {stop}"
    elif is_read_again(ours):
        return
    elif [(class_of(each["kind"]), place_of(each)) for each in found] != [
        program.node(each) for each in expected
    ]:
        yield f"the tokens are {found}, not {expected}"
    elif is_plain(text):
        if [each["text"] for each in found] != [each[1] for each in expected]:
            yield f"the tokens' texts are {found}, not {expected}"


def tree_differences(text, theirs, ours):
    program = Program(text, theirs["tokens"])
    stop = program.errors(theirs.get("error"))
    if stop and is_read_again(ours):
        return
    if our_stop(ours) != stop:
        yield f"the parser stops at {our_stop(ours)}, not {stop}"
    elif not stop:
        # Where the start production gives Null, the first child of SableCC's Start is its EOF.
        expected = None if theirs["tree"][0] == "EOF" else program.node(theirs["tree"])
        found = ours.get("tree") and our_node(ours["tree"])
        if found != expected:
            yield f"the tree is {found}, not {expected}"


def differences(scratch, grammar, programs, answer):
    scratch.write("g.sable", grammar)
    checked = scratch.sarapatel("--check", "g.sable")
    if checked.status != (0 if answer["verdict"] == "built" else 1):
        errors = re.findall(r".*\berror\b.*", checked.stderr)
        yield f"status {checked.status} {errors}, but {answer['verdict']} {answer['message']}"
        return
    if not answer["programs"]:
        return
    names = [scratch.write(f"{number}.txt", text).name for number, text in enumerate(programs)]
    has_parser = {"tree", "error"} & set(answer["programs"][0])
    for stage in ["--tokens", "--ast"] if has_parser else ["--tokens"]:
        result = scratch.sarapatel("--lang=g.sable", stage, "--format=json", *names)
        documents = result.stdout.split("\n")[:-1]
        if result.status > 1 or len(documents) != len(programs):
            yield f"{stage} ends with {result.status}: {result.stderr}"
            continue
        for text, theirs, ours in zip(programs, answer["programs"], map(json.loads, documents)):
            if stage == "--tokens":
                found = token_differences(text, theirs, ours, ignored_classes(grammar))
            elif "ClassCast" in theirs.get("error", "") and PARSER_WILL_FAIL.search(checked.stderr):
                found = []
            else:
                found = tree_differences(text, theirs, ours)
            yield from (f"{text[:200]!r}: {each}" for each in found)


def compare(cases):
    """Prints the first difference of each (name, grammar, programs), and counts what it saw."""
    counts = collections.Counter()
    with oracle.Oracle() as sablecc, harness.Scratch() as scratch:
        for name, grammar, programs in cases:
            answer = sablecc.ask(grammar.encode(errors="surrogateescape"), programs)
            counts[answer["verdict"]] += 1
            counts["programs"] += len(answer["programs"])
            counts["trees"] += sum("tree" in each for each in answer["programs"])
            if answer["verdict"] != "limit":
                if difference := next(differences(scratch, grammar, programs, answer), None):
                    counts["differences"] += 1
                    print(f"{name}: {difference}", flush=True)
    return counts


def random_cases(first, count):
    return ((f"seed {seed}", *case(seed)) for seed in range(first, first + count))


def file_cases(paths):
    texts = {path: harness.as_text(Path(path).read_bytes()) for path in paths}
    programs = [text for path, text in texts.items() if Path(path).suffix != ".sable"]
    programs += [text[: len(text) // 2] for text in programs]
    return ((path, text, programs) for path, text in texts.items() if Path(path).suffix == ".sable")


class AgainstSableCC(unittest.TestCase):
    def test_own_and_random_grammars(self):
        harness.require("java", "javac")
        if not oracle.JAR.exists():
            harness.skip("needs SableCC")
        samples = sorted((harness.SAMPLES / "grammars").iterdir())
        peer = [harness.ROOT / "bench/peer/sarapatel.sable", *harness.SAMPLES.glob("*/*.srptl")]
        counts = compare([*file_cases(samples), *file_cases(peer), *random_cases(0, 100)])
        self.assertEqual(counts["differences"] + counts["limit"], 0)
        self.assertGreater(min(counts["built"], counts["sablecc"], counts["trees"]), 20)


if __name__ == "__main__":
    if len(sys.argv) == 1:
        unittest.main()
    is_random = sys.argv[1] == "--seeds"
    seen = compare(random_cases(*map(int, sys.argv[2:])) if is_random else file_cases(sys.argv[1:]))
    print(dict(seen))
    sys.exit(seen["differences"] > 0)
