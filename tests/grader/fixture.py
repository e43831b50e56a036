"""Runs --grade on grammars given as text."""

import json
from pathlib import Path

import harness

LANGUAGES = Path(__file__).resolve().parent / "languages"


class GraderTest(harness.TestCase):
    def grade(self, *grammars, against=None, options=(), status):
        """The JSON document of each. `against` is the text of a reference."""
        files = [self.write(f"g{n}.sable", grammar).name for n, grammar in enumerate(grammars)]
        if against is not None:
            options = [*options, f"--reference={self.write('reference.sable', against).name}"]
        result = self.sarapatel("--grade", "--format=json", *options, *files, timeout=600)
        self.assertEqual((result.status, result.stderr), (status, ""), result.stdout)
        documents = [json.loads(line) for line in result.stdout.splitlines()]
        self.assertEqual([document["file"] for document in documents], files)
        return documents


def language(name):
    return (LANGUAGES / f"{name}.sable").read_text(encoding="utf-8")


def faults_in(document):
    return [finding for finding in document["findings"] if finding["fault"]]
