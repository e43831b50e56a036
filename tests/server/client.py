"""An editor's side of the protocol, as far as the tests need it."""

import itertools
import json
import re
import threading

import harness

CURSOR = "‸"
CAPABLE = {
    "textDocument": {
        "hover": {"contentFormat": ["markdown", "plaintext"]},
        "publishDiagnostics": {"relatedInformation": True},
        "documentSymbol": {"hierarchicalDocumentSymbolSupport": True},
        "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}},
        "rename": {"prepareSupport": True},
    }
}
LINE_END = re.compile(r"\r\n|\r|\n")


def framed(content):
    data = content if isinstance(content, bytes) else json.dumps(content).encode()
    return b"Content-Length: %d\r\n\r\n%s" % (len(data), data)


def position_of(text, offset):
    lines = LINE_END.split(text[:offset])
    width = len(lines[-1].encode("utf-16-le", "surrogatepass")) // 2
    return {"line": len(lines) - 1, "character": width}


def offset_of(text, position):
    start = [0, *(match.end() for match in LINE_END.finditer(text))][position["line"]]
    units = text[start:].encode("utf-16-le", "surrogatepass")[: 2 * position["character"]]
    return start + len(units.decode("utf-16-le", "surrogatepass"))


class Refused(Exception):
    def __init__(self, code, message):
        super().__init__(message)
        self.code = code


class ServerTest(harness.TestCase):
    """Has one file open at a time: `text`, with the cursor where CURSOR was written."""

    server = None

    def launch(self, *options, **environment):
        self.server = self.start(harness.executable(), "--lsp", *options, env=environment)
        self.ids = itertools.count(1)
        watchdog = threading.Timer(harness.TIMEOUT, self.server.kill)
        watchdog.start()
        self.addCleanup(watchdog.cancel)
        self.addCleanup(self.finish, self.server)

    def finish(self, server):
        _, complaints = server.communicate()
        self.assertEqual((server.returncode in (0, 1), complaints), (True, b""))

    def initialize(self, capabilities=CAPABLE, **params):
        if not self.server:
            self.launch()
        result = self.request("initialize", capabilities=capabilities, **params)
        self.notify("initialized")
        return result

    def send(self, data):
        self.server.stdin.write(data)
        self.server.stdin.flush()

    def receive(self):
        header = self.server.stdout.readline() + self.server.stdout.readline()
        length = re.fullmatch(rb"Content-Length: (\d+)\r\n\r\n", header)[1]
        message = json.loads(self.server.stdout.read(int(length)))
        self.assertEqual(message["jsonrpc"], "2.0")
        return message

    def notify(self, method, **params):
        self.send(framed({"jsonrpc": "2.0", "method": method, "params": params}))

    def request(self, method, **params):
        number = next(self.ids)
        self.send(framed({"jsonrpc": "2.0", "id": number, "method": method, "params": params}))
        response = self.receive()
        self.assertEqual(response["id"], number)
        if "error" in response:
            raise Refused(**response["error"])
        return response["result"]

    def open(self, name, text, language=""):
        """Returns the diagnostics, as `change` does."""
        if not self.server:
            self.initialize()
        self.uri, self.cursor = f"file:///{name}", max(text.find(CURSOR), 0)
        self.text = text.replace(CURSOR, "")
        item = {"uri": self.uri, "languageId": language, "version": 1, "text": self.text}
        self.notify("textDocument/didOpen", textDocument=item)
        return self.receive()["params"]["diagnostics"]

    def change(self, *replacements):
        """Each is a start, an end and the text to put between them."""
        changes = []
        for start, end, text in replacements:
            span = {"start": position_of(self.text, start), "end": position_of(self.text, end)}
            changes.append({"range": span, "text": text})
            self.text = self.text[:start] + text + self.text[end:]
        document = {"uri": self.uri, "version": 2}
        self.notify("textDocument/didChange", textDocument=document, contentChanges=changes)
        return self.receive()["params"]["diagnostics"]

    def ask(self, feature, **params):
        here = position_of(self.text, self.cursor)
        params = {"position": here, "range": {"start": here, "end": here}, **params}
        return self.request(f"textDocument/{feature}", textDocument={"uri": self.uri}, **params)

    def offsets(self, span):
        return offset_of(self.text, span["start"]), offset_of(self.text, span["end"])

    def text_in(self, span):
        return self.text[slice(*self.offsets(span))]

    def edited(self, edits):
        """The text after a list of TextEdit, or after a WorkspaceEdit."""
        text = self.text
        for edit in reversed(edits["changes"][self.uri] if "changes" in edits else edits):
            start, end = self.offsets(edit["range"])
            text = text[:start] + edit["newText"] + text[end:]
        return text

    def marked(self, places):
        """The text with each place between ‹ and ›."""
        return self.edited(
            [{**each, "newText": f"‹{self.text_in(each['range'])}›"} for each in places]
        )

    def completions(self):
        return {item["label"] for item in self.ask("completion")}

    def semantic_tokens(self):
        """Each token's offset, text, type and modifiers, the last two as numbers."""
        numbers = self.ask("semanticTokens/full")["data"]
        starts = [0, *(match.end() for match in LINE_END.finditer(self.text))]
        line = character = 0
        for index in range(0, len(numbers), 5):
            lines, characters, length, kind, modifiers = numbers[index : index + 5]
            line, character = line + lines, characters + character * (lines == 0)
            text = self.text[starts[line] :][: character + length]
            start, end = (
                offset_of(text, {"line": 0, "character": each})
                for each in (character, character + length)
            )
            yield starts[line] + start, text[start:end], kind, modifiers
