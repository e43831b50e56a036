"""The language server: the wait from an edit to its diagnostics, and its memory over many edits."""

import json
import re
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

from measure import SARAPATEL, Report, milliseconds, save
from programs import many_routines

ERRORS = 10
EDITS = 10_000
ROUND = 100  # edits, between two runs of --check
SLIPS = [("indice + 1;", "indice + 1"), ("soma + fator", "soma + fatr"), ("(b = 0)", "(b == 0)")]


def with_errors(text: str) -> str:
    """Spreads syntax errors and undeclared names over the program."""
    routines = text.split("-- rotina")
    for number in range(ERRORS):
        index = 1 + number * (len(routines) - 1) // ERRORS
        routines[index] = routines[index].replace(*SLIPS[number % len(SLIPS)])
    return "-- rotina".join(routines)


class Editor:
    def __init__(self, server: subprocess.Popen[bytes], path: Path) -> None:
        assert server.stdin and server.stdout
        self.input, self.output, self.pid = server.stdin, server.stdout, server.pid
        self.document = {"uri": path.as_uri(), "version": 1}
        self.exchange({"id": 1, "method": "initialize", "params": {"capabilities": {}}})
        item = dict(self.document, languageId="sarapatel", text=path.read_text("utf-8"))
        self.exchange({"method": "textDocument/didOpen", "params": {"textDocument": item}})

    def exchange(self, message: dict[str, Any]) -> tuple[float, Any]:
        """The answer, and the seconds until its last byte came."""
        content = json.dumps({"jsonrpc": "2.0", **message}).encode()
        start = time.perf_counter()
        self.input.write(b"Content-Length: %d\r\n\r\n%s" % (len(content), content))
        self.input.flush()
        length = int(self.output.readline().split()[1])
        answer = self.output.read(len("\r\n") + length)
        return time.perf_counter() - start, json.loads(answer)

    def edit(self, number: int) -> float:
        """Types a space in the middle of the file, or takes it back."""
        start, end = ({"line": 500, "character": each} for each in (0, number % 2))
        change = {"range": {"start": start, "end": end}, "text": "" if number % 2 else " "}
        params = {"textDocument": self.document, "contentChanges": [change]}
        seconds, answer = self.exchange({"method": "textDocument/didChange", "params": params})
        if len(answer["params"]["diagnostics"]) != ERRORS:
            sys.exit(f"the server does not find {ERRORS} errors")
        return seconds

    def complete(self) -> None:
        params = {"textDocument": self.document, "position": {"line": 500, "character": 0}}
        self.exchange({"id": 2, "method": "textDocument/completion", "params": params})

    def megabytes(self) -> float:
        status = Path(f"/proc/{self.pid}/status").read_text()
        return int(re.findall(r"VmRSS:\s*(\d+)", status)[0]) * 1024 / 1e6


def check_seconds(path: Path) -> float:
    start = time.perf_counter()
    subprocess.run([SARAPATEL, "--check", path], stderr=subprocess.DEVNULL)
    return time.perf_counter() - start


def run(report: Report) -> None:
    path = save("edited.srptl", with_errors(many_routines(1000)))
    edits, checks, sizes = [], [], []
    pipe = subprocess.PIPE
    with subprocess.Popen([SARAPATEL, "--lsp"], stdin=pipe, stdout=pipe) as server:
        editor = Editor(server, path)
        for _ in range(EDITS // ROUND):
            edits += [editor.edit(number) for number in range(ROUND)]
            editor.complete()
            checks.append(check_seconds(path))
            sizes.append(editor.megabytes())

    ours, theirs = statistics.median(edits), statistics.median(checks)
    early, late = sizes[len(sizes) // 10 - 1], sizes[-1]
    report.table("Work", "The server", "Against", "Its figure", "Ratio", "Target")
    report.row(
        "From an edit to its diagnostics",
        milliseconds(ours),
        "a `--check` process",
        milliseconds(theirs),
        f"{ours / theirs:.2f}",
        report.verdict("at most 1", ours <= theirs),
    )
    report.row(
        f"Memory after {EDITS:,} edits",
        f"{late:.1f} MB",
        f"after {EDITS // 10:,}",
        f"{early:.1f} MB",
        f"{late / early:.2f}",
        report.verdict("under 1.05", late < 1.05 * early),
    )
