"""What the tests of the views share."""

import json

import harness

MARKUP = '</script><b>"&lt;\\\\\t\x1b é 😀'


def samples_of(language):
    """The samples that compile."""
    folder = harness.SAMPLES / language
    return [path for path in harness.programs_in(folder) if path.parent == folder]


def in_main(body):
    return f">> procedimento: principal() comece\n{body}\ntermine\n"


def preorder(node):
    waiting = [node]
    while waiting:
        node = waiting.pop()
        yield node
        waiting.extend(reversed(node["children"]))


class ViewTest(harness.TestCase):
    def documents(self, *arguments):
        """The JSON of a dump, whether or not the files have errors."""
        result = self.sarapatel("--format=json", *arguments)
        self.assertIn(result.status, (0, 1), result.stderr)
        return [json.loads(line) for line in result.stdout.split("\n")[:-1]]

    def dump(self, source, *flags):
        """The JSON of one Sarapatel program."""
        (document,) = self.documents(*flags, self.write("case.srptl", source).name)
        return document

    def draw(self, *arguments):
        """What Graphviz makes of a DOT dump: its nodes' texts and its number of edges."""
        harness.require("dot")
        drawn = self.execute("dot", "-Tjson", stdin=self.succeed("--format=dot", *arguments))
        self.assertEqual((drawn.status, drawn.stderr), (0, ""))
        graph = json.loads(drawn.stdout, strict=False)
        texts = [
            [op["text"] for op in n.get("_ldraw_", []) if "text" in op] for n in graph["objects"]
        ]
        return texts, len(graph["edges"])
