"""Three correct SableCC grammars, and edits that plant a fault in one or change its style."""

from pathlib import Path

import harness

HERE = Path(__file__).resolve().parent
PEER = (harness.ROOT / "bench/peer/sarapatel.sable").read_text(encoding="utf-8")
LISTS = (HERE / "lists.sable").read_text(encoding="utf-8")
ABSTRACT = (HERE / "abstract.sable").read_text(encoding="utf-8")
# SableCC settles its conflict by inlining the only production.
LOST_START = "Tokens c = 'c'; d = 'd'; Productions p = {short} d c+ | {long} c p+ d;"


def edited(grammar, *edits):
    """`edits` are an old text, its new one, another old text, and so on."""
    for old, new in zip(edits[::2], edits[1::2], strict=True):
        assert old in grammar, old
        grammar = grammar.replace(old, new)
    return grammar


def scanner_of(grammar):
    return grammar[: grammar.index("\nProductions")]


SCANNER = scanner_of(PEER)


# Each fault is a text that shows it, and then the edits that plant it.
# fmt: off
PLANTED = [
    (SCANNER, [
        ("0b101", " | '0b' ['0' .. '1']+", ""),
        ("''", "92 any)* 39", "92 any)+ 39"),
        ("a-1", "integer = digit+", "integer = '-'? digit+"),
        ("\n-- b", "[10 + 13]]* |", "[10 + 13]]* (10 | 13) |"),
        ("--\n", "13]]* |", "13]]+ |"),
        ("a < b", "'>' | '>='", "'>' | '>=' | '<'"),
        ("\ta", "' ' | 9 |", "' ' |"),
    ]),
    (SCANNER, [
        ("1,5", "digit+ ',' digit+", "digit+ '.' digit+"),
        ("_", "[['A' .. 'Z'] + '_']", "['A' .. 'Z']"),
        ("{ a } b { c }", "'{' [any - '}']* '}'", "'{' any* '}'"),
        ("enquanto", "'enquanto'", "'while'"),
        ("0b2", "'0b' ['0' .. '1']+", "'0b' digit+"),
        ("\r\n", "| 10 | 13)+", "| 10)+"),
    ]),
    (SCANNER, [
        ("a + b", "plus = '+';  minus = '-';", "sign = '+' | '-';"),
        ("'a' = 'b'", "[any - [39 + 92]]", "[any - 92]"),
        ("2x", "name = initial (", "name = digit* initial ("),
        (">=", "'>' | '>='", "'>'"),
        ("{ a\nb }", "[any - '}']*", "[any - ['}' + 10]]*"),
    ]),
    (SCANNER, [
        ("Olá", "[any - [39 + 92]]", "[[0 .. 127] - [39 + 92]]"),
        ("--", "'--' [any - [10 + 13]]* | ", ""),
        ("falso", "'verdade' | 'falso'", "'verdade' | 'false'"),
        ("{ a { b } c", "[any - '}']*", "[any - ['{' + '}']]*"),
        ("a$b", "(initial | digit)*", "(initial | digit | '$')*"),
    ]),
    (SCANNER, [
        ("f() a", "Tokens\n  var", "Tokens word = initial+; var"),
    ]),
    (PEER, [
        ("a + b + c", "} sum plus", "} [l]:product plus", "} sum minus", "} [l]:product minus"),
        ("- - a", "minus unary |", "minus atom |", "nao unary |", "nao atom |"),
        ("|)", "open arguments? close", "open arguments? bar? close"),
        ("a e b e c", "conjunction e equality", "equality e conjunction",
         "conjunction e trailing_equality", "equality e trailing_conjunction"),
        ("const: inteiro a;", "name initializer semicolon;", "name initializer? semicolon;"),
        ("[][]", "primitive rank* name", "primitive rank? name"),
    ]),
    (PEER, [
        ("- se (a) b senao c", "{trailing} trailing_disjunction",
         "{trailing} se condition [a]:exp senao [b]:exp"),
        ("- comece a termine", "\n       | {block} comece constant* exp termine;", ";",
         "{plain} disjunction", "{block} comece constant* exp termine | {plain} disjunction"),
        ("", "declaration* routine+", "declaration* routine*"),
        ("enquanto (b) g(); senao", "\n         | {loop} enquanto condition closed", "",
         "{loop} enquanto condition dangling", "{loop} enquanto condition command"),
        (">> funcao", "{function} funcao",
         "{function} entry? funcao"),
    ]),
    (LISTS, [
        ("se (a) g();", "| {se} if ap exp fp comando\n", ""),
        ("a > b = c", "mais_e2 = eq e3",
         "mais_e2 = {gt} gt e3 | {ge} ge e3",
         "mais_e3 = {gt} gt e4 | {ge} ge e4", "mais_e3 = eq e4"),
        ("+ a", "| {nao} not;", "| {nao} not | {mais} mais;"),
        ("0b", "{bin} bin | ", ""),
        ("f(); var", "begin declaracao* comando* end",
         "begin item* end",
         "  chamada =", "  item = {d} declaracao | {c} comando;\n  chamada ="),
        ("--", "fecha_nota, linha,", "fecha_nota,"),
    ]),
    (LISTS, [
        ("%", " | {resto} resto;", ";"),
        ("a ou b e c", "mais_e0 = or e1;", "mais_e0 = {ou} or e1 | {e} and e1;",
         "e1 = e2 mais_e1*;", "e1 = e2;"),
        ("const: inteiro a << b; var", "arquivo = declaracao*", "arquivo = variavel* constante*",
         "  constante =",
         "  variavel = {a} k1 dp tipo id pv | {b} k1 dp tipo atribuicao pv;\n constante ="),
        ("comece var", "begin constante* exp",
         "begin declaracao* exp"),
        ("| c)", "exp outro_real*", "exp outro_real?"),
    ]),
    (LISTS, [
        ("se (a) se (b) g(); senao", "{se} if ap exp fp comando", "{se} if ap exp fp sem_senao",
         "{senao} if ap exp fp casado else comando",
         "{senao} if ap exp fp sem_senao else comando",
         "  casado = {simples} simples\n"
         "         | {senao} if ap exp fp [a]:casado else [b]:casado\n",
         "  sem_senao = {simples} simples | {se} if ap exp fp sem_senao\n",
         "while ap exp fp casado", "while ap exp fp sem_senao"),
    ]),
    (ABSTRACT, [
        ("a+1", "New exp.menos(", "New exp.mais("),
        ("nao a", "New exp.nao(fator.exp)", "fator.exp"),
        ("g(a | b)", "[args.exp, exp]", "[exp]"),
        ("falso", "New exp.falso()", "New exp.verdade()"),
        ("senao b << c;", "teste.exp, a.cmd, b.cmd",
         "teste.exp, a.cmd, Null"),
        ("'a'", "exp.cadeia(cadeia)", "exp.cadeia()",
         "{cadeia} cadeia |", "{cadeia} |"),
        ("var: real a << b", "dec.var(tipo, id, inicial.exp)",
         "dec.var(tipo, id, Null)"),
    ]),
    (ABSTRACT, [
        ("a ou b ou c", "exp ou conj {-> New exp.ou(exp, conj.exp)}",
         "conj ou exp {-> New exp.ou(conj.exp, exp)}"),
        ("a * b * c", "termo op fator {-> New exp.op(termo.exp, op, fator.exp)}",
         "fator op termo {-> New exp.op(fator.exp, op, termo.exp)}"),
        ("[a | b]", "exp.vetor(id, exp)", "exp.vetor(exp)",
         "{vetor} id exp", "{vetor} exp"),
        ("a = b = c", "igualdade igual ordem {-> New exp.igual(igualdade.exp,",
         "[l]:ordem igual ordem {-> New exp.igual(l.exp,"),
    ]),
    (ABSTRACT, [
        ("a * b + c", "mais = '+'; menos = '-'; vezes = '*';",
         "mais = '*'; menos = '-'; vezes = '+';"),
    ]),
    (ABSTRACT, [
        ("- a * b", "{menos} menos fator {-> New exp.oposto(fator.exp)}\n                 | ", "",
         "{so} termo {-> termo.exp}",
         "{so} termo {-> termo.exp} | {oposto} menos termo {-> New exp.oposto(termo.exp)}",
         "senao fator {-> New exp.se(teste.exp, exp, fator.exp)}",
         "senao atomo {-> New exp.se(teste.exp, exp, atomo.exp)}"),
    ]),
    (PEER, [
        ("f() a", "comment, space;",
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
