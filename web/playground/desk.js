// The desk check, as a table.
import { html } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";

const DEEPEST_INDENT = 8;

/** @param {DeskRow} row */
function stepOf({ kind, text, routine, depth }) {
  const words = {
    statement: text,
    resumed: `... ${text}`,
    call: _("call of %s", routine),
    return: _("return from %s", routine),
  };
  return " ".repeat(Math.max(0, Math.min(depth - 1, DEEPEST_INDENT))) + words[kind];
}

/**
 * @param {DeskRow} row
 * @param {string[]} columns
 */
function cellsOf(row, columns) {
  const values = columns.map((name, index) => {
    const change = row.changes.find(({ column }) => column === index);
    return change ? (change.value ?? "?") || "''" : "";
  });
  return [String(row.line), stepOf(row), row.value ?? "", ...values, row.read, row.printed];
}

/**
 * Draws it in `pane`, with the latest change in sight.
 * @param {HTMLElement} pane
 * @param {DeskCheck} deskCheck
 */
export function showDeskCheck(pane, { columns, rows, isTableFull }) {
  const titles = [_("line"), _("step"), _("result"), ...columns, _("read"), _("printed")];
  const body = rows.map((row) => cellsOf(row, columns));
  const isUsed = titles.map((title, index) => body.some((cells) => cells[index]));
  const line = (/** @type {"th" | "td"} */ tag, /** @type {string[]} */ cells) =>
    html(
      "tr",
      {},
      ...cells.map(
        (cell, i) => isUsed[i] && html(tag, {}, html("div", {}, cell.replaceAll("\n", "\\n"))),
      ),
    );
  pane.replaceChildren(
    html(
      "table",
      {},
      html("thead", {}, line("th", titles)),
      html("tbody", {}, ...body.map((cells) => line("td", cells))),
    ),
    isTableFull ? html("p", { class: "notice" }, _("The table is full; the run goes on.")) : "",
  );
  const latest = [...pane.querySelectorAll("td:nth-child(n + 3) > :not(:empty)")].at(-1);
  latest?.parentElement?.scrollIntoView({ block: "nearest", inline: "nearest" });
  pane.scrollTop = pane.scrollHeight;
  // Where there is no room for both, what was just done matters more than what is next.
  pane.querySelector("tbody tr:nth-last-child(2)")?.scrollIntoView({ block: "nearest" });
}
