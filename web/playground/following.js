// Between an editor and the stages of its text: from the cursor to a span, and from a choice to marks.
import { Decoration } from "@codemirror/view";
import { program, textOf, tokenSpans } from "../explorer/data.js";
import { button } from "../explorer/dom.js";
import { indexAt, isEmpty } from "../explorer/spans.js";
import { _ } from "../explorer/words.js";
import { chosen, lineMarks, showMarks } from "./marks.js";

/** @import { EditorView } from "@codemirror/view" */

// The explorer counts characters, and the editor UTF-16 units.
export const unitsUpTo = (/** @type {number} */ end) => textOf({ start: 0, end }).length;
const charactersUpTo = (/** @type {number} */ end) => [...program.source.slice(0, end)].length;

/**
 * What is selected, or else the token at the cursor.
 * @param {EditorView} view
 */
export function spanAtCursor({ state }) {
  const { from, to } = state.selection.main;
  const span = { start: charactersUpTo(from), end: charactersUpTo(to) };
  const index = indexAt(tokenSpans, span.start);
  const { number } = state.doc.lineAt(from);
  // At the end of a line, the token before the cursor is the one in mind.
  const token = tokenSpans[program.tokens[index]?.line === number ? index : index - 1];
  return isEmpty(span) && token ? token : span;
}

/**
 * @param {EditorView} view
 * @param {import("../explorer/selection.js").Choice | undefined} choice
 */
export function markChoice(view, choice) {
  const paint = (/** @type {Span | undefined} */ part, /** @type {string} */ look) =>
    part && !isEmpty(part) && choice?.origin !== view.dom
      ? [Decoration.mark({ class: look }).range(unitsUpTo(part.start), unitsUpTo(part.end))]
      : [];
  showMarks(
    view,
    chosen,
    [...paint(choice?.related, "related"), ...paint(choice?.span, "marked")],
    5,
  );
}

/**
 * @param {EditorView} view of a grammar
 * @param {number | undefined} line
 */
export function markGrammarLine(view, line) {
  showMarks(view, chosen, line ? lineMarks(view.state.doc, line, "marked-line") : []);
}

/**
 * @param {EditorView} view of a grammar
 * @param {number} line
 */
export function lineButton(view, line) {
  const element = button(_("Line %u", line), _("Line %u", line), () => markGrammarLine(view, line));
  element.className = "line-button";
  return element;
}
