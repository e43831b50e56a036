#!/usr/bin/env python3
"""The session, the framing, bad messages, and keeping the text in step with the editor."""

import random
import unittest

from client import Refused, ServerTest, framed

PARSE_ERROR, INVALID_REQUEST, NO_METHOD, INVALID_PARAMS = -32700, -32600, -32601, -32602
NOT_INITIALIZED = -32002
UNDECLARED = "proc p() { x = 1; }\nfun int main() { }\n"


class ProtocolTest(ServerTest):
    def assert_refused(self, code, method, **params):
        with self.assertRaises(Refused) as caught:
            self.request(method, **params)
        self.assertEqual(caught.exception.code, code)

    def assert_goes_on(self):
        self.assertEqual([each["code"] for each in self.open("a.sft", UNDECLARED)], ["E0301"])


class Session(ProtocolTest):
    def test_in_order(self):
        self.launch()
        self.notify("textDocument/didOpen", textDocument={"uri": "a", "text": ""})
        self.assert_refused(NOT_INITIALIZED, "shutdown")
        self.assertEqual(self.initialize()["capabilities"]["positionEncoding"], "utf-16")
        self.assert_refused(INVALID_REQUEST, "initialize")
        self.assertIsNone(self.request("shutdown"))
        self.assert_refused(INVALID_REQUEST, "textDocument/hover")
        self.notify("exit")
        self.assertEqual(self.server.wait(), 0)

    def test_exit_without_shutdown(self):
        self.initialize()
        self.notify("exit")
        self.assertEqual(self.server.wait(), 1)

    def test_input_that_ends_in_a_message(self):
        result = self.sarapatel("--lsp", stdin="Content-Length: 99999999999\r\n\r\n{")
        self.assertEqual((result.status, result.stdout, result.stderr), (1, "", ""))

    def test_it_takes_no_file_or_stage(self):
        for word in "a.srptl", "--check", "--output=a":
            self.assertEqual(self.sarapatel("--lsp", word).status, 2)

    def test_the_locale_is_the_clients_or_else_the_environments(self):
        for environment, params, expected in [
            ("en", {"locale": "pt-BR"}, "declarad"),
            ("pt_BR", {"locale": "en-US"}, "not declared"),
            ("pt_BR", {}, "declarad"),
        ]:
            self.launch(LANGUAGE=environment)
            self.initialize(**params)
            self.assertIn(expected, self.open("a.sft", UNDECLARED)[0]["message"].split("\n")[0])

    def test_the_language(self):
        softy = "fun int main() { }"
        self.assertEqual(self.open("a.sft", softy, "sarapatel"), [])
        self.assertEqual(self.open("Untitled-1", softy, "softy"), [])
        self.assertIn("it parses as Softy", str(self.open("Untitled-1", softy)))
        self.assertNotIn("was read as", str(self.open("a.srptl", softy)))
        self.launch("--lang=softy")
        self.initialize()
        self.assertEqual(self.open("a.alb", softy), [])


class BadMessages(ProtocolTest):
    def setUp(self):
        super().setUp()
        self.initialize()

    def test_each_gets_its_error(self):
        for data, code, number in [
            (framed(b"{"), PARSE_ERROR, None),
            (framed(b"{} x"), PARSE_ERROR, None),
            (framed(b'"\\'), PARSE_ERROR, None),
            (framed(b"\xff\0"), PARSE_ERROR, None),
            (framed(b"[" * 100_000), PARSE_ERROR, None),
            (framed(b""), PARSE_ERROR, None),
            (b"Content-Length: -1\r\n\r\n", PARSE_ERROR, None),
            (b"Content-Type: x\r\n\r\n" + b"{}" * 5000, PARSE_ERROR, None),
            (b'Content-Length: 2\r\n\r\n{"too": "long"}', PARSE_ERROR, None),
            (framed(b" " * (33 << 20)), INVALID_REQUEST, None),
            (framed([]), INVALID_REQUEST, None),
            (framed({"id": 1, "method": "shutdown"}), INVALID_REQUEST, 1),
            (framed({"jsonrpc": "2.0", "id": "é", "method": 1}), INVALID_REQUEST, "é"),
            (framed({"jsonrpc": "2.0", "id": [], "method": "shutdown"}), INVALID_REQUEST, None),
            (framed({"jsonrpc": "2.0", "id": 0, "method": "$/what"}), NO_METHOD, 0),
        ]:
            with self.subTest(data[:60]):
                self.send(data)
                response = self.receive()
                self.assertEqual((response["error"]["code"], response["id"]), (code, number))
                self.assert_goes_on()

    def test_wrong_parameters(self):
        self.assert_goes_on()
        here, document = {"line": 0, "character": 0}, {"uri": self.uri}
        for feature, params in [
            ("hover", {}),
            ("hover", {"textDocument": {"uri": "file:///closed"}, "position": here}),
            ("hover", {"textDocument": document, "position": {"line": -1, "character": 0}}),
            ("hover", {"textDocument": document, "position": [0, 0]}),
            ("codeAction", {"textDocument": document, "range": {"start": here}}),
            ("rename", {"textDocument": document, "position": here, "newName": 1}),
        ]:
            self.assert_refused(INVALID_PARAMS, f"textDocument/{feature}", **params)

    def test_what_needs_no_answer_gets_none(self):
        self.notify("$/cancelRequest", id=1)
        self.notify("workspace/unheardOf")
        self.send(framed({"jsonrpc": "2.0", "id": 1, "result": None}))
        self.assert_goes_on()

    def test_other_headers_and_pieces(self):
        message = framed({"jsonrpc": "2.0", "id": 7, "method": "shutdown"}).lower()
        for byte in b"Content-Type: application/vscode-jsonrpc; charset=utf-8\r\n" + message:
            self.send(bytes([byte]))
        self.assertEqual(self.receive(), {"jsonrpc": "2.0", "id": 7, "result": None})

    def test_a_lost_change_closes_the_document(self):
        self.assert_goes_on()
        document = {"uri": self.uri}
        self.notify("textDocument/didChange", textDocument=document, contentChanges=[{}])
        self.assertEqual(self.receive()["params"]["diagnostics"], [])
        self.assertEqual(self.receive()["method"], "window/logMessage")
        self.assert_refused(INVALID_PARAMS, "textDocument/formatting", textDocument=document)


class Text(ProtocolTest):
    def test_positions_count_utf16_units(self):
        for odd in "ação", "😀𝄞", "\t", "\0", "\ud83d", "\udc00\ud83d", "\\\\u0000":
            for line_end in "\n", "\r\n", "\r":
                text = f'// {odd}\nfun int main() {{\n\tprint("%s%d", "{odd}", ‸x); }}'
                diagnostic = self.open("a.sft", text.replace("\n", line_end))[-1]
                self.assertEqual(self.offsets(diagnostic["range"]), (self.cursor, self.cursor + 1))

    def test_a_position_past_the_end_is_the_end(self):
        self.open("a.sft", "int first\n, last")
        for line, name in (0, "first"), (2**31 - 1, "last"):
            found = self.ask("hover", position={"line": line, "character": 99})
            self.assertEqual(self.text_in(found["range"]), name)

    def test_random_edits_leave_the_same_text_as_the_editors(self):
        chance = random.Random(1)
        pieces = ["é", "😀", "\r\n", "\n", "\t", " x ", '"', "//", "{", "}", "int ", ";", ""]
        self.open("a.sft", UNDECLARED)
        for _ in range(300):
            places = [n for n in range(len(self.text) + 1) if self.text[n - 1 : n] != "\r"]
            start = chance.randrange(len(places))
            end = min(start + chance.randrange(2), len(places) - 1)
            diagnostics = self.change(
                (places[start], places[end], chance.choice(pieces)), (0, 0, chance.choice(pieces))
            )
        tokens = list(self.semantic_tokens())
        self.assertEqual(self.open("a.sft", self.text), diagnostics)
        self.assertEqual(list(self.semantic_tokens()), tokens)

    def test_a_whole_new_text_and_closing(self):
        self.assert_goes_on()
        document = {"uri": self.uri, "version": 9}
        changes = [{"text": "fun int main() { }"}]
        self.notify("textDocument/didChange", textDocument=document, contentChanges=changes)
        self.assertEqual(self.receive()["params"], {**document, "diagnostics": []})
        self.notify("textDocument/didClose", textDocument=document)
        self.assertEqual(self.receive()["params"], {"uri": self.uri, "diagnostics": []})


if __name__ == "__main__":
    unittest.main()
