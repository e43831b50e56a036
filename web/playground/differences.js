// A whole new text, from the formatter or another tab, as the few changes that lead to it. The
// selection, the scroll and the breakpoints then stay where they were.
import { diff } from "@codemirror/merge";
import { EditorSelection } from "@codemirror/state";

// After this, the rest of the comparison is coarse.
const PATIENCE_MS = 500;

/**
 * @param {import("@codemirror/state").EditorState} state
 * @param {string} text
 * @returns {import("@codemirror/state").TransactionSpec}
 */
export function changeTo(state, text) {
  const changes = state.changes(
    diff(state.doc.toString(), text, { timeout: PATIENCE_MS }).map((change) => ({
      from: change.fromA,
      to: change.toA,
      insert: text.slice(change.fromB, change.toB),
    })),
  );
  // The next key replaces what is selected, so that must be what the user chose.
  const before = state.selection.main;
  const after = before.map(changes);
  const isIntact = text.slice(after.from, after.to) === state.sliceDoc(before.from, before.to);
  return { changes, selection: isIntact ? after : EditorSelection.cursor(after.to) };
}
