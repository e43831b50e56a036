"""Reads what a golden program expects from its own line comments, a directive to a comment.

    out: TEXT                        a line of standard output
    in: TEXT                         a line of standard input
    error: E0301 at 11: some text    an error on this line; the column and the text are optional
    warning: W0501 at 11: some text  likewise
    note: at 5: some text            a note on this line
    fault: some text                 the runtime error is on this line
    flags: --tokens                  options for the compiler
    args: 1 2                        arguments for the program
    status: 3                        the exit status

`error+1:` and `error-1:` speak of the line below and the line above; so for the next three.
"""

import difflib
import re
import shlex
from dataclasses import dataclass, field

SEVERITIES = {"error": "error", "warning": "warning", "note": "note", "fault": "runtime error"}
DIRECTIVES = [*SEVERITIES, "out", "in", "flags", "args", "status"]
LOOKALIKES = [*DIRECTIVES, "output", "stdout", "input", "stdin", "warn", "exit"]


class Malformed(Exception):
    pass


@dataclass(frozen=True)
class Message:
    """A diagnostic. In an expected one, a column of None and an empty text match anything."""

    severity: str
    line: int
    column: int | None
    code: str | None
    text: str

    def matches(self, actual):
        return (
            (self.severity, self.line, self.code) == (actual.severity, actual.line, actual.code)
            and self.column in (None, actual.column)
            and self.text in actual.text
        )

    def __str__(self):
        place = f"{self.line}:{self.column}" if self.column else f"line {self.line}"
        return " ".join(filter(None, [f"{self.severity} at {place}:", self.code, self.text]))


@dataclass
class Expectations:
    stdout: str | None = None
    stdin: str = ""
    messages: list = field(default_factory=list)
    flags: list = field(default_factory=list)
    args: list = field(default_factory=list)
    status: int | None = None

    def has(self, severity):
        return any(message.severity == severity for message in self.messages)

    def is_empty(self):
        return self.stdout is None and self.status is None and not self.messages


def read_expectations(source, comment):
    """`comment` is the language's line comment mark. Raises Malformed."""
    expected = Expectations()
    for number, line in enumerate(re.split(r"\r\n?|\n", source), 1):
        try:
            for name, offset, value in directives_in(line, comment):
                if name in SEVERITIES:
                    expected.messages.append(read_message(name, number + offset, value.strip()))
                elif offset:
                    raise ValueError(f"'{name}' takes no line offset")
                else:
                    read_setting(expected, name, value)
        except ValueError as problem:
            raise Malformed(f"line {number}: {problem}") from None
    return expected


def directives_in(line, comment):
    """Yields (name, line offset, value). A word that is nearly a directive is a slip, not prose."""
    mark = re.escape(comment)
    if re.search(rf"{mark} *(error|warning)([+-]\d+)? +[EW]\d", line):
        raise ValueError("a ':' must follow the directive")
    heads = [
        head
        for head in re.finditer(rf"{mark} *([A-Za-z]+)( *[+-] *\d*)?( *): ?", line)
        if difflib.get_close_matches(head[1].lower(), LOOKALIKES, cutoff=0.8)
    ]
    for head, following in zip(heads, [*heads[1:], None]):
        if head[1] not in DIRECTIVES or head[3]:
            raise ValueError(f"'{head[0].strip()}' is not a directive")
        value = line[head.end() : following.start()].rstrip() if following else line[head.end() :]
        yield head[1], int(head[2] or 0), value


def read_message(name, line, value):
    if name in ("error", "warning"):
        pattern = r"(?P<code>[EW]\d{4})(?: at (?P<column>\d+))?(?:: (?P<text>.+))?"
    else:
        pattern = r"(?:at (?P<column>\d+)(?:: |$))?(?P<text>(?!at \d).+)?"
    match = re.fullmatch(pattern, value)
    if not match:
        raise ValueError(f"cannot read '{name}: {value}'")
    column = int(match["column"]) if match["column"] else None
    code = match.groupdict().get("code")
    return Message(SEVERITIES[name], line, column, code, match["text"] or "")


def read_setting(expected, name, value):
    if name == "out":
        expected.stdout = value if expected.stdout is None else f"{expected.stdout}\n{value}"
    elif name == "in":
        expected.stdin += value + "\n"
    elif name == "status":
        expected.status = int(value)
    else:
        getattr(expected, name).extend(shlex.split(value))
