#!/usr/bin/env python3
"""The language server under a real editor, set up with the lines that the manual gives."""

import json
import re
import unittest

import harness

PROGRAM = """\
funcao: inteiro dobro(inteiro n) 2*n
>> procedimento: principal() comece
\timprima('ação 😀'); se (1 == 1) imprima(dobro(2));
termine
"""

# Each step uses the editor's own command, and waits for what a user would see.
SESSION = """
local seen = {}
local function text() return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\\n") end
local function await(condition) assert(vim.wait(60000, condition, 5), debug.traceback()) end
local function await_diagnostics(count)
  await(function() return #vim.diagnostic.get(0) == count end)
  return vim.diagnostic.get(0)[1]
end
local function edit_by(command, argument)
  local before = text()
  command(argument)
  await(function() return text() ~= before end)
end

local slip = await_diagnostics(1)
seen.slip = vim.fn.getline(slip.lnum + 1):sub(slip.col + 1, slip.end_col)
vim.ui.select = function(actions, _, choose) choose(actions[1]) end
vim.fn.search("==")
edit_by(vim.lsp.buf.code_action)
await_diagnostics(0)

vim.cmd("normal! A x << 1;")
seen.typed = await_diagnostics(1).code
vim.cmd("normal! Fxh")
vim.cmd("normal! D")
await_diagnostics(0)

vim.fn.search("dobro", "b")
edit_by(vim.lsp.buf.rename, "duplo")
vim.lsp.buf.definition()
await(function() return vim.fn.line(".") == 1 end)
seen.definition = vim.fn.col(".")

vim.lsp.buf.hover()
await(function() return #vim.api.nvim_list_wins() == 2 end)
seen.hover = vim.fn.getbufline(vim.fn.winbufnr(2), 1, "$")

edit_by(vim.lsp.buf.format or vim.lsp.buf.formatting)
vim.cmd("write")
vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
vim.cmd("quitall")
"""

RESULT = """\
funcao: inteiro duplo(inteiro n)
    2 * n
>> procedimento: principal()
comece
    imprima('ação 😀');
    se (1 = 1)
        imprima(duplo(2));
termine
"""


class Neovim(harness.TestCase):
    def test_a_session(self):
        harness.require("nvim")
        manual = (harness.ROOT / "docs/editors.md").read_text(encoding="utf-8")
        self.write("init.lua", re.search(r"```lua\n(.*?)```", manual, re.DOTALL)[1])
        self.write("session.lua", SESSION)
        path = self.write("meu programa.srptl", PROGRAM.replace("\n", "\r\n"))
        result = self.execute(
            "nvim", "--headless", "-u", "init.lua", path, "+so session.lua", "+cq"
        )
        self.assertEqual(result.status, 0, result.stderr)
        seen = json.loads((self.folder / "seen.json").read_bytes())
        self.assertIn("funcao duplo(inteiro n): inteiro", seen.pop("hover"))
        self.assertEqual(seen, {"slip": "==", "typed": "E0301", "definition": 17})
        self.assertEqual(path.read_bytes().decode(), RESULT.replace("\n", "\r\n"))


if __name__ == "__main__":
    unittest.main()
