// Format and Rename. The server works out the new text, and says why if it will not.
import { LSPPlugin } from "@codemirror/lsp-client";
import { Decoration, getDialog, showDialog } from "@codemirror/view";
import { _ } from "../explorer/words.js";
import { changesOf, offsetsOf } from "./analysis.js";
import { announceBriefly } from "./banner.js";
import { changeTo } from "./differences.js";
import { renamed } from "./marks.js";

/** @import * as protocol from "vscode-languageserver-protocol" */
/** @import { EditorView } from "@codemirror/view" */

/**
 * Puts a request about the text to the server. The answer is dropped if the text has changed since.
 * @template Answer
 * @param {EditorView} view
 * @param {string} method
 * @param {{offset?: number, newName?: string}} details
 * @param {(answer: Answer | null) => void} use
 */
async function request(view, method, { offset = 0, newName }, use) {
  const plugin = /** @type {LSPPlugin} */ (LSPPlugin.get(view));
  const { doc } = view.state;
  plugin.client.sync();
  try {
    const answer = await plugin.client.request(`textDocument/${method}`, {
      textDocument: { uri: plugin.uri },
      position: plugin.toPosition(offset),
      newName,
    });
    if (view.state.doc === doc) {
      use(/** @type {Answer | null} */ (answer));
    }
  } catch (refusal) {
    announceBriefly(_("Nothing was changed: %s.", Object(refusal).message));
  }
}

/**
 * @param {EditorView} view
 * @param {protocol.TextEdit[]} edits
 */
function applyEdits(view, edits) {
  const { state } = view;
  const text = state.changes(changesOf(state.doc, edits)).apply(state.doc).toString();
  view.dispatch(changeTo(state, text), { userEvent: "rewrite" });
}

/** @param {EditorView} view */
export function format(view) {
  request(view, "formatting", {}, (/** @type {protocol.TextEdit[] | null} */ edits) =>
    edits
      ? applyEdits(view, edits)
      : announceBriefly(_("The file cannot be formatted until its syntax errors are mended.")),
  );
}

/**
 * The name is marked, and the mark follows it, whatever happens to the cursor or the text.
 * @param {EditorView} view
 * @param {{from: number, to: number}} name
 */
async function askForNewName(view, { from, to }) {
  const value = view.state.sliceDoc(from, to);
  const mark = Decoration.mark({ class: "related" }).range(from, to);
  view.dispatch({ effects: renamed.set.of([mark]) });
  const openField = getDialog(view, "rename")?.dom.querySelector("input");
  if (openField) {
    openField.value = value;
    openField.select();
    return;
  }
  const { close, result } = showDialog(view, {
    class: "rename",
    label: _("New name"),
    input: { name: "name", value, autocapitalize: "off" },
    submitLabel: _("Rename"),
    focus: true,
  });
  const form = await result;
  const marked = view.state.field(renamed.field).iter();
  view.dispatch({ effects: [close, renamed.set.of([])] });
  if (form && marked.value) {
    const details = { offset: marked.from, newName: form.querySelector("input")?.value.trim() };
    request(view, "rename", details, (/** @type {protocol.WorkspaceEdit | null} */ edit) =>
      applyEdits(view, Object.values(edit?.changes ?? {}).flat()),
    );
  }
}

/** @param {EditorView} view */
export function rename(view) {
  const offset = view.state.selection.main.head;
  request(view, "prepareRename", { offset }, (/** @type {protocol.Range | null} */ range) => {
    if (range) {
      askForNewName(view, offsetsOf(view.state.doc, range));
    }
  });
}
