"""Includes point one way, and only the system's own files know the operating system."""

import re
import unittest

import harness

# Each includes only from itself and from those before it. The longest match counts.
LAYERS = """
    support ast lexer
    grammar/tables grammar/mistakes grammar/advice grammar/recovery grammar
    languages semantic
    codegen/runtime codegen/knowledge codegen/text codegen/builder codegen/translation
    codegen/bytecode codegen/machine
    sable/ sable/notation sable/checks sable/scanner sable/parser sable/conflicts sable/sable.
    views/writing views/parsing views/running views/sable views
    sarapatel. tools web/wasm cli
""".split()
# What a room must do without, though it lies below.
BARRED = {
    "codegen/runtime": LAYERS,
    "codegen/knowledge": ["codegen/runtime"],
    "codegen/bytecode": ["codegen/text", "codegen/builder", "codegen/translation"],
    "codegen/machine": ["codegen/text", "codegen/builder", "codegen/translation"],
    "codegen/text": ["ast", "semantic", "codegen/knowledge"],
    "views/parsing": ["ast", "lexer", "grammar", "languages", "semantic"],
    "web/wasm": ["grammar", "semantic"],
    "cli": ["grammar", "semantic", "web/wasm"],
}
STANDARD = """
    assert ctype errno float inttypes limits math setjmp stdalign stdarg stdbool stddef stdint
    stdio stdlib string glib
""".split()
LIBRARIES = {
    "codegen/machine": ["sanitizer/asan_interface"],
    "tools": ["cJSON"],
    "cli": ["glib/gstdio"],
}
IMPURE_CALLS = re.compile(
    r"(?<![\w.>])(exit|_Exit|abort|fopen|printf|fprintf|puts|fputs|fwrite|getenv|system|g_print"
    r"|g_printerr|g_getenv|g_file_\w+|g_dir_\w+|g_spawn_\w+|g_thread_\w+)\("
)


def layer_of(path):
    return max((each for each in LAYERS if path.startswith(each)), key=len, default=None)


def faults_in(path, text):
    layer = layer_of(path)
    for header in re.findall(r'#include "(.*)"', text):
        # A header that the build makes belongs to whoever includes it.
        other = layer_of(header) if (harness.ROOT / header).exists() else layer
        is_above = other is None or LAYERS.index(other) > LAYERS.index(layer)
        if other != layer and (is_above or other in BARRED.get(layer, [])):
            yield f"includes {header}"
    if not path.startswith(("codegen/runtime/native", "cli/system_")):
        allowed = STANDARD + LIBRARIES.get(layer, [])
        headers = re.findall(r"#include <(.*)\.h>", text)
        yield from (f"includes <{each}.h>" for each in headers if each not in allowed)
    if not path.startswith(("codegen/runtime/native", "cli")):
        code = re.sub(r'"(\\.|[^"\\\n])*"|//.*', "", text)
        yield from (f"calls {name}" for name in IMPURE_CALLS.findall(code))


class LayersTest(unittest.TestCase):
    def test_the_product(self):
        tops = {layer.split("/")[0] for layer in LAYERS} - {"web"} | {"web/wasm"}
        files = [*harness.ROOT.glob("sarapatel.[ch]")]
        files += [path for top in tops for path in (harness.ROOT / top).rglob("*.[chly]")]
        self.assertGreater(len(files), 200)
        for file in files:
            path = file.relative_to(harness.ROOT).as_posix()
            with self.subTest(path):
                self.assertEqual(list(faults_in(path, file.read_text(encoding="utf-8"))), [])

    def test_each_kind_of_fault_is_seen(self):
        for path, text in [
            ("support/a.c", '#include "ast/node.h"'),
            ("grammar/recovery/a.c", '#include "grammar/parser.h"'),
            ("codegen/text/a.c", '#include "ast/node.h"'),
            ("views/a.c", "#include <unistd.h>"),
            ("cli/a.c", "#include <unistd.h>"),
            ("semantic/a.c", "exit(1);"),
        ]:
            with self.subTest(path):
                self.assertEqual(len(list(faults_in(path, text))), 1)


if __name__ == "__main__":
    unittest.main()
