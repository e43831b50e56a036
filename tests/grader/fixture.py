"""Runs --grade on grammars given as text."""

import json
import os

import harness

JAR = "/usr/share/java/sablecc.jar"


class GraderTest(harness.TestCase):
    def need_java(self):
        harness.require("javac")
        if not os.path.isfile(JAR):
            harness.require("sablecc")  # which is no command, so this skips or fails

    def grade(self, *grammars, options=(), status):
        """The JSON document of each."""
        self.need_java()
        files = [self.write(f"g{n}.sable", grammar).name for n, grammar in enumerate(grammars)]
        result = self.sarapatel("--grade", "--format=json", *options, *files, timeout=1200)
        self.assertEqual((result.status, result.stderr), (status, ""), result.stdout)
        documents = [json.loads(line) for line in result.stdout.splitlines()]
        self.assertEqual([document["file"] for document in documents], files)
        return documents


def faults_in(document):
    return [finding for finding in document["findings"] if finding["fault"]]
