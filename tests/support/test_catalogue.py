"""Everything that a user reads exists in Portuguese."""

import json
import re
import runpy
import sys
import unittest

import harness

UPDATE = harness.ROOT / "po/update.py"
HEADER = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n'


class Catalogue(harness.TestCase):
    def test_is_complete(self):
        result = self.execute(sys.executable, UPDATE, "--check")
        self.assertEqual(result.status, 0, result.stdout + result.stderr)

    def test_each_idea_has_one_word(self):
        catalogue = (harness.ROOT / "po/pt_BR.po").read_text(encoding="utf-8")
        others = r"^msgstr .*\b(?:matriz|matrizes|subrotinas?|shift|reduce)\b(?!/).*"
        self.assertEqual(re.findall(others, catalogue, re.MULTILINE), [])

    def problems(self, entries, message="%s has %d"):
        script = runpy.run_path(str(UPDATE))
        template = self.write("a.pot", f'{HEADER}#, c-format\nmsgid "{message}"\nmsgstr ""\n')
        merged = self.folder / "merged.po"
        script["merge"](self.write("a.po", HEADER + entries), template, merged)
        return "\n".join(script["problems"](merged))

    def test_each_kind_of_gap_is_found(self):
        good = 'msgid "%s has %d"\nmsgstr "%s tem %d"\n'
        self.assertEqual(self.problems(good), "")
        self.assertIn("untranslated", self.problems(""))
        self.assertIn("fuzzy", self.problems("#, fuzzy\n" + good))
        self.assertIn("obsolete", self.problems(good + '\nmsgid "gone"\nmsgstr "foi"\n'))
        self.assertRegex(self.problems(good.replace("%s tem %d", "%d tem %s")), "fuzzy|format")
        self.assertIn("format macro", self.problems("", message="%<PRId64>"))

    def messages(self, locale):
        programs = harness.programs_in(harness.ROOT / "tests/programs")
        result = self.sarapatel("--check", "--format=json", f"--messages={locale}", *programs)
        return [
            each["message"]
            for line in result.stdout.split("\n")[:-1]
            for diagnostic in json.loads(line)["diagnostics"]
            for each in [diagnostic, *diagnostic["notes"]]
        ]

    def test_no_diagnostic_escapes_extraction(self):
        english = set(self.messages("en"))
        self.assertTrue(english)
        self.assertEqual(english & set(self.messages("pt")), set())


if __name__ == "__main__":
    unittest.main()
