"""The symbol table as JSON."""

import unittest

import harness
from view_test import ViewTest, samples_of

SHADOWING = """var: real x;
funcao: real dobro(inteiro x) 2 * x
>> procedimento: principal() x << dobro(1);
"""


def pick(items, *keys):
    return [tuple(item.get(key) for key in keys) for item in items]


class Symbols(ViewTest):
    def test_the_table(self):
        symbols = self.dump(SHADOWING, "--symtab")["symbols"]
        self.assertEqual(
            pick(symbols, "name", "kind", "type", "scope", "line", "parameters", "assigned"),
            [
                ("x", "var", "real", "global", 1, None, True),
                ("dobro", "funcao", "real", "global", 2, ["inteiro"], None),
                ("x", "parametro", "inteiro", "dobro", 2, None, True),
                ("principal", "procedimento", "", "global", 3, [], None),
            ],
        )

    def test_each_update_has_the_names_that_are_visible_after_it(self):
        updates = self.dump(SHADOWING, "--symtab", "--snapshots")["updates"]
        self.assertEqual(
            [
                (each["kind"], " ".join(f"{s['scope']}.{s['name']}" for s in each["visible"]))
                for each in updates
            ],
            [
                ("open", ""),
                ("declare", "global.x"),
                ("declare", "global.x global.dobro"),
                ("open", "global.x global.dobro"),
                ("declare", "global.dobro dobro.x"),
                ("close", "global.x global.dobro"),
                ("declare", "global.x global.dobro global.principal"),
                ("open", "global.x global.dobro global.principal"),
                ("assign", "global.x global.dobro global.principal"),
                ("close", "global.x global.dobro global.principal"),
                ("close", ""),
            ],
        )

    def test_every_symbol_is_declared_in_a_scope_that_is_open(self):
        for language in harness.LANGUAGES:
            for each in self.documents("--symtab", *samples_of(language)):
                scopes, declared = [], []
                for update in each["updates"]:
                    if update["kind"] == "open":
                        scopes.append(update["scope_id"])
                    elif update["kind"] == "close":
                        self.assertEqual(scopes.pop(), update["scope_id"])
                    elif update["kind"] == "declare":
                        self.assertEqual(scopes[-1], update["scope_id"])
                        declared.append(update["id"])
                self.assertEqual(scopes, [])
                self.assertEqual(sorted(declared), [symbol["id"] for symbol in each["symbols"]])


if __name__ == "__main__":
    unittest.main()
