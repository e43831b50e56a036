"""What a golden program cannot say: token categories, and agreement between the languages."""

import json
import unittest

import harness


class SameAlgorithm(harness.TestCase):
    def test_shell_sort_gives_the_same_order_in_every_language(self):
        values = [42, 7, 19, -3, 88, 0, 7, 56, 23, -41, 15, 4]
        expected = " ".join(map(str, sorted(values))) + "\n"
        for name, language in harness.LANGUAGES.items():
            with self.subTest(name):
                sample = harness.SAMPLES / name / f"shell_sort{language.extensions[0]}"
                self.assertEqual(self.succeed("--run", sample), expected)


class TokenCategories(harness.TestCase):
    def categories(self, language, source):
        dump = self.succeed("--tokens", "--format=json", f"--lang={language}", "-", stdin=source)
        return " ".join(token["kind"] for token in json.loads(dump)["tokens"])

    def check(self, language, table):
        for source, expected in table.items():
            with self.subTest(source):
                self.assertEqual(self.categories(language, source), expected)

    def test_sapphire(self):
        table = {
            "func void main x": "FUNC VOID MAIN ID",
            "int float bool char str": "INT FLOAT BOOL CHAR STR",
            ": end ( ) [ ] ,": "BEGIN_SCP END_SCP BEGIN_PARM END_PARM BEGIN_ARR END_ARR SEPARATOR",
            "1 1.5 true \"s\" 'c'": "CONST_INT CONST_FLOAT CONST_BOOL CONST_STR CONST_CHAR",
            "input show return": "INS_INPUT INS_SHOW INS_RETURN",
            "if elif else for while": "INS_IF INS_ELIF INS_ELSE INS_FOR INS_WHILE",
            "= and or not ^ &": "OP_ATRIB OP_AND OP_OR OP_NEG OP_EXP OP_CONCAT",
            "+ - * / == !=": "OP_ADD OP_ADD OP_MULTI OP_MULTI OP_REL_EQ OP_REL_EQ",
            "< <= > >=": "OP_RELAT OP_RELAT OP_RELAT OP_RELAT",
            "4.x ++ --": "OP_FORMAT ID OP_INCR OP_DECR",
            "\n\na @ comment\n\n(\n)": "ID END_INS BEGIN_PARM END_PARM",
        }
        self.check("sapphire", {f"{text}\n": f"{kinds} END_INS" for text, kinds in table.items()})

    def test_rd(self):
        table = {
            "pgm END_PGM Main func x": "PGM END_PGM MAIN FUNC IDENTIFIER",
            "int real string char bool array": "RD_INT RD_REAL RD_STRING RD_CHAR RD_BOOL RD_ARRAY",
            "if else while return print": "IF ELSE WHILE RD_RETURN PRINT",
            "repeat from to step switch case default": "REPEAT FROM TO STEP SWITCH CASE DEFAULT",
            "true false 1 'c' \"s\"": "TRUE FALSE LIT_INT LIT_CHAR LIT_STRING",
            "1.5 1e5 f1.5 f1 1,2e3": "LIT_REAL LIT_REAL LIT_REAL IDENTIFIER LIT_INT COMA LIT_REAL",
            "~ * ** + - / mod div": "UNARY MULT POW PLUS MINUS DIVIDE MOD INTDIV",
            "== <> < <= > >= or not and": "EQ NE LT LE GT GE OR NOT AND",
            "[ ] ( ) { }": "SLBRAC SRBRAC LPAREN RPAREN LBRAC RBRAC",
            "= : ; , // comment": "ASSIGN COLON SEMICOLON COMA",
        }
        self.check("rd", table)


if __name__ == "__main__":
    unittest.main()
