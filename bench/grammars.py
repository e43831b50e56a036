"""Checking a SableCC grammar, and parsing through one, against SableCC itself."""

import shutil
from pathlib import Path

from against_sablecc import PEER, SABLECC, build_peer
from measure import BENCH, SARAPATEL, Command, Report, best_times, milliseconds, save
from programs import many_routines

TOKENS = """\
    name = letter (letter | digit)*;
    number = digit+ ('.' digit+)?;
    text = '"' [any - ['"' + 10]]* '"';
    open = '(';
    close = ')';
    begin = '{';
    end = '}';
    comma = ',';
    dot = '.';
    semicolon = ';';
    blank = (' ' | 9 | 10 | 13)+;
    comment = '//' [any - 10]*;
Ignored Tokens
    blank, comment;
"""
PRODUCTIONS = """\
    primary {-> exp}
        = {number} number {-> New exp.number(number)}
        | {text} text {-> New exp.text(text)}
        | {variable} path {-> New exp.variable([path.name])}
        | {call} path open arguments? close {-> New exp.call([path.name], [arguments.exp])}
        | {group} open exp close {-> exp};
    path {-> name*}
        = {one} name {-> [name]}
        | {more} path dot name {-> [path.name, name]};
    arguments {-> exp*}
        = {one} exp {-> [exp]}
        | {more} arguments comma exp {-> [arguments.exp, exp]};
    block {-> statement*} = begin statement* end {-> [statement]};
    target {-> name} = name {-> name};
    label {-> name} = name {-> name};
"""
# Each has its elements, the arguments of its node, and that node's elements.
STATEMENTS = [
    ("open exp close block", "exp, [block.statement]", "exp statement*"),
    ("name comma arguments? semicolon", "name, [arguments.exp]", "name exp*"),
    ("exp? semicolon", "exp", "exp?"),
    ("path open arguments? close block?", "[arguments.exp], [block.statement]", "exp* statement*"),
]


def language(levels: int, statements: int, alphabets: int) -> str:
    """A grammar of stage 4, with two operators at each level of precedence."""
    letters = "".join(f"\n        | [{0x100 + 8 * n}..{0x104 + 8 * n}]" for n in range(alphabets))
    tokens, commands, expressions = "", [], ""
    nodes = ["{number} number", "{text} text", "{variable} name*", "{call} name* exp*"]
    abstract = ["{assignment} name exp", "{labelled} name statement*"]
    for n in range(statements):
        elements, arguments, parts = STATEMENTS[n % len(STATEMENTS)]
        tokens += f"    keyword{n} = '{chr(97 + n % 26)}word{n}';\n"
        commands.append(
            f"{{s{n}}} keyword{n} {elements}\n{'':10}{{-> New statement.s{n}({arguments})}}"
        )
        abstract.append(f"{{s{n}}} {parts}")
    names = ["exp", *(f"level{n}" for n in range(1, levels)), "primary"]
    for n, (this, below) in enumerate(zip(names, names[1:])):
        expressions += f"    {this} {{-> exp}}\n        = {{below}} {below} {{-> {below}.exp}}"
        for operator in f"op{2 * n}", f"op{2 * n + 1}":
            tokens += f"    {operator} = '@{operator}';\n"
            expressions += f"\n        | {{{operator}}} {this} {operator} {below}"
            expressions += f" {{-> New exp.{operator}({this}.exp, {below}.exp)}}"
            nodes.append(f"{{{operator}}} [left]:exp [right]:exp")
        expressions += ";\n"
    # These begin alike, so SableCC has to put productions in line, as it has in Java's grammar.
    commands += [
        "{assignment} target dot exp semicolon {-> New statement.assignment(target.name, exp)}",
        "{labelled} label dot block {-> New statement.labelled(label.name, [block.statement])}",
    ]
    bar = "\n        | "
    return (
        "Helpers\n    any = [0..0xffff];\n    digit = ['0'..'9'];\n"
        f"    letter = ['a'..'z'] | ['A'..'Z']{letters};\nTokens\n{tokens}{TOKENS}"
        f"Productions\n    program = statement*;\n    statement = {bar.join(commands)};\n"
        f"{expressions}{PRODUCTIONS}Abstract Syntax Tree\n    program = statement*;\n"
        f"    statement = {bar.join(abstract)};\n    exp = {bar.join(nodes)};\n"
    )


def empty_folder() -> None:
    shutil.rmtree("generated", ignore_errors=True)
    Path("generated").mkdir()


def run(report: Report) -> None:
    report.table("Work", "Sarapatel", "SableCC", "Ratio", "Target")

    def row(work: str, rounds: int, ours: Command, theirs: Command, target: int) -> None:
        (our_time,), (their_time,) = best_times(10, ours), best_times(rounds, theirs)
        ratio = their_time / our_time
        verdict = report.verdict(f"at least {target}", ratio >= target)
        report.row(work, milliseconds(our_time), milliseconds(their_time), f"{ratio:.0f}", verdict)

    for sizes, has_javac in ((10, 44, 0), True), ((16, 150, 40), False):
        text = language(*sizes)
        grammar = save("language.sable", text)
        script = f"{' '.join(SABLECC)} -d generated {grammar.name}"
        script += " && javac generated/*/*.java" * has_javac
        rival = "SableCC and javac" if has_javac else "SableCC alone"
        work = f"`--check` of a grammar of {len(text.splitlines()):,} lines, against {rival}"
        theirs = Command("sh", "-c", script, before=empty_folder)
        row(work, 3 if has_javac else 1, Command(SARAPATEL, "--check", grammar), theirs, 100)

    build_peer()
    program = save("program.txt", many_routines(100_000))
    ours = Command(SARAPATEL, f"--lang={BENCH / 'peer/sarapatel.sable'}", "--check", program)
    work = "`--check` of 100,000 lines through a grammar; only SableCC's parser builds a tree"
    row(work, 5, ours, Command(*PEER, program), 20)
