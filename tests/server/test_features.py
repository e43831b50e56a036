#!/usr/bin/env python3
"""Each feature of the language server, mostly on files that have errors."""

import unittest

from client import Refused, ServerTest, framed

SUM = """\
const: inteiro N << 2 * 4;
funcao: real soma(real[] v | inteiro i)
    se (i = N) 0 senao v[i] + soma(v | i + 1)
>> procedimento: principal()
comece
    var: real[N] notas << [i | 1,5]
    %s
termine
"""


class Diagnostics(ServerTest):
    MISSPELT = "fun int main() { int total; return totl; }"

    def test_code_explanation_and_related_places(self):
        [diagnostic] = self.open("a.sft", self.MISSPELT)
        self.assertEqual((diagnostic["code"], diagnostic["severity"]), ("E0301", 1))
        self.assertRegex(diagnostic["message"], "^'totl' is not declared\n\nA name must be")
        [related] = diagnostic["relatedInformation"]
        self.assertEqual(self.text_in(related["location"]["range"]), "total")

    def test_notes_for_a_client_that_shows_no_related_places(self):
        self.initialize({})
        message = self.open("a.sft", self.MISSPELT)[0]["message"]
        self.assertIn("\nline 1: did you mean 'total'?", message)

    def test_a_warning(self):
        self.assertEqual(self.open("a.sft", "fun int main() { int n; }")[0]["severity"], 2)

    def test_too_many_errors(self):
        text = "fun int main() {\n" + "".join(f"x{n} = 1;\n" for n in range(60)) + "}"
        self.assertIn("stopped after 50 errors", self.open("a.sft", text)[-1]["message"])


class Rewrites(ServerTest):
    SLIPS = ">> procedimento: p()\r\n    se (1 == 2) ‸imprima('😀');\r\n    senao imprima(1.5);\r\n"

    def test_quick_fix_and_fix_all(self):
        diagnostics = self.open("a.srptl", self.SLIPS)
        quick, everything = self.ask("codeAction", context={"diagnostics": []})
        self.assertEqual(quick["title"], "Replace '==' with '='")
        self.assertEqual(quick["diagnostics"], diagnostics[:1])
        self.assertEqual(self.edited(quick["edit"]), self.text.replace("==", "="))
        mended = self.text.replace("==", "=").replace("1.5", "1,5")
        self.assertEqual(self.edited(everything["edit"]), mended)

    def test_a_client_that_takes_no_literals_gets_commands(self):
        offered = self.initialize({"workspace": {"applyEdit": True}})["capabilities"]
        self.assertIs(offered["codeActionProvider"], True)
        self.open("a.srptl", self.SLIPS)
        quick, _ = self.ask("codeAction", context={"diagnostics": []})
        self.assertEqual(set(quick), {"title", "command", "arguments"})
        self.assertEqual(offered["executeCommandProvider"]["commands"], [quick["command"]])
        method = "workspace/executeCommand"
        self.send(framed({"jsonrpc": "2.0", "id": "x", "method": method, "params": quick}))
        asked, answer = self.receive(), self.receive()
        self.assertEqual((asked["method"], answer["id"]), ("workspace/applyEdit", "x"))
        self.assertEqual(self.edited(asked["params"]["edit"]), self.text.replace("==", "="))
        self.send(framed({"jsonrpc": "2.0", "id": asked["id"], "result": {"applied": True}}))
        for wrong in {"command": "other"}, {"arguments": []}:
            with self.assertRaises(Refused):
                self.request(method, **quick | wrong)

    def test_only_the_kinds_asked_for(self):
        self.open("a.srptl", self.SLIPS)
        for only, kinds in ("source", ["source.fixAll"]), ("quickfix", ["quickfix"]), ("quick", []):
            actions = self.ask("codeAction", context={"diagnostics": [], "only": [only]})
            self.assertEqual([each["kind"] for each in actions], kinds)

    def test_no_action_without_a_certain_fix(self):
        self.open("a.sft", "fun int main() { return ‸x; }")
        self.assertEqual(self.ask("codeAction", context={"diagnostics": []}), [])

    def test_formatting(self):
        self.open("a.sft", "// é\r\nint a;int b;\r\n// 😀\r\n")
        self.assertEqual(
            self.edited(self.ask("formatting")), "// é\r\nint a;\r\nint b;\r\n// 😀\r\n"
        )
        self.open("a.sft", "int a;\r\n")
        self.assertEqual(self.ask("formatting"), [])
        self.open("a.sft", "int  a")
        self.assertIsNone(self.ask("formatting"))


class Descriptions(ServerTest):
    def test_hover(self):
        self.initialize({})
        for line, expected in [
            ("imprima(no‸tas);", "var notas: real[8]"),
            ("imprima(N‸);", "const N: inteiro << 8"),
            ("imprima(‸soma(", "funcao soma(real[] v | inteiro i): real"),
            ("x << << ) ‸notas ( ( ;", "var notas: real[8]"),
            (
                "‸leia();",
                "predefinida leia()\n\nReads a value of the type that its place asks for.",
            ),
        ]:
            self.open("a.srptl", SUM % line)
            self.assertEqual(
                self.ask("hover")["contents"], {"kind": "plaintext", "value": expected}
            )

    def test_hover_in_markdown_and_on_nothing(self):
        self.open("a.alb", "foo empty f(group int ‸v) { w = 1; }")
        self.assertEqual(
            self.ask("hover")["contents"]["value"], "```albireo\nparam v: group int\n```"
        )
        self.cursor = self.text.index("w")
        self.assertIsNone(self.ask("hover"))

    def test_signature_help(self):
        for line, parameter in [
            ("imprima(soma(‸", "real[] v"),
            ("imprima(soma(notas | ‸));", "inteiro i"),
            ("imprima(soma([i | ‸", "real[] v"),
            ("imprima(soma(notas | (1 + tamanho(notas) * ‸", "inteiro i"),
            ("imprima(soma(notas | 0)‸", "value"),
        ]:
            self.open("a.srptl", SUM % line)
            found = self.ask("signatureHelp")
            parameters = found["signatures"][0]["parameters"]
            self.assertEqual(parameters[found["activeParameter"]]["label"], parameter, line)

    def test_parameters_by_their_place(self):
        offsets = {"signatureInformation": {"parameterInformation": {"labelOffsetSupport": True}}}
        self.initialize({"textDocument": {"signatureHelp": offsets}})
        self.open("a.sft", "proc p(int ab, int a) { p(1, ‸ }")
        [signature] = self.ask("signatureHelp")["signatures"]
        self.assertEqual(signature["label"], "proc p(int ab, int a)")
        self.assertEqual(signature["parameters"], [{"label": [7, 13]}, {"label": [15, 20]}])

    def test_no_signature_outside_a_call(self):
        for text in SUM % "imprima(1; ‸", SUM % "se (‸", "procedimento: p(‸) p();":
            self.open("a.srptl", text)
            self.assertIsNone(self.ask("signatureHelp"))


class Navigation(ServerTest):
    def test_references_follow_the_scopes(self):
        for name, expected in [
            ("a.srptl", "var: inteiro n; funcao: inteiro[‹n›] f(inteiro ‹‸n›) [n | n]"),
            ("a.sapp", "func int f(int ‹n›):\n int[‹n›] a, b\n ‹n›++\n show(‹‸n› +)\nend\n"),
            ("a.rr", "pgm int ‹n›; main { repeat ‹‸n› from 1 to 2 { int n; n = 1 } } end_pgm"),
            ("a.sft", "int ‹n›; proc p() { int n[‹‸n›]; n[0] = 1; } proc q() { ‹n› ) ( = ; }"),
            ("a.sft", "proc ‹p›(); proc q() { ‹‸p›(); } proc ‹p›() { }"),
            ("a.alb", "foo empty f() { int ‹n›; readin(int ‹n›); ‹‸n› += 1; } // n"),
        ]:
            self.open(name, expected.replace("‹", "").replace("›", ""))
            expected = expected.replace("‸", "")
            context = {"includeDeclaration": True}
            self.assertEqual(self.marked(self.ask("references", context=context)), expected)
            self.assertEqual(self.marked(self.ask("documentHighlight")), expected)

    def test_references_without_the_declaration(self):
        self.open("a.sft", "int ‸a; int b = a;")
        places = self.ask("references", context={"includeDeclaration": False})
        self.assertEqual(self.marked(places), "int a; int b = ‹a›;")

    def test_a_definition_is_the_heading_with_the_body(self):
        self.open("a.sft", "proc p(); proc q() { ‸p(); } proc p() { }")
        self.assertEqual(self.marked([self.ask("definition")])[-14:], "proc ‹p›() { }")
        self.open("a.srptl", SUM % "‸imprima(1);")
        self.assertIsNone(self.ask("definition"))

    def test_outline(self):
        self.open("a.srptl", SUM % "")
        outline = [
            (each["name"], each["kind"], [child["name"] for child in each["children"]])
            for each in self.ask("documentSymbol")
        ]
        expected = [("N", 14, []), ("soma", 12, ["v", "i"]), ("principal", 12, ["notas", "i"])]
        self.assertEqual(outline, expected)

    def test_flat_outline(self):
        self.initialize({})
        self.open("a.sft", "proc p(int a); proc p(int b) { } proc q(int c);")
        outline = [(each["name"], each.get("containerName")) for each in self.ask("documentSymbol")]
        self.assertEqual(outline, [("p", None), ("b", "p"), ("q", None), ("c", "q")])


class Rename(ServerTest):
    def test_in_a_file_with_errors(self):
        self.open("a.srptl", SUM % "imprima(soma(‸notas | ; -- notas")
        self.assertEqual(self.text_in(self.ask("prepareRename")), "notas")
        renamed = self.edited(self.ask("rename", newName="v"))
        self.assertEqual(renamed, self.text.replace("notas ", "v "))

    def test_shadowing_that_changes_nothing_is_allowed(self):
        self.open("a.sft", "int a; proc p(int ‸b) { b = 1; }")
        renamed = self.edited(self.ask("rename", newName="a"))
        self.assertEqual(renamed, "int a; proc p(int a) { a = 1; }")

    def test_refusals(self):
        for name, text, new_name, reason in [
            ("a.sft", "int a; proc p(int ‸b) { b = a; }", "a", "the 'a' on line 1"),
            ("a.sft", "int ‸a; proc p(int b) { a = 1; }", "b", "the 'a' on line 1"),
            ("a.sft", "int ‸a;\nint b;", "b", "the 'b' on line 2"),
            ("a.sft", "int ‸a; int b = c;", "c", "the 'c'"),
            ("a.sft", "proc ‸p(); proc q() { }", "q", "the 'q'"),
            ("a.sft", "fun int ‸main() { }", "start", "starts"),
            ("a.sft", "fun int ‸f() { }", "main", "starts"),
            ("a.rr", "pgm ‸main { } end_pgm", "start", "starts"),
            ("a.srptl", SUM % "imprima(‸N);", "imprima", "the 'imprima'"),
            ("a.srptl", SUM % "‸imprima(N);", "mostre", "built in"),
            ("a.srptl", SUM % "imprima(‸1);", "um", "no declared name"),
            *(
                ("a.sft", "int ‸a;", each, "cannot be")
                for each in ["if", "1a", "", "a b", "é", "a "]
            ),
            ("a.rr", "pgm int ‸a; end_pgm", "WHILE", "cannot be"),
            ("a.alb", "int ‸a;", "Total", "cannot be"),
        ]:
            self.open(name, text)
            with self.subTest(text), self.assertRaisesRegex(Refused, reason):
                self.ask("rename", newName=new_name)


class Completion(ServerTest):
    def test_what_is_offered(self):
        known = "N soma principal notas imprima leia tamanho size"
        for name, text, expected in [
            ("a.srptl", "‸", "var const procedimento funcao"),
            ("a.srptl", SUM % "; var: ‸", "inteiro real booleano cadeia"),
            ("a.srptl", SUM % "; var: real no‸", ""),
            ("a.srptl", SUM % "; imprima(no‸", f"{known} se nao comece verdade falso"),
            ("a.srptl", SUM % "; imprima(N ‸", "e ou"),
            (
                "a.srptl",
                SUM % "; se (N > 1) leia(); ‸",
                f"{known} se senao enquanto comece termine",
            ),
            ("a.srptl", SUM % "; imprima('a‸');", ""),
            ("a.srptl", SUM % "; { a‸ }", ""),
            ("a.srptl", SUM % "; -- a‸", ""),
            ("a.srptl", "{ a‸", ""),
            ("a.sapp", "func int f(int n):\n  show(‸", "f n size main not true false"),
            ("a.rr", "pgm main { int i; repeat i ‸ } end_pgm", "from"),
            ("a.sft", "proc p(int a) { { int b; } a = ‸; int c; }", "p a length true false"),
            ("a.sft", "proc p(int a) { int b; b = 1 ) ; b = ‸", "p a b length true false"),
            ("a.sft", "proc p(int a) { } int b = ‸", "p b length true false"),
            ("a.alb", "foo empty f() { if (yes) do { } else ‸ }", "do"),
        ]:
            with self.subTest(text):
                self.open(name, text)
                self.assertEqual(self.completions(), set(expected.split()))

    def test_a_name_comes_with_the_type_of_its_innermost_declaration(self):
        self.open("a.sft", "int a; proc p(float a) { ‸ }")
        [item] = [each for each in self.ask("completion") if each["label"] == "a"]
        self.assertEqual(item["detail"], "param a: float")


class Highlighting(ServerTest):
    def test_tokens(self):
        legend = self.initialize()["capabilities"]["semanticTokensProvider"]["legend"]
        self.open("a.srptl", "{😀\r\n\r\nb} const: real K << 1,5; procedimento: p(cadeia s)\n"
                  "se (verdade) imprima('é\n😀' + s + x $ -- fim")  # fmt: skip
        modifiers = list(enumerate(legend["tokenModifiers"]))
        found = [
            " ".join(
                [text, legend["tokenTypes"][kind], *(m for n, m in modifiers if bits >> n & 1)]
            )
            for _, text, kind, bits in self.semantic_tokens()
        ]
        expected = """{😀 comment|b} comment|const keyword|real type|K variable declaration readonly
            |<< operator|1,5 number|procedimento keyword|p function declaration|cadeia type
            |s parameter declaration|se keyword|verdade keyword|imprima function defaultLibrary
            |'é string|😀' string|+ operator|s parameter|+ operator|x variable|-- fim comment"""
        self.assertEqual(found, [each.strip() for each in expected.split("|")])


if __name__ == "__main__":
    unittest.main()
