// The view of the machine's code, under the source lines that it comes from.
import { lineSpans, textOf } from "./data.js";
import { html, inline, oneLine } from "./dom.js";
import { List } from "./list.js";
import { select } from "./selection.js";
import { overlaps } from "./spans.js";
import { _ } from "./words.js";

/** @typedef {{span: Span, cells: () => import("./dom.js").Child[]}} ListingRow */

/**
 * @param {Instruction[]} instructions
 * @returns {ListingRow[]}
 */
function listRows(instructions) {
  return instructions.flatMap(({ routine, line, op, operands }, index) => {
    const span = lineSpans[line - 1];
    const isFirst = op === "frame";
    const rows = [
      isFirst && (() => [inline("label rule", `${routine || _("(start)")}:`)]),
      index > 0 &&
        (isFirst || index === 1 || line !== instructions[index - 1].line) &&
        (() => [inline("comment", oneLine(`${line} | ${textOf(span).trim()}`, 200))]),
      () => [
        inline("position", String(index)),
        inline("kind keyword", op),
        oneLine(operands.join(", "), 200),
      ],
    ];
    return rows.flatMap((cells) => (cells ? [{ span, cells }] : []));
  });
}

/**
 * @param {Instruction[]} instructions
 * @returns {View}
 */
export function bytecodeView(instructions) {
  const element = html("div", { class: "bytecode" });
  const rows = listRows(instructions);
  const list = new List({
    name: _("Bytecode"),
    rows,
    cells: ({ cells }) => cells(),
    choose: ({ span }) => select({ span, origin: element }),
  });
  element.append(list.element);
  return {
    element,
    mark(span) {
      const isMarked = (/** @type {ListingRow} */ row) => overlaps(row.span, span);
      list.mark(rows.findIndex(isMarked), isMarked);
    },
  };
}
