"""Three correct SableCC grammars, and edits that plant a fault in one or change its style."""

from dataclasses import dataclass
from pathlib import Path

import harness

HERE = Path(__file__).resolve().parent
PEER = (harness.ROOT / "bench/peer/sarapatel.sable").read_text(encoding="utf-8")
LISTS = (HERE / "lists.sable").read_text(encoding="utf-8")
ABSTRACT = (HERE / "abstract.sable").read_text(encoding="utf-8")


def edited(grammar, *edits):
    """`edits` are an old text, its new one, another old text, and so on."""
    for old, new in zip(edits[::2], edits[1::2], strict=True):
        assert old in grammar, old
        grammar = grammar.replace(old, new)
    return grammar


def scanner_of(grammar):
    return grammar[: grammar.index("\nProductions")]


SCANNER = scanner_of(PEER)


@dataclass(frozen=True)
class Fault:
    """It must draw one finding of `kind`, with `shown` in its program and `said` in its words."""

    kind: str
    shown: str
    said: str
    edits: tuple

    def matches(self, finding):
        words = f"{finding['message']} {finding['rule']}"
        return (
            finding["kind"] == self.kind and self.shown in finding["program"] and self.said in words
        )


def fault(kind, shown, said, *edits):
    return Fault(kind, shown, said, edits)


# Each grammar gets a few faults at once, which saves time and shows that they are told apart.
# fmt: off
PLANTED = [
    (SCANNER, [
        fault("tokens", "0b101", "binary", " | '0b' ['0' .. '1']+", ""),
        fault("tokens", "''", "may be empty", "92 any)* 39", "92 any)+ 39"),
        fault("tokens", "a-1", "reads `-1`", "integer = digit+", "integer = '-'? digit+"),
        fault("tokens", "\n-- b", "last line", "[10 + 13]]* |", "[10 + 13]]* (10 | 13) |"),
        fault("tokens", "--\n", "is a comment", "13]]* (10", "13]]+ (10"),
        fault("tokens", "a < b", "only relational", "'>' | '>='", "'>' | '>=' | '<'"),
        fault("tokens", "\ta", "tabs", "' ' | 9 |", "' ' |"),
    ]),
    (SCANNER, [
        fault("tokens", "1,5", "comma", "digit+ ',' digit+", "digit+ '.' digit+"),
        fault("tokens", "_", "as in C", "[['A' .. 'Z'] + '_']", "['A' .. 'Z']"),
        fault("tokens", "{ a } b { c }", "first '}'", "'{' [any - '}']* '}'", "'{' any* '}'"),
        fault("tokens", "enquanto", "both `f` and `enquanto`", "'enquanto'", "'while'"),
        fault("tokens", "0b2", "digits 0 and 1", "'0b' ['0' .. '1']+", "'0b' digit+"),
        fault("tokens", "\r\n", "CRLF", "| 10 | 13)+", "| 10)+"),
    ]),
    (SCANNER, [
        fault("tokens", "a + b", "`-` and `+`", "plus = '+';  minus = '-';", "sign = '+' | '-';"),
        fault("tokens", "'a' = 'b'", "next single quote", "[any - [39 + 92]]", "[any - 92]"),
        fault("tokens", "2x", "start with a digit", "name = initial (", "name = digit* initial ("),
        fault("tokens", ">=", "`>=`", "'>' | '>='", "'>'"),
        fault("tokens", "{ a\nb }", "one line or many", "[any - '}']*", "[any - ['}' + 10]]*"),
    ]),
    (SCANNER, [
        fault("tokens", "Olá", "accents", "[any - [39 + 92]]", "[[0 .. 127] - [39 + 92]]"),
        fault("tokens", "--", "is a comment", "'--' [any - [10 + 13]]* | ", ""),
        fault("tokens", "falso", "not names", "'verdade' | 'falso'", "'verdade' | 'false'"),
        fault("tokens", "{ a { b } c", "may hold a '{'", "[any - '}']*", "[any - ['{' + '}']]*"),
        fault("tokens", "a$b", "special", "(initial | digit)*", "(initial | digit | '$')*"),
    ]),
    (SCANNER, [
        fault("tokens", "f() a", "token 'word'", "Tokens\n  var", "Tokens word = initial+; var"),
    ]),
    (PEER, [
        fault("refuses", "a + b + c", "'+' and '-' stand",
              "} sum plus", "} [l]:product plus", "} sum minus", "} [l]:product minus"),
        fault("refuses", "- - a", "before any expression",
              "minus unary |", "minus atom |", "nao unary |", "nao atom |"),
        fault("accepts", "|)", "A call is", "open arguments? close", "open arguments? bar? close"),
        fault("groups", "a e b e c", "`a e (b e c)`",
              "conjunction e equality", "equality e conjunction",
              "conjunction e trailing_equality", "equality e trailing_conjunction"),
        fault("accepts", "const: inteiro a;", "A constant is",
              "name initializer semicolon;", "name initializer? semicolon;"),
        fault("refuses", "[][]", "empty brackets", "primitive rank* name", "primitive rank? name"),
    ]),
    (PEER, [
        fault("refuses", "- se (a) b senao c", "A conditional is",
              "{trailing} trailing_disjunction", "{trailing} se condition [a]:exp senao [b]:exp"),
        fault("refuses", "- comece a termine", "A block is an expression",
              "\n       | {block} comece constant* exp termine;", ";",
              "{plain} disjunction", "{block} comece constant* exp termine | {plain} disjunction"),
        fault("accepts", "", "one or more", "declaration* routine+", "declaration* routine*"),
        fault("refuses", "enquanto (b) g(); senao", "'enquanto' has",
              "\n         | {loop} enquanto condition closed", "",
              "{loop} enquanto condition dangling", "{loop} enquanto condition command"),
        fault("accepts", ">> funcao", "A function is", "{function} funcao",
              "{function} entry? funcao"),
    ]),
    (LISTS, [
        fault("refuses", "se (a) g();", "perhaps 'senao'", "| {se} if ap exp fp comando\n", ""),
        fault("groups", "a > b = c", "`a > (b = c)`", "mais_e2 = eq e3",
              "mais_e2 = {gt} gt e3 | {ge} ge e3",
              "mais_e3 = {gt} gt e4 | {ge} ge e4", "mais_e3 = eq e4"),
        fault("accepts", "+ a", "no other operator", "| {nao} not;", "| {nao} not | {mais} mais;"),
        fault("refuses", "0b", "binary", "{bin} bin | ", ""),
        fault("accepts", "f(); var", "`var` in column", "begin declaracao* comando* end",
              "begin item* end",
              "  chamada =", "  item = {d} declaracao | {c} comando;\n  chamada ="),
        fault("refuses", "--", "Ignored Tokens", "fecha_nota, linha,", "fecha_nota,"),
    ]),
    (LISTS, [
        fault("refuses", "%", "'%' stand", " | {resto} resto;", ";"),
        fault("groups", "a ou b e c", "does not group it as `a ou (b e c)`",
              "mais_e0 = or e1;", "mais_e0 = {ou} or e1 | {e} and e1;", "e1 = e2 mais_e1*;",
              "e1 = e2;"),
        fault("refuses", "const: inteiro a << b; var", "any order",
              "arquivo = declaracao*", "arquivo = variavel* constante*",
              "  constante =",
              "  variavel = {a} k1 dp tipo id pv | {b} k1 dp tipo atribuicao pv;\n constante ="),
        fault("accepts", "comece var", "any constants", "begin constante* exp",
              "begin declaracao* exp"),
        fault("refuses", "| c)", "A call is", "exp outro_real*", "exp outro_real?"),
    ]),
    (LISTS, [
        fault("groups", "se (a) se (b) g(); senao", "outer `se`",
              "{se} if ap exp fp comando", "{se} if ap exp fp sem_senao",
              "{senao} if ap exp fp casado else comando",
              "{senao} if ap exp fp sem_senao else comando",
              "  casado = {simples} simples\n"
              "         | {senao} if ap exp fp [a]:casado else [b]:casado\n",
              "  sem_senao = {simples} simples | {se} if ap exp fp sem_senao\n",
              "while ap exp fp casado", "while ap exp fp sem_senao"),
        # The same edits do this too.
        fault("refuses", "senao c << d; senao", "perhaps 'senao'"),
    ]),
    (ABSTRACT, [
        fault("groups", "a+1", "same as that of `funcao: inteiro f() a-1`",
              "New exp.menos(", "New exp.mais("),
        fault("groups", "nao a", "same as that of `funcao: inteiro f() a`",
              "New exp.nao(fator.exp)", "fator.exp"),
        fault("groups", "g(a | b)", "loses `a`", "[args.exp, exp]", "[exp]"),
        fault("groups", "falso", "f() verdade`", "New exp.falso()", "New exp.verdade()"),
        fault("groups", "senao b << c;", "loses `b`", "teste.exp, a.cmd, b.cmd",
              "teste.exp, a.cmd, Null"),
        fault("groups", "'a'", "loses `'a'`", "exp.cadeia(cadeia)", "exp.cadeia()",
              "{cadeia} cadeia |", "{cadeia} |"),
        fault("groups", "var: real a << b", "loses `b`", "dec.var(tipo, id, inicial.exp)",
              "dec.var(tipo, id, Null)"),
    ]),
    (ABSTRACT, [
        fault("groups", "a ou b ou c", "`a ou (b ou c)`",
              "exp ou conj {-> New exp.ou(exp, conj.exp)}",
              "conj ou exp {-> New exp.ou(conj.exp, exp)}"),
        fault("groups", "a * b * c", "`a * (b * c)`",
              "termo op fator {-> New exp.op(termo.exp, op, fator.exp)}",
              "fator op termo {-> New exp.op(fator.exp, op, termo.exp)}"),
        fault("groups", "[a | b]", "loses `a`", "exp.vetor(id, exp)", "exp.vetor(exp)",
              "{vetor} id exp", "{vetor} exp"),
        fault("refuses", "a = b = c", "'=' stands",
              "igualdade igual ordem {-> New exp.igual(igualdade.exp,",
              "[l]:ordem igual ordem {-> New exp.igual(l.exp,"),
    ]),
    (ABSTRACT, [
        fault("groups", "a * b + c", "`a * (b + c)`", "mais = '+'; menos = '-'; vezes = '*';",
              "mais = '*'; menos = '-'; vezes = '+';"),
    ]),
    (ABSTRACT, [
        fault("groups", "- a * b", "`- (a * b)`",
              "{menos} menos fator {-> New exp.oposto(fator.exp)}\n                 | ", "",
              "{so} termo {-> termo.exp}",
              "{so} termo {-> termo.exp} | {oposto} menos termo {-> New exp.oposto(termo.exp)}",
              "senao fator {-> New exp.se(teste.exp, exp, fator.exp)}",
              "senao atomo {-> New exp.se(teste.exp, exp, atomo.exp)}"),
        # The same edits do these too.
        fault("refuses", "- - a", "before any expression"),
        fault("refuses", "senao se", "A conditional is"),
    ]),
    (PEER, [
        fault("refuses", "f() a", "'space', which is not among the Ignored", "comment, space;",
              "comment;"),
    ]),
]
# fmt: on

# More correct grammars, each far from the one that it is made of.
# fmt: off
RESTYLED = {
    "tails in the abstract tree": edited(
        ABSTRACT,
        """{mais} soma mais termo {-> New exp.mais(soma.exp, termo.exp)}
                | {menos} soma menos termo {-> New exp.menos(soma.exp, termo.exp)}
                | {so} termo {-> termo.exp};""",
        """termo cauda {-> New exp.soma(termo.exp, cauda)};
           cauda = {mais} mais termo cauda {-> New cauda.mais(termo.exp, cauda)}
                 | {menos} menos termo cauda {-> New cauda.menos(termo.exp, cauda)}
                 | {fim} {-> New cauda.fim()};""",
        "{mais} [a]:exp [b]:exp | {menos} [a]:exp [b]:exp", "{soma} exp cauda",
        "  dimensao = ;", "  dimensao = ; cauda = {mais} exp cauda | {menos} exp cauda | {fim};",
        "{grupo} teste {-> teste.exp}", "{grupo} teste {-> New exp.grupo(teste.exp)}",
        "{oposto} exp |", "{oposto} menos exp | {grupo} exp |",
        "exp.oposto(fator.exp)", "exp.oposto(menos, fator.exp)",
    ),
    "the other side of each open point": edited(
        PEER,
        "'{' [any - '}']* '}'", "'{' (plain | '{' plain* '}')* '}'",
        "  digit =", "  plain = [any - ['{' + '}']];\n  digit =",
        "digit+ ',' digit+", "digit+ ',' digit* | ',' digit+",
        "integer = digit+", "integer = '0' | ['1' .. '9'] digit*",
        "([any - [39 + 92]] | 92 any)*", "[[32 .. 255] - 39]*",
        "{assignment} place", "{assignment} name",
    ),
    "prefixes that SableCC must inline": edited(
        LISTS,
        LISTS[LISTS.index("  comando =") : LISTS.index("  simples =")],
        """comando = {simples} simples | {se} teste comando | {fechada} fechada comando;
           teste = if ap exp fp;
           fechada = {senao} if ap exp fp casado else | {laco} while ap exp fp;
           casado = {simples} simples | {fechada} fechada casado;""",
    ),
    "a token for errors": SCANNER.replace("\nIgnored", "  erro = '<' | '}';\nIgnored"),
}
# fmt: on
