"""What --fix makes of each kind of mistake, and what it must leave alone."""

import json
import unittest

import harness

# Each language's cases are statements, put in the place of the @@.
FRAMES = {
    "srptl": """funcao: inteiro f(inteiro x | inteiro y) x + y
procedimento: q() imprima(0);
>> procedimento: p() comece
    var: inteiro a << 1; var: inteiro b << 2; var: inteiro[2][2] m << [i | [j | i + j]];
    @@
termine
""",
    "sapp": "func void main():\n    int a = 1, b = 2\n    @@\nend\n",
    "rr": "pgm\nmain {\n    int a = 1, b = 2;\n    @@\n}\nend_pgm\n",
    "sft": "fun int main() {\n    int a = 1, b = 2;\n    @@\n}\n",
    "alb": "foo empty initializeApp() {\n    int a = 1, b = 2;\n    @@\n}\n",
}

FIXES = {
    "srptl": [
        ("q()", "q();"),
        ("q;", "q();"),
        ("imprima(1;", "imprima(1);"),
        ("imprima(1;)", "imprima(1);"),
        ("a=1;", "a << 1;"),
        ("a << if (a > b) -a else b;", "a << se (a > b) -a senao b;"),
        ("imprima(a>0&& !(b==1));", "imprima(a>0 e nao (b = 1));"),
        ("imprima(a + 1 < 2 * b);", "imprima(2 * b > a + 1);"),
        ("imprima(a <= f(a, b));", "imprima(f(a | b) >= a);"),
        ("imprima(f(leia() | 1) < leia());", "imprima(nao (f(leia() | 1) >= leia()));"),
        ("imprima(a mod 2 != 0);", "imprima(nao (a % 2 = 0));"),
        ("imprima(nao a > b);", "imprima(nao (a > b));"),
        ("imprima(a > b ? a : b);", "imprima(se (a > b) a senao b);"),
        ("imprima(f(4,7) + m[1,0] + m[a, a]);", "imprima(f(4 | 7) + m[1][0] + m[a][a]);"),
        ("imprima(m.length);", "imprima(tamanho(m));"),
        ("m[a][0]++; b--; a -= b - 1;", "m[a][0] << m[a][0] + 1; b << b - 1; a << a - (b - 1);"),
        ("leia(m[0][a]);", "m[0][a] << leia();"),
        ("se (a > 0) leia(a, b);", "se (a > 0) comece a << leia(); b << leia(); termine"),
        ('escreva("d\'água"); escreva(.5);', "imprima('d\\'água'); imprima(0,5);"),
        ("imprima('d'água');", "imprima('d\\'água');"),
        ("imprima(\u200e“oi”);", "imprima('oi');"),
        ("Se não (a > b) então q();", "se (nao (a > b)) q();"),
        (
            "if (a > b) { q(); } else { q(); }",
            "se (a > b) comece q(); termine senao comece q(); termine",
        ),
        ("real média, n; média << 1;", "var: real media;\n    var: real n; media << 1;"),
        ("var n: integer;", "var: inteiro n;"),
        ("var: real v[2][a];", "var: real[2][a] v;"),
        ("q();\n    var: inteiro n << a;", "var: inteiro n;\n    q();\n    n << a;"),
        ("q(); // um", "q(); -- um"),
        ("q(/* um */); /* dois */", "q({ um }); -- dois"),
        (
            "se (a > b) entao\n        q();\n        q();\n    q();",
            "se (a > b) comece\n        q();\n        q();\n    termine\n    q();",
        ),
        (
            "se (a > b) entao\n        q();\n    senao\n        q();\n    fimse",
            "se (a > b) comece\n        q();\n    termine\n"
            "    senao comece\n        q();\n    termine",
        ),
        (
            "se a > b entao\n    q()\n    q()\n    senao\n    q()\n    fimse",
            "se (a > b) comece\n    q();\n    q();\n    termine\n"
            "    senao comece\n    q();\n    termine",
        ),
    ],
    "sapp": [
        ("a += 2;", "a = a + 2"),
        ("print('a = ' + a)", 'show("a = " & a)'),
        ("for a - 2, 4:\n    end", "for a = 2, 4:\n    end"),
        ("for (a = 0; a < b; a++) {\n    }", "for a = 0, a < b, a++:\n    end"),
        ("for a in range(b):\n    end", "for a = 0, b - 1:\n    end"),
        (
            "while a < b:\n        if a > 0:\n            a++\n        b--\n    show(a)",
            "while a < b:\n        if a > 0:\n            a++\n        end\n"
            "        b--\n    end\n    show(a)",
        ),
    ],
    "rr": [
        ("real x = -72.5f;", "real x = ~72.5;"),
        ("for a := 1 to b do print(a);", "repeat a from 1 to b print(a);"),
        ("repeat (a) from 1 to b print(a);", "repeat a from 1 to b print(a);"),
        ("x: real = 1;", "real x = 1;"),
    ],
    "sft": [
        ("if a = b { a--; }", "if (a == b) { a = a - 1; }"),
        ("if (not (a > b)) a = b;", "if (! (a > b)) { a = b; }"),
        (
            "if (a > b) a = 1;\n    else if (a = 2) { }",
            "if (a > b) { a = 1; }\n    ceif (a == 2) { }",
        ),
        (
            "if (a > b) begin\n        return 1\n    end",
            "if (a > b) {\n        return 1;\n    }",
        ),
        ("for i in range(b) { a = i; }", "for (int i : (0, b)) { a = i; }"),
    ],
    "alb": [
        ("for (int i = 1; i < b; i = i + 1) { }", "whilecontrol (int i = 1 : b - 1) { }"),
        ("if (true) { } else if (no) { }", "if (yes) do { } else do { if (no) do { } }"),
    ],
}

GUESSES = {
    "srptl": [
        "imprima(3 4);",
        "a << (1 + 2 * 3;",
        "a << ;",
        "a - 1;",
        "imprima(0 < a < b);",
        "m[leia()][0] += 1;",
        "imprima(totl);",
        "var: inteiro << 3;",
        "se (a > b) q(); q(); senao q();",
        "se (a > b) q(); q(); fimse",
        "pronto\n    q();",
        "imprima(a | leia());",
        "imprima('a = %d', a);",
        "se (a nao = 3) q();",
        "imprima(f(1,2.5));",
        "imprima(f(1,2,3));",
        "imprima(f(a * -1,2,3 + b));",
        "imprima(a--);",
        "se a-- > 0\n        q();",
        "a << a // b\n    ;",
        "enqanto (a > b) q();",
        "A << 1;",
        "a;",
        "m[0] << [a, b];",
        "var: inteiro[leia()] v, w;",
        "var: inteiro avô; var: inteiro avó;",
        "var: inteiro x, -- largura\n    y; -- altura",
        "leia(a | { em metros } b);",
        "imprima(a { menor } < b);",
        "q();\n    var: inteiro n; -- quantos",
    ],
    "sapp": [
        "a = a // 2",
        "int a = 3",
        'show("sum: " + a + b)',
        "show(a % b)",
        "show(a++)",
        "a &= b",
        "show(-a ** 2)",
        "show(a == 1 || a == 2 && b == 3)",
        "int v[3], n",
        "for (a = 0; a < 5; a++) { b = b + a; }",
        "if (a > 1) { a = 1; }",
        "a = 1 + @ um\n        2",
    ],
    "rr": [
        "a = a // 2;\n    b = 1;",
        "a = a // b\n    b = 1;",
        "for (a = 0; a < b; a++) { b = 0; }",
        'print("a = %d", a);',
        "a **= 2;",
        "a = -b ** 2;",
        "a = --b;",
        "a = a ^ b;",
        "print(a | b);",
    ],
    "sft": [
        "if (a > b)\n        a = 1;\n        b = 2;",
        "a = a << 1;",
        "if (a > 1) or (b > 1) and (a > 2) { a = 1; }",
        "for (int i = 0; i <= b; i++) { b = i; }",
    ],
    "alb": ["printout(3 + #);", "a = b = 1;"],
}


class Fixes(harness.TestCase):
    def fix(self, extension, text):
        return self.sarapatel("--fix", self.write(f"a.{extension}", text).name)

    def test_certain_fixes(self):
        for extension, cases in FIXES.items():
            for wrong, right in cases:
                with self.subTest(wrong):
                    frame = FRAMES[extension]
                    result = self.fix(extension, frame.replace("@@", wrong))
                    self.assertEqual(
                        (result.stdout, result.status), (frame.replace("@@", right), 0)
                    )

    def test_a_guess_is_left_alone(self):
        for extension, cases in GUESSES.items():
            for wrong in cases:
                with self.subTest(wrong):
                    text = FRAMES[extension].replace("@@", wrong)
                    result = self.fix(extension, text)
                    self.assertEqual((result.stdout, result.status), (text, 1))

    def test_a_correct_program_is_unchanged(self):
        for path in harness.programs_in(harness.SAMPLES):
            if path.parent.name != "erros":
                self.assertEqual(self.succeed("--fix", path), path.read_text(encoding="utf-8"))

    def test_headings(self):
        wrong = "funcao f(n: integer; x: real): real\nbegin\n    return n * x;\nend;\n"
        right = "funcao: real f(inteiro n | real x)\ncomece\n    n * x\ntermine\n"
        self.assertEqual(self.fix("srptl", wrong).stdout, right)

    def test_a_loop_is_closed_before_the_return(self):
        lines = ["fun int f(int n) {", "while (n > 0) {", "n = n - 1;", "}", "return n;", "}"]
        lines += ["fun int main() {", "f(1);", "}"]
        wrong = "\n".join(lines[:3] + lines[4:]) + "\n"
        error = self.first_diagnostic("a.sft", wrong)
        self.assertEqual((error["message"], error["line"]), ("missing '}'", 3))

    def test_more_mistakes_than_one_run_reports(self):
        frame = FRAMES["srptl"]
        result = self.fix("srptl", frame.replace("@@", "a = 1\n    " * 300))
        self.assertEqual(result.stdout, frame.replace("@@", "a << 1;\n    " * 300))

    def first_diagnostic(self, name, text):
        result = self.sarapatel("--check", "--format=json", self.write(name, text).name)
        return json.loads(result.stdout)["diagnostics"][0]

    def test_json_has_each_edit_and_one_replacement_for_them_all(self):
        error = self.first_diagnostic("a.srptl", ">> procedimento: p() imprima(1 != 2);")
        edits = [(edit["column"], edit["end_column"], edit["text"]) for edit in error["edits"]]
        self.assertEqual(edits, [(30, 30, "nao ("), (31, 35, " = "), (36, 36, ")")])
        place = {"line": 1, "column": 30, "end_line": 1, "end_column": 36}
        self.assertEqual(error["replacement"], {"text": "nao (1 = 2)"} | place)


if __name__ == "__main__":
    unittest.main()
