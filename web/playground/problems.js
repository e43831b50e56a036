// Errors and warnings: underlined in the source, and listed under it with their fixes.
import { setDiagnostics } from "@codemirror/lint";
import { button, html, inline } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";
import { Compiler } from "./compiler.js";
import { dialog } from "./dialogs.js";

/** @import { EditorView } from "@codemirror/view" */

// The codes in support/codes/conflicts.def.
const CONFLICT = /^E09(01|1\d)$/;

/** @param {string} code */
async function explain(code) {
  const compiler = new Compiler();
  const { text } = await compiler.ask("explain", { code });
  compiler.end();
  const element = dialog(code, "notices", html("pre", { tabindex: 0 }, text));
  element.addEventListener("close", () => element.remove());
  element.showModal();
}

/** @param {string} code */
function codeButton(code) {
  const element = button(code, _("Explain %s, with an example", code), () => explain(code));
  element.className = "link";
  return element;
}

/**
 * @param {EditorView} view
 * @param {import("./analysis.js").Problem} problem
 * @param {(() => void) | undefined} showConflicts
 */
function describe(view, { from, severity, message, code, explanation, fix }, showConflicts) {
  const { doc } = view.state;
  // The list is a moment behind the keys, and its places are those of the text that it was made for.
  const apply = (/** @type {import("@codemirror/state").TransactionSpec} */ spec) => () => {
    if (view.state.doc === doc) {
      view.dispatch({ ...spec, scrollIntoView: true });
      view.focus();
    }
  };
  const place = _("Line %u", doc.lineAt(from).number);
  const kind = { error: _("error"), warning: _("warning"), info: _("note") }[severity];
  // A conflict's notes and trees are better drawn than listed.
  const isConflict = showConflicts && CONFLICT.test(code);
  const more = [code && codeButton(code), !isConflict && explanation && ` · ${explanation}`];
  const text = isConflict ? message.split("\n")[0] : message;
  return html(
    "li",
    { class: `problem ${severity}` },
    button(place, place, apply({ selection: { anchor: from } })),
    html("p", {}, html("strong", {}, `${kind}: `), text, inline("explanation", ...more)),
    isConflict && button(_("Show the conflict"), _("Show the conflict"), showConflicts),
    fix && button(fix.title, fix.title, apply({ changes: fix.changes })),
  );
}

export class ProblemList {
  element = html("ul", { class: "problems", "aria-label": _("Problems") });
  #showConflicts;

  /** @param {() => void} [showConflicts] */
  constructor(showConflicts) {
    this.#showConflicts = showConflicts;
  }

  /**
   * @param {EditorView} view
   * @param {import("./analysis.js").Problem[]} problems
   */
  show(view, problems) {
    view.dispatch(setDiagnostics(view.state, problems));
    this.element.replaceChildren(
      ...problems.map((problem) => describe(view, problem, this.#showConflicts)),
    );
  }
}
