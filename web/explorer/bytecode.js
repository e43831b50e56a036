// The view of the machine's code, under the source lines that it comes from.
import { lineSpans, textOf } from "./data.js";
import { inline, oneLine } from "./dom.js";
import { listView } from "./list.js";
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
  const rows = listRows(instructions);
  return listView("bytecode", { name: _("Bytecode"), rows, cells: ({ cells }) => cells() });
}
