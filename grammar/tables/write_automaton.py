"""Turns bison's XML report into the C tables of grammar/tables/automaton.h.

Usage: write_automaton.py LANGUAGE.xml LANGUAGE.tab.h OUTPUT.c
"""

import json
import re
import sys
from collections.abc import Iterable
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

ANY_SYMBOL = 0xFFFF
FIRST_DECLARED_TERMINAL = 3


def c_string(text: str | None) -> str:
    return "NULL" if text is None else json.dumps(text)


def c_struct(*members: object) -> str:
    return "{" + ", ".join(str(member) for member in members) + "}"


def c_array(element_type: str, elements: Iterable[object]) -> str:
    listed = ",\n".join(str(element) for element in elements)
    return f"(const {element_type}[]){{{listed}}}" if listed else "NULL"


def single_quoted(text: str) -> str:
    """Bison writes "senao" where the handouts write 'senao'."""
    return re.sub(r'"([^"]+)"', r"'\1'", text)


class Report:
    """The parts of one report."""

    def __init__(self, root: Element) -> None:
        self.terminals = self.by_number(root.findall("grammar/terminals/terminal"))
        self.symbols = self.terminals | self.by_number(root.findall("grammar/nonterminals/*"))
        self.names = {number: symbol.attrib["name"] for number, symbol in self.symbols.items()}
        self.names[2] = "$undefined"  # the only symbol that the report leaves out
        self.numbers = {name: number for number, name in self.names.items()}
        self.numbers["$default"] = ANY_SYMBOL
        self.rules = root.findall("grammar/rules/rule")
        self.states = root.findall("automaton/state")

    @staticmethod
    def by_number(symbols: list[Element]) -> dict[int, Element]:
        return {int(symbol.attrib["symbol-number"]): symbol for symbol in symbols}

    def terminal(self, number: int, declared_name: str) -> str:
        if number < FIRST_DECLARED_TERMINAL:
            return c_struct(c_string(declared_name), "NULL", "false")
        alias = self.names[number]
        spelling = alias[1:-1] if alias.startswith('"') else None
        is_literal = self.terminals[number].get("type") == "node"
        return c_struct(c_string(declared_name), c_string(spelling), json.dumps(is_literal))

    def sides(self, rule: Element) -> tuple[int, list[int], str]:
        """The left side, the right side, and whether the rule is an error production."""
        names = [rule.findtext("lhs", ""), *(each.text or "" for each in rule.iter("symbol"))]
        left, *right = (self.numbers[name] for name in names)
        return left, right, json.dumps(any(name.startswith("error") for name in names))

    def rule(self, rule: Element) -> str:
        left, right, is_error = self.sides(rule)
        origin = f"&(const RuleOrigin){c_struct(rule.attrib['number'], 'NULL')}"
        return c_struct(left, c_array("SymbolNumber", right), len(right), is_error, origin)

    def alternative(self, rule: Element) -> str:
        left, right, is_error = self.sides(rule)
        elements = c_array("WrittenElement", (c_struct(each, "REPEAT_ONCE") for each in right))
        return c_struct(left, elements, len(right), is_error, "NULL", "{0}")

    def actions(self, state: Element) -> list[str]:
        found: list[tuple[int, str, str]] = []
        for action in state.findall("actions/*/*"):
            symbol = self.numbers[action.attrib["symbol"]]
            if action.tag == "transition":
                found.append((symbol, action.attrib["type"], action.attrib["state"]))
            elif action.tag == "error":
                found.append((symbol, "error", "0"))
            elif action.attrib["rule"] == "accept":
                found.append((symbol, "accept", "0"))
            else:
                found.append((symbol, "reduce", action.attrib["rule"]))
        return [c_struct(on, f"ACTION_{kind.upper()}", to) for on, kind, to in sorted(found)]

    def conflict(self, resolution: Element) -> str:
        return c_struct(
            self.numbers[resolution.attrib["symbol"]],
            resolution.attrib["rule"],
            f"ACTION_{resolution.attrib['type'].upper()}",
            c_string(single_quoted(resolution.text or "")),
        )

    def state(self, state: Element) -> str:
        items = [(int(i.attrib["rule-number"]), int(i.attrib["dot"])) for i in state.iter("item")]
        kernel = [(rule, dot) for rule, dot in items if dot > 0 or rule == 0]
        closure = [item for item in items if item not in kernel]
        actions = self.actions(state)
        conflicts = [self.conflict(resolution) for resolution in state.iter("resolution")]
        return c_struct(
            c_array("Item", (c_struct(*item) for item in kernel + closure)),
            c_array("Action", actions),
            c_array("SettledConflict", conflicts),
            len(items),
            len(kernel),
            len(actions),
            len(conflicts),
        )

    def automaton(self) -> str:
        names = (single_quoted(name) for _, name in sorted(self.names.items()))
        return c_struct(
            c_array("GrammarSymbol", (c_struct(c_string(name), "false") for name in names)),
            c_array("GrammarRule", map(self.rule, self.rules)),
            c_array("State", map(self.state, self.states)),
            len(self.names),
            max(self.terminals) + 1,
            len(self.rules),
            len(self.states),
            c_array("WrittenAlternative", map(self.alternative, self.rules)),
            len(self.rules),
        )


def main(xml: Path, header: Path, output: Path) -> None:
    language = xml.stem
    report = Report(ElementTree.parse(xml).getroot())
    # The report calls a token by its alias; the name that declared it is only in the header.
    declared = re.findall(r"\bTOKEN_(\w+) = (\d+)", header.read_text(encoding="utf-8"))
    terminals = ",\n".join(report.terminal(int(number), name) for name, number in declared)
    output.write_text(
        f"""// Generated from {xml.name}.
#include "grammar/{header.name}"

extern const Lexicon {language}_lexicon;
extern const Advice {language}_advice;

const Terminal {language}_terminals[] = {{{terminals}, {{0}}}};

static const Automaton automaton = {report.automaton()};

const FrontEnd {language}_front_end = {{
    &{language}_lexicon, &automaton, &{language}_advice, {language}_parse}};
""",
        encoding="utf-8",
    )


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
