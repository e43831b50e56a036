#!/usr/bin/env python3
"""Plants random faults in right grammars, and measures how --grade finds them.

Usage: mutants.py SARAPATEL SEED COUNT [--key] [--show]

Each grammar in languages/ gets COUNT mutants, which are graded against the language's other
grammar. Those that do not build are left out. A mutant that draws no fault counts as missed, though
it may have the same language, so the figures are lower bounds; --show lists such cases.
"""

import json
import random
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

GRAMMARS = sorted((Path(__file__).resolve().parent / "languages").glob("*.sable"))
ELEMENT = r"(?:\[\w+\]:)?\w+[?*+]?"
ALTERNATIVE = re.compile(rf"(.*?[=|] (?:\{{\w+\}} )?)((?:{ELEMENT} ?)+?)( \{{->.*\}})?(;?)")


def partner(path):
    language = path.name.split("-")[0]
    return next(each for each in GRAMMARS if each != path and each.name.startswith(language))


@dataclass(frozen=True)
class Mutant:
    text: str
    lines: range  # a finding on any of these is on the mutated one
    change: str


def mutate_regex(line, rng):
    head, body = line.split(" = ", 1)
    changes = [
        (r"(?<=[\w)\]])\*", "+"),
        (r"(?<=[\w)\]])\+", ""),
        (r"(?<=[)\]])[*?]", ""),
        (r"(?<=')([a-z]+)[a-z](?=')", r"\1"),
        (r"(?<=')([a-z]{2,})(?=')", r"\1s"),
        (r"'[^\w' ]{1,2}'", "'~'"),
        (r" \| [^|();]+(?=[|);])", ""),
        (r"'9'", "'8'"),
        (r"'z'", "'y'"),
        (r"0xffff", "127"),
        (r"\[(\w+) - [^][]+\]", r"\1"),
        (r";", " | '&';"),
    ]
    found = [(match, new) for old, new in changes for match in re.finditer(old, body)]
    match, new = rng.choice(found)
    return f"{head} = {body[: match.start()]}{match.expand(new)}{body[match.end() :]}"


def mutate_alternative(match, names, rng):
    elements = match[2].split()
    at = rng.randrange(len(elements))
    bare = elements[at].rstrip("?*+")
    kind = rng.choice(["drop", "repeat", "repeat", "replace", "insert", "swap"])
    if kind == "drop":
        del elements[at]
    elif kind == "repeat":
        elements[at] = rng.choice(
            [bare + s for s in ("", "?", "*", "+") if bare + s != elements[at]]
        )
    elif kind == "replace":
        elements[at] = re.sub(r"\w+(?=[?*+]?$)", rng.choice(names), elements[at])
    elif kind == "insert":
        elements.insert(at, f"[extra]:{rng.choice(names)}")
    else:
        elements[at - 1], elements[at] = elements[at], elements[at - 1]
    return f"{match[1]}{' '.join(elements)}{match[3] or ''}{match[4]}"


def mutate(text, rng):
    lines = text.split("\n")
    start = lines.index("Productions")
    end = lines.index("Abstract Syntax Tree") if "Abstract Syntax Tree" in lines else len(lines)
    names = re.findall(r"(\w+)(?: \{->[^}]*\})? = ", "\n".join(lines[lines.index("Tokens") : end]))
    while True:
        at = rng.randrange(start) if rng.random() < 0.4 else rng.randrange(start, end)
        old, first, last = lines[at], at, at
        match = ALTERNATIVE.fullmatch(old)
        if at < start and " = " in old:
            new = mutate_regex(old, rng)
        elif at > start and match and old.lstrip().startswith("|") and rng.random() < 0.25:
            new = match[4]  # the alternative is gone, so any line of its production will do
            while lines[first].lstrip().startswith("|"):
                first -= 1
            while not lines[last].endswith(";"):
                last += 1
        elif at > start and match:
            new = mutate_alternative(match, names, rng)
        else:
            continue
        if new != old:
            changed = "\n".join([*lines[:at], new, *lines[at + 1 :]])
            return Mutant(changed, range(first + 1, last + 2), f"{old.strip()}  =>  {new.strip()}")


def grade(sarapatel, reference, texts):
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, f"{n}.sable") for n in range(len(texts))]
        for path, text in zip(paths, texts):
            path.write_text(text, encoding="utf-8")
        options = ["--grade", "--messages=en", "--format=json", f"--reference={reference}"]
        done = subprocess.run([sarapatel, *options, *paths], capture_output=True, check=False)
    assert done.returncode in (0, 1) and not done.stderr, done.stderr
    return [json.loads(line) for line in done.stdout.splitlines()]


def measure(sarapatel, seed, count, uses_key=False):
    """For each mutant that builds: its grammar, the mutant, and its faults."""
    rng = random.Random(seed)
    for path in GRAMMARS:
        mutants = list({mutate(path.read_text("utf-8"), rng): 0 for _ in range(count)})
        with tempfile.TemporaryDirectory() as folder:
            reference = Path(folder, "term.key") if uses_key else partner(path)
            if uses_key:
                subprocess.run(
                    [sarapatel, "--answer-key", partner(path), "-o", reference], check=True
                )
            documents = grade(sarapatel, reference, [mutant.text for mutant in mutants])
        for mutant, document in zip(mutants, documents, strict=True):
            if document["builds"]:
                yield path, mutant, [each for each in document["findings"] if each["fault"]]


def is_exact(mutant, faults):
    return len(faults) == 1 and faults[0]["line"] in mutant.lines


def main(sarapatel, seed, count, *options):
    results = list(measure(sarapatel, int(seed), int(count), "--key" in options))
    for path, mutant, faults in results:
        if "--show" in options and not is_exact(mutant, faults):
            print(f"{path.name}:{mutant.lines[0]}: {mutant.change}")
            for fault in faults[:4]:
                print(f"    {fault['line']}: {fault['message']}: {fault['program']!r}")
    found = sum(bool(faults) for _, _, faults in results)
    exact = sum(is_exact(mutant, faults) for _, mutant, faults in results)
    print(f"{len(results)} mutants build; {found} are found; {exact} as one finding on their line")


if __name__ == "__main__":
    main(*sys.argv[1:])
