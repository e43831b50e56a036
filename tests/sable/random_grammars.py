"""Seeded random SableCC grammars and mutations of them, with derived and broken programs."""

import random
import re
from dataclasses import dataclass, field

WORDS = re.compile(r"//[^\r\n]*|/\*.*?\*/|'''|'[^'\r\n]+'|\w+|->|\.\.|\S", re.DOTALL)
# Names that mean something to Java, or to the classes that SableCC writes.
RISKY_NAMES = "class token node start eof list string object switch int new null a_b a1 x_1".split()
PIECES = "? * + | ; , . = ( ) [ ] { } -> Null New T. P. 'a' 10 [x]: {x} {->}".split()
REPETITIONS = ["", "", "", "", "?", "*", "+"]


def words_of(grammar):
    return [word for word in WORDS.findall(grammar) if not word.startswith(("//", "/*"))]


class Lexical:
    """Helpers, states and overlapping tokens. Each regex comes with a way to draw its texts."""

    def __init__(self, pick):
        self.pick = pick
        self.alphabet = ["a", "b", "c", *pick.sample(" \n\r\t*/\\\"'ué€😀", 3)]
        self.helpers, self.sets, self.tokens = [], [], []
        lines = []
        for number in range(pick.randrange(4)):
            is_set = pick.random() < 0.5
            text, draw = self.set(2) if is_set else self.regex(2)
            lines += ["Helpers"] * (number == 0) + [f"h{number} = {text};"]
            self.helpers.append((f"h{number}", draw))
            self.sets += self.helpers[-1:] * is_set
        states = [f"s{number}" for number in range(pick.choice([0, 0, 1, 2, 3]))]
        lines += [f"States {', '.join(states)};"] * bool(states) + ["Tokens"]
        for number in range(pick.randint(2, 6)):
            text, draw = self.regex(3)
            lines.append(f"{self.changes(states)} t{number} = {text};")
            self.tokens.append(draw)
        if pick.random() < 0.5:
            lines.append("other = [0..0xffff];")
        if pick.random() < 0.3:
            lines.append("Ignored Tokens t1;")
        if pick.random() < 0.3:
            lines.append("Productions text = t0*;")
        self.text = "\n".join(lines) + "\n"

    def changes(self, states):
        pick = self.pick
        sources = pick.sample(states, pick.randint(0, len(states)))
        changes = [each + pick.choice(["", f" -> {pick.choice(states)}"]) for each in sources]
        return "{" + ", ".join(changes) + "}" if changes else ""

    def character(self, character):
        code = min(ord(character), 0xD83D)
        quoted = [f"'{character}'"] * 3 * (character not in "\n\r😀")
        return self.pick.choice([str(code), hex(code), *quoted])

    def set(self, depth):
        pick = self.pick
        form = pick.randrange(6 if depth else 4)
        if form == 0 and self.sets:
            return pick.choice(self.sets)
        if form == 1:
            return "[0..0xffff]", lambda: pick.choice(self.alphabet)
        if form < 4:
            low, high = sorted(pick.choices(self.alphabet, k=2))
            if form == 2:
                return self.character(low), lambda: low
            return f"[{self.character(low)}..{self.character(high)}]", lambda: high
        (left, draw), (right, other) = self.set(depth - 1), self.set(depth - 1)
        if form == 4:
            return f"[{left} + {right}]", lambda: pick.choice([draw, other])()
        return f"[{left} - {right}]", draw

    def regex(self, depth):
        pick = self.pick
        form = pick.randrange(8 if depth else 3)
        if form == 0 and self.helpers:
            return pick.choice(self.helpers)
        if form == 1:
            letters = [each for each in self.alphabet if each not in "\n\r'"]
            word = "".join(pick.choices(letters, k=pick.randint(1, 3)))
            return f"'{word}'", lambda: word
        if form < 3:
            return self.set(2)
        parts, draws = zip(*(self.regex(depth - 1) for _ in range(pick.randint(2, 3))))
        if form < 5:
            return " ".join(parts), lambda: "".join(draw() for draw in draws)
        if form == 5:
            empty = " |" * (pick.random() < 0.1)
            return f"({' | '.join(parts)}{empty})", lambda: pick.choice(draws)()
        sign = pick.choice("?*+")
        return f"({parts[0]}){sign}", lambda: "".join(draws[0]() for _ in times(pick, sign))

    def program(self):
        return [self.pick.choice(self.tokens)() for _ in range(self.pick.randint(1, 5))]


def times(pick, repetition):
    low, high = {"": (1, 1), "?": (0, 1), "*": (0, 3), "+": (1, 3)}[repetition]
    return range(pick.randint(low, high))


@dataclass
class Element:
    """Also a result of a production, and a value that a transformation can use."""

    name: str
    symbol: str
    repetition: str = ""

    @property
    def is_list(self):
        return self.repetition in ("*", "+")


@dataclass
class Production:
    alternatives: list = field(default_factory=list)
    results: list = None  # None for the default transformation


class Syntactic:
    """Productions over tokens of one letter. Half of these grammars have an abstract tree."""

    def __init__(self, pick):
        self.pick = pick
        self.alphabet = list("abcdefghijklmn"[: pick.randint(4, 14)])
        self.productions = {f"p{number}": Production() for number in range(pick.randint(1, 5))}
        for name in list(self.productions):
            self.fill(name)
        while pick.random() < 0.35:
            self.add_twins()
        self.abstract = {}
        if pick.random() < 0.55:
            self.choose_results()
        lines = [f"Package {pick.choice(['x', 'x.y'])};"] * (pick.random() < 0.3)
        lines += ["Tokens", *(f"{each} = '{each}';" for each in self.alphabet)]
        lines += ["blank = ' ' | 10;", "Ignored Tokens blank;", "Productions"]
        lines += [self.write_production(*each) for each in self.productions.items()]
        lines += ["Abstract Syntax Tree"] * bool(self.abstract)
        for name, alternatives in self.abstract.items():
            lines.append(f"{name} = {' | '.join(alternatives or ['{none}'])};")
        self.text = "\n".join(lines) + "\n"

    def elements(self, *symbols):
        """Each symbol may end in a repetition. Labels are used where they must be, and at times."""
        elements = []
        for number, written in enumerate(symbols):
            symbol = written.rstrip("?*+")
            is_taken = any(each.name == symbol for each in elements) or self.pick.random() < 0.15
            name = f"e{number}" if is_taken else symbol
            elements.append(Element(name, symbol, written[len(symbol) :]))
        return elements

    def fill(self, name):
        """Most alternatives begin with a token of their own, or few grammars would build."""
        pick, names = self.pick, list(self.productions)
        later = names[names.index(name) + 1 :]
        for number, first in enumerate(pick.sample(self.alphabet, pick.randint(1, 3))):
            pool = self.alphabet + later * 6 + names * 2 * (number > 0)
            symbols = [pick.choice(pool) + pick.choice(REPETITIONS) for _ in times(pick, "*")]
            symbols = [first] * (pick.random() < 0.8) + symbols
            symbols += [pick.choice(self.alphabet)] * (pick.random() < 0.6)
            self.productions[name].alternatives.append(self.elements(*symbols))

    def add_twins(self):
        """Two alternatives that one token of look-ahead cannot tell apart, unless put in line."""
        pick = self.pick
        owner = self.productions[pick.choice(list(self.productions))]
        first, middle, *ends = pick.sample(self.alphabet, 4)
        for end in ends:
            inner = first + pick.choice(["", "", "", "", "?", "+"])
            for _ in range(pick.choice([0, 1, 1, 1, 2])):
                name = f"p{len(self.productions)}"
                others = [self.elements(end, middle + "*")] * (pick.random() < 0.3)
                self.productions[name] = Production([self.elements(inner), *others])
                inner = name + pick.choice(["", "", "", "", "", "?"])
            owner.alternatives.append(self.elements(inner, middle, end))

    def choose_results(self):
        pick = self.pick
        self.abstract = {f"n{number}": [] for number in range(pick.randint(1, 2))}
        for number, (name, production) in enumerate(self.productions.items()):
            if number == 0 and pick.random() < 0.3:
                self.abstract = {name: [], **self.abstract}
            elif number > 0 and pick.random() < 0.3:
                self.abstract[name] = []
            elif number == 0:
                production.results = [Element("n0", "n0")]
            else:
                production.results = []
                for place in range(pick.choice([0, 1, 1, 1, 2, 3])):
                    own = [each.symbol for each in sum(production.alternatives, [])]
                    tokens = [each for each in own if each in self.alphabet]
                    symbol = pick.choice(tokens + list(self.abstract) * 3)
                    repetition = pick.choice("?*" if symbol in tokens else ["", "", "?", "*", "+"])
                    is_taken = any(each.name == symbol for each in production.results)
                    label = f"r{place}" if is_taken or pick.random() < 0.3 else symbol
                    production.results.append(Element(label, symbol, repetition))

    def write_elements(self, elements):
        words = []
        for each in elements:
            label = f"[{each.name}]:" * (each.name != each.symbol)
            specifier = ("T." if each.symbol in self.alphabet else "P.") * (
                self.pick.random() < 0.03
            )
            words.append(label + specifier + each.symbol + each.repetition)
        return " ".join(words)

    def write_production(self, name, production):
        head, results = name, production.results
        if results is not None:
            head += f" {{-> {self.write_elements(results)}}}"
        alternatives = []
        for number, elements in enumerate(production.alternatives):
            label = f"{{k{number}}} " * (number > 0 or self.pick.random() < 0.5)
            text = label + self.write_elements(elements)
            values = self.values_of(elements)
            is_plain = {each.name for each in values} == {each.name for each in elements}
            if self.abstract and results is None and is_plain and self.pick.random() < 0.6:
                self.abstract[name].append(text)
            elif self.abstract:
                wanted = [Element(name, name)] if results is None else results
                text += f" {{-> {' '.join(self.term(each, values, 2) for each in wanted)}}}"
            alternatives.append(text)
        return f"{head} = " + "\n  | ".join(alternatives) + ";"

    def values_of(self, elements):
        values = []
        for element in elements:
            production = self.productions.get(element.symbol)
            if not production or production.results is None:
                values.append(element)
                continue
            for result in production.results:
                signs = element.repetition + result.repetition
                repetition = "*" if element.is_list or result.is_list else signs[:1]
                values.append(Element(f"{element.name}.{result.name}", result.symbol, repetition))
        self.pick.shuffle(values)
        return values

    def term(self, wanted, values, depth):
        """A term of the wanted type, which uses up some of `values`."""
        pick = self.pick
        fitting = [each for each in values if each.symbol == wanted.symbol]
        can_be_new = wanted.symbol in self.abstract
        if wanted.is_list:
            items = [each.name for each in fitting if pick.random() < 0.9]
            values[:] = [each for each in values if each.name not in items]
            if can_be_new and pick.random() < (1 if wanted.repetition == "+" else 0.5):
                items.insert(pick.randint(0, len(items)), self.new(wanted.symbol, values, depth))
            return f"[{', '.join(items)}]"
        allowed = {"", wanted.repetition, "?" * (pick.random() < 0.05)}
        single = [each for each in fitting if each.repetition in allowed]
        if single and pick.random() < (0.7 if can_be_new or wanted.repetition else 1):
            values.remove(single[0])
            return single[0].name
        if not can_be_new or (wanted.repetition == "?" and pick.random() < 0.3):
            return "Null"
        return self.new(wanted.symbol, values, depth)

    def new(self, production, values, depth):
        """A New of an abstract alternative that is made to fit its arguments."""
        pick, elements, arguments = self.pick, [], []
        for number in range(pick.randint(len(values) // 2, len(values) + 1) if depth else 0):
            extra = Element("", pick.choice(list(self.abstract)), pick.choice(["", "?", "*", "+"]))
            model = values[0] if values and pick.random() < 0.8 else extra
            repetition = pick.choice([model.repetition] * 4 + ["*", "*" if model.is_list else "?"])
            repetition = "*" if model is not extra and repetition == "+" else repetition
            elements.append(Element(f"f{number}", model.symbol, repetition))
            arguments.append(self.term(elements[-1], values, depth - 1))
        name = f"m{len(self.abstract[production])}"
        self.abstract[production].append(f"{{{name}}} {self.write_elements(elements)}")
        return f"New {production}.{name}({', '.join(arguments)})"

    def derive(self, symbol, depth):
        """A first alternative uses only later productions, so taking those comes to an end."""
        if symbol not in self.productions:
            return [symbol + self.pick.choice(["", "", " ", "\n"])]
        alternatives = self.productions[symbol].alternatives
        words = []
        for element in self.pick.choice(alternatives) if depth < 4 else alternatives[0]:
            for _ in times(self.pick, element.repetition)[: 3 if depth < 3 else 1]:
                words += self.derive(element.symbol, depth + 1)
        return words

    def program(self):
        return self.derive("p0", 0)


def mutate(pick, text):
    lines = [words_of(line) for line in text.split("\n")]
    words = sum(lines, [])
    names = [word for word in words if re.fullmatch(r"[a-z]\w*", word)]
    form = pick.randrange(8)
    line = pick.choices(lines, [len(each) ** 2 for each in lines])[0]
    place = pick.randrange(len(line))
    name_places = [number for number, word in enumerate(line) if word in names] or [place]
    if form == 0:
        del line[place]
    elif form == 1:
        line.insert(place, pick.choice(PIECES))
    elif form == 2:
        line.insert(pick.choice(name_places) + 1, pick.choice(["?", "*", "+", pick.choice(names)]))
    elif form == 3:
        signs = [number for number, word in enumerate(line) if word in "?*+"] or [place]
        line[pick.choice(signs)] = pick.choice(["", "?", "*", "+"])
    elif form == 4:
        line[pick.choice(name_places)] = pick.choice(names + ["Null"] * (len(names) // 5))
    elif form == 5:
        line[pick.choice(name_places)] = pick.choice([line[each] for each in name_places])
    elif form == 6:
        lines.remove(line)
        lines.insert(pick.randint(0, len(lines)), line)
    else:
        old, new = pick.choice(names), pick.choice(RISKY_NAMES + names[:10])
        lines = [[new if word == old else word for word in each] for each in lines]
    return "\n".join(" ".join(each) for each in lines)


def broken(pick, words, alphabet):
    place = pick.randint(0, len(words))
    added = [pick.choice(alphabet + ["?"])] * pick.randrange(2)
    return words[:place] + added + words[place + (pick.randrange(2) if added else 1) :]


def case(seed):
    """A grammar and its programs. One grammar in three is mutated."""
    pick = random.Random(seed)
    grammar = (Lexical if seed % 4 == 0 else Syntactic)(pick)
    programs = [grammar.program() for _ in range(10)]
    programs += [broken(pick, each, grammar.alphabet) for each in programs]
    text = mutate(pick, grammar.text) if seed % 3 == 2 else grammar.text
    return text, sorted({"", *map("".join, programs)})
