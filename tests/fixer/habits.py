"""Rewrites a correct program as someone would who is used to C, Pascal, Python or Portugol.

A habit is a function from text to text. In that text, each string literal is masked as §N§.
"""

import re

NAME = r"[A-Za-z_]\w*"
OPERAND = rf"(?:{NAME}|\d+)"
# It has nothing on either side that would take part of it.
WHOLE = rf"(?<=\()({OPERAND}) {{}} ({OPERAND})(?=\))"
LITERAL = re.compile(r""""(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'""")


def replace(pattern, replacement):
    return lambda text: re.sub(pattern, replacement, text, flags=re.MULTILINE)


def respell(*pairs):
    """Writes each token of a pair for the one before it."""

    def habit(text):
        for native, foreign in zip(pairs[::2], pairs[1::2]):
            if not re.search(rf"\b{foreign}\b" if foreign.isalpha() else "§§§", text, re.I):
                edge = r"\w" if native.isalpha() else r"<>=!&|:+\-*/%"
                spaced = f"{foreign} " if native == "!" else foreign
                text = re.sub(rf"(?<![{edge}]){re.escape(native)}(?![{edge}])", spaced, text)
        return text

    return habit


def both(*habits):
    def habit(text):
        for each in habits:
            text = each(text)
        return text

    return habit


def comments(template):
    return replace(r"^( *)(.*(?:\breturn|>= 0).*)$", rf"\1{template}\n\1\2")


def steps(gets):
    return both(
        replace(rf"^( *)({NAME}) {gets} \2 ([-+]) 1(;?)$", r"\1\2\3\3\4"),
        replace(rf"^( *)({NAME}) {gets} \2 ([-+*]) ({OPERAND})(;?)$", r"\1\2 \3= \4\5"),
    )


def assignment(spelling):
    return replace(rf"^( *{NAME}(?:\[\w+\])?) (?:=|<<) ", rf"\1 {spelling} ")


def portugol_blocks(text):
    """`se ... entao ... senao ... fimse` and `enquanto ... faca ... fimenquanto`."""
    lines = text.split("\n")
    for start, line in enumerate(lines):
        if heading := re.fullmatch(r"( *)(se|enquanto) (.*) comece", line):
            margin, word, condition = heading.groups()
            closers = [i for i in range(start, len(lines)) if lines[i] == f"{margin}termine"]
            following = lines[closers[0] + 1] if closers else None
            if following is None or following.startswith(f"{margin}senao se"):
                continue
            lines[start] = f"{margin}{word} {condition} {'entao' if word == 'se' else 'faca'}"
            if following == f"{margin}senao comece":
                lines[closers.pop(0)], lines[lines.index(following, start)] = (
                    "§gone§",
                    f"{margin}senao",
                )
            lines[closers[0]] = f"{margin}fim{word}"
    return "\n".join(line for line in lines if line != "§gone§")


NO_SEMICOLONS = replace(r";$", "")
BARE_CONDITIONS = replace(
    r"^( *(?:se|enquanto|if|while)) \((.*)\)( comece| \{| do \{)$", r"\1 \2\3"
)
BEGIN_END = both(replace(r" \{$", " begin"), replace(r"^( *)\}$", r"\1end"))
SINGLE_QUOTES = replace(r"§(\d+)§", r"§\1'§")
NAME_THEN_TYPE = replace(rf"^( *)(int|bool|float|real) ({NAME})(?= =|;?$)", r"\1var \3: \2")
WORDS = respell("&&", "and", "||", "or", "!", "not")
SYMBOLS = respell("and", "&&", "or", "||", "not", "!")
SHARED = [comments("# um passo"), comments("/* um passo */"), assignment(":="), assignment("<-")]
BRACED = [*SHARED, NO_SEMICOLONS, BARE_CONDITIONS, BEGIN_END, SINGLE_QUOTES, NAME_THEN_TYPE]

HABITS = {
    "sarapatel": [
        *SHARED,
        comments("// um passo"),
        NO_SEMICOLONS,
        BARE_CONDITIONS,
        portugol_blocks,
        steps("<<"),
        assignment("="),
        replace(r"(\([^()\n]*) = ", r"\1 == "),
        respell("e", "&&", "ou", "||", "nao", "!"),
        respell("e", "and", "ou", "or", "nao", "not"),
        respell("se", "if", "senao", "else", "enquanto", "while"),
        respell("senao", "senão", "nao", "não", "funcao", "função"),
        respell("verdade", "true", "falso", "false"),
        respell("verdade", "verdadeiro", "imprima", "escreva"),
        respell("inteiro", "int", "real", "float", "cadeia", "string"),
        respell("%", "mod"),
        respell("comece", "begin", "termine", "end"),
        respell("comece", "inicio", "termine", "fim"),
        both(
            replace(r"(?<!^)(?<! ) comece$", " {"),
            replace(r"^( *)comece$", r"\1{"),
            replace(r"^( *)termine$", r"\1}"),
        ),
        replace(r"^( *termine)$", r"\1;"),
        replace(r"^( *se .*\)) comece$", r"\1 entao comece"),
        replace(WHOLE.format(">"), r"\2 < \1"),
        replace(WHOLE.format(">="), r"\2 <= \1"),
        replace(rf"\bnao \(({OPERAND}) = ({OPERAND})\)", r"(\1 != \2)"),
        replace(r"(\d),(\d)", r"\1.\2"),
        replace(r"§(\d+)§", r'§\1"§'),
        replace(rf"(\({NAME}(?: {NAME})?) \| ", r"\1, "),
        replace(rf"^( *)({NAME}) << leia\(\)(?=;?$)", r"\1leia(\2)"),
        replace(r"^( *)var: ", r"\1"),
        replace(rf"^( *)var: (\w+) ({NAME})", r"\1var \3: \2"),
        replace(rf"^(funcao: \w+ {NAME}\([^()]*\)) (.*)$", r"\1 comece retorne \2; termine"),
    ],
    "sapphire": [
        *SHARED,
        comments("// um passo"),
        SYMBOLS,
        SINGLE_QUOTES,
        steps("="),
        replace(r"^(?!.*(?::|end|\}|\{|passo.*)$)( +.+)$", r"\1;"),
        replace(r"^ *end\n", ""),
        replace(r"^ *end\n( *(?:else|elif))", r"\1"),
        both(replace(r":$", " {"), replace(r"^( *)end$", r"\1}")),
        replace(r"^( *if .*):$", r"\1 then"),
        replace(r"^( *while .*):$", r"\1 do"),
        respell("elif", "else if"),
        respell("show", "print", "size", "len"),
        respell("true", "True", "false", "False"),
        respell("!=", "<>"),
        respell("func", "def"),
        respell("str", "string", "bool", "boolean", "float", "double"),
        replace(rf"^( *)(\w+)(\[\d+\]) ({NAME})", r"\1\2 \4\3"),
        replace(rf"^( *)for ({NAME}) = ({OPERAND}), ({OPERAND}):$", r"\1for \2 := \3 to \4 do"),
    ],
    "rd": [
        *BRACED,
        SYMBOLS,
        steps("="),
        respell("<>", "!="),
        respell("mod", "%", "**", "^"),
        replace(r"~", "-"),
        respell("real", "float", "bool", "boolean"),
        respell("print", "escreva", "read", "leia"),
        replace(r"^main \{", "int main() {"),
        replace(r"^func ", "void "),
        replace(r"^(\w+) func ", r"\1 "),
        replace(r"^( *if .*) \{$", r"\1 then {"),
        replace(rf"^( *)repeat ({NAME}) from ", r"\1for \2 := "),
    ],
    "softy": [
        *BRACED,
        WORDS,
        steps("="),
        respell("!=", "<>"),
        respell("ceif", "else if"),
        respell("ceif", "elif"),
        respell("print", "printf", "length", "len"),
        respell("true", "True", "false", "False"),
        respell("float", "double", "bool", "boolean"),
        replace(r"^proc ", "void "),
        replace(r"^fun ", ""),
        replace(r"^( *\})$", r"\1;"),
    ],
    "albireo": [
        *BRACED,
        WORDS,
        replace(rf"^( *)({NAME}) \+= 1;$", r"\1\2++;"),
        respell("!=", "<>", "%", "mod"),
        respell("yes", "true", "no", "false"),
        respell("printout", "print", "readin", "read"),
        respell("charstring", "string", "boolean", "bool", "empty", "void"),
        replace(r" do \{$", " {"),
        replace(r"^( *if .*) do \{$", r"\1 then {"),
        replace(r"^foo ", ""),
        replace(
            rf"whilecontrol \(int ({NAME}) = (\w+) : (\w+)\)", r"for (int \1 = \2; \1 <= \3; \1++)"
        ),
    ],
}


def requoted(literal, quote):
    """As it is, if it is a character or would be taken for one."""
    body = literal[1:-1]
    if not quote or re.search("['\"]", body) or (quote == "'" and re.fullmatch(r"\\?.", body)):
        return literal
    return quote + body + quote


def with_habits(text, language, random, count):
    """The program with `count` habits in it, or as many as it has room for."""
    literals = []
    text = LITERAL.sub(lambda found: f"§{literals.append(found[0]) or len(literals) - 1}§", text)
    for habit in random.sample(HABITS[language], len(HABITS[language])):
        if count > 0 and (changed := habit(text)) != text:
            text, count = changed, count - 1
    return re.sub(
        "§(\\d+)(['\"]?)§", lambda found: requoted(literals[int(found[1])], found[2]), text
    )
