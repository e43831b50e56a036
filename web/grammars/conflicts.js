// A grammar's conflicts, each with its example and the trees of its two readings.
import { button, html, inline, scroller } from "../explorer/dom.js";
import { Drawing } from "../explorer/drawing.js";
import { _ } from "../explorer/words.js";
import { lineButton, markGrammarLine } from "../playground/following.js";

/** @import { EditorView } from "@codemirror/view" */

/**
 * Above this node, the two trees are alike.
 * @param {ExampleNode} node
 * @returns {ExampleNode | undefined}
 */
const forkOf = (node) => (node.fork ? node : node.children.map(forkOf).find(Boolean));

/**
 * @param {ExampleNode} node
 * @param {Set<Branch>} all gets every node
 * @returns {Branch}
 */
function branchOf({ kind, label, name, text, line, children }, all) {
  const place = { span: { start: 0, end: 0 }, grammar_line: line };
  /** @type {Branch} */
  const leaf = { ...place, label: text || "ε", look: "leaf", children: [] };
  if (kind === "token") {
    return leaf;
  }
  /** @type {Branch} */
  const branch = {
    ...place,
    label: name ? `${label} {${name}}` : label,
    look: "rule",
    children: children.length > 0 ? children.map((child) => branchOf(child, all)) : [leaf],
  };
  all.add(branch);
  return branch;
}

/**
 * @param {Reading} reading
 * @param {string} token
 * @param {EditorView} view
 */
function drawReading({ action, before, after, line, tree }, token, view) {
  const verb = action === "shift" ? _("shift %s", token) : _("reduce before %s", token);
  const all = new Set();
  const drawing = new Drawing(verb, (node) => markGrammarLine(view, node.grammar_line));
  drawing.draw([branchOf(forkOf(tree) ?? tree, all)], all, []);
  const caption = html(
    "figcaption",
    {},
    inline(`verb ${action}`, verb),
    lineButton(view, line),
    html("code", {}, before, inline("dot", " • "), after),
  );
  return html("figure", {}, caption, drawing.element);
}

/**
 * @param {Diagnostic[]} diagnostics
 * @param {EditorView} view of the grammar
 * @param {(number: number) => void} showState
 */
export function conflictsView(diagnostics, view, showState) {
  const element = scroller("report conflicts", _("Conflicts"));
  for (const { message, notes = [], conflict } of diagnostics) {
    const { state, token, readings } = /** @type {Conflict} */ (conflict);
    const caption = _("See state %u of the automaton", state);
    element.append(
      html("h2", {}, `${_("Conflict:")} ${message}`),
      html("div", { class: "readings" }, ...readings.map((each) => drawReading(each, token, view))),
      ...notes.map((note) => html("p", {}, lineButton(view, note.line), " ", note.message)),
      html(
        "p",
        {},
        button(caption, caption, () => showState(state)),
      ),
    );
  }
  return element;
}
