"""--fix and --reformat must damage no file."""

import os
import resource
import unittest

import fixtures
import harness

UNTIDY = ">> procedimento: p() imprima('olá');"
TIDY = ">> procedimento: p()\n    imprima('olá');\n"
SLIP = ">> procedimento: p()\n    imprima(1.5);\n"

NOT_SARAPATEL = {
    "README.md": f"# Trabalho\n\nEste é o código; veja:\n\n{SLIP}",
    "exemplo.md": f"# Exemplo\n```\n{SLIP}```\n",
    "notas.txt": "Função principal (main)\n\nLeia o enunciado e comece pela ação.\n",
    "passos.txt": "Procedimento: compile com o make (versão 4)\n",
    "prog.c": "#include <stdio.h>\nint ação;\nint main(void) {\n    funcao f(1);\n}\n",
    "Teste.java": f'import java.io.*;\nclass Teste {{\n  String s = """\n{SLIP}""";\n}}\n',
    "notas.py": "# Médias\nfuncao = input()\nprint(funcao == 1.5)\n",
    "script.js": "// ação\nconst a = `\n" + SLIP + "`;\n",
    "lista.h": "void imprima(int n);\nfuncao nova(float leia);\nint termine;\n",
    "Makefile": "# Compilação\nprocedimento: $(OBJETOS)\n\tcc -o $@ $^\n",
    "notas.csv": "função;nota (0 a 10);\nJoão;7.5;\n",
    "dados.json": '{\n"nota":   7.5\n}\n',
    "gramatica.txt": "/* Etapa 2 */\nPackage a;\nTokens\n  funcao = 'funcao' ('a' | 'b');\n",
    "g.sable": SLIP,
    "g.SCC.txt": UNTIDY,
    "vazio.txt": "",
}

BROKEN_SARAPATEL = [
    SLIP,
    "# Lista 1\n// João\n{ turma\n  B }\n>> procedimento: p() imprima(1.5);",
    "#include <stdio.h>\nint total = 0;\nFunção: inteiro[2] f(int a) {\n1.5\n}",
    "const: real x << 1.5;\n>>\nprocedimeto principal ()\ncomece se se ( termine termine",
    "procedimento: p( imprima(1.5",
    ">> procedimento: principal\n    imprima 1.5",
    "> procedimento: p()\n    imprima(1.5);",
    "var inteiro n;\nprincipal() comece n = 1.5 termine",
]


class WhichFiles(fixtures.TestCase):
    def test_what_is_not_sarapatel_is_left_with_one_line(self):
        others = dict(NOT_SARAPATEL)
        for path in harness.programs_in(harness.SAMPLES):
            if path.suffix != ".srptl":
                text = path.read_text(encoding="utf-8")
                others[f"{path.name}.whole"], others[f"{path.name}.broken"] = text, text + ")"
        for name, text in others.items():
            self.write(name, text)
        for tools in ["--fix"], ["--reformat"], ["--fix", "--reformat"]:
            result = self.sarapatel(*tools, "--write", *others)
            self.assertEqual(result.status, 1)
            self.assertEqual(
                [line.partition(" was left as it was: ")[0] for line in result.stderr.splitlines()],
                [f"sarapatel: error: '{name}'" for name in others],
            )
            self.assertEqual({name: self.read(name) for name in others}, others)

    def test_broken_sarapatel_is_fixed_under_any_name(self):
        for text in BROKEN_SARAPATEL:
            with self.subTest(text):
                named = self.sarapatel("--fix", self.write("a.srptl", text).name).stdout
                self.assertTrue(named)
                self.assertEqual(self.sarapatel("--fix", "-", stdin=text).stdout, named)
                self.sarapatel("--fix", "--write", self.write("a.txt", text).name)
                self.assertEqual(self.read("a.txt"), named)

    def test_lang_settles_it(self):
        self.succeed("--reformat", "--write", "--lang=sarapatel", self.write("g.sable", UNTIDY))
        self.assertEqual(self.read("g.sable"), TIDY)


class Saving(fixtures.TestCase):
    def test_links_owner_group_and_permissions_are_kept(self):
        path = self.write("a.srptl", UNTIDY + " " * 100)
        os.link(path, self.folder / "twin")
        path.chmod(0o640)
        if os.geteuid() == 0:
            os.chown(path, 1234, 5678)

        def attributes():
            status = path.stat()
            return status.st_nlink, status.st_uid, status.st_gid, status.st_mode

        before = attributes()
        self.succeed("--reformat", "--write", "a.srptl")
        self.assertEqual((self.read("twin"), attributes()), (TIDY, before))
        self.assert_nothing_left("a.srptl", "twin")

    def test_a_disk_that_fills_loses_nothing(self):
        self.write("a.srptl", UNTIDY)
        for room in 10, len(UNTIDY.encode()) + 1:  # too little for the backup, and for the new text
            result = self.limited(resource.RLIMIT_FSIZE, room, "--reformat", "--write", "a.srptl")
            self.assertEqual((result.status, self.read("a.srptl")), (2, UNTIDY))
            self.assertIn("cannot write 'a.srptl': the file is larger", result.stderr)
            self.assert_nothing_left("a.srptl")

    def test_what_is_saved_reads_back_as_the_same_text(self):
        """Without its curly quotes, the file's Windows-1252 would also be valid UTF-8."""
        self.write("a.srptl", ">> procedimento: p() imprima(‘oi’); -- NÃ£o".encode("cp1252"))
        fixed = self.succeed("--fix", "a.srptl")
        self.assertIn("('oi'); -- NÃ£o", fixed)
        self.succeed("--fix", "--write", "a.srptl")
        self.assertEqual(self.succeed("--fix", "a.srptl"), fixed)


class Checking(fixtures.TestCase):
    def check(self, *arguments, **options):
        result = self.sarapatel("--reformat", "--check", *arguments, **options)
        return result.status, result.stdout.splitlines(), result.stderr

    def test_each_untidy_file_is_named_and_none_is_changed(self):
        texts = {"a.srptl": UNTIDY, "b.srptl": TIDY, "c d.sft": "int  a;"}
        for name, text in texts.items():
            self.write(name, text)
        status, names, advice = self.check(*texts)
        self.assertEqual((status, names), (1, ["a.srptl", "c d.sft"]))
        self.assertRegex(advice, "^[^\n]*'--reformat --write'[^\n]*\n$")
        self.assertEqual({name: self.read(name) for name in texts}, texts)
        self.assert_nothing_left(*texts)
        self.succeed("--reformat", "--write", *texts)
        self.assertEqual(self.check(*texts), (0, [], ""))

    def test_standard_input(self):
        self.assertEqual(self.check("-", stdin=UNTIDY)[:2], (1, ["<stdin>"]))
        self.assertEqual(self.check("-", stdin=TIDY), (0, [], ""))

    def test_errors_of_names_and_types_do_not_matter(self):
        self.write("a.sft", "int a = b;\n")
        self.assertEqual(self.check("a.sft"), (0, [], ""))

    def test_what_cannot_be_laid_out_fails_but_does_not_stop_the_rest(self):
        self.write("a.srptl", UNTIDY)
        self.write("slip.srptl", SLIP)
        self.write("g.sable", "Tokens a = 'a';")
        for name, expected, says in [
            ("slip.srptl", 1, "slip.srptl:2:"),
            ("g.sable", 1, "it is a grammar"),
            ("nada.srptl", 2, "cannot read 'nada.srptl'"),
        ]:
            self.assertEqual(self.check(name)[:2], (expected, []))
            status, names, errors = self.check(name, "a.srptl")
            self.assertEqual((status, names), (expected, ["a.srptl"]))
            self.assertIn(says, errors)

    def test_it_names_just_what_write_changes(self):
        texts = [TIDY, UNTIDY, TIDY.rstrip(), TIDY.replace("\n", "\r\n", 1)]
        texts += [text.replace("\n", "\r\n") for text in texts[:3]]
        saved = {
            f"{encoding}-{number}.srptl": text.encode(encoding)
            for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252")
            for number, text in enumerate(texts)
        }
        for name, contents in saved.items():
            self.write(name, contents)
        _, names, _ = self.check(*saved)
        self.succeed("--reformat", "--write", *saved)
        changed = [name for name in saved if (self.folder / name).read_bytes() != saved[name]]
        self.assertEqual((names, len(names)), (changed, 16))

    def test_wrong_usage(self):
        for words, says in [
            (["--write"], "changes nothing"),
            (["-o", "list"], "changes nothing"),
            (["--fix"], "no stage or format"),
            (["--ast"], "no stage or format"),
            (["--format=json"], "no stage or format"),
        ]:
            self.refuse("--reformat", "--check", *words, "ola.srptl", says=says)
        self.assert_nothing_left()


if __name__ == "__main__":
    unittest.main()
