// Breakpoints. Each is held at the first character of its line's code, and so stays with that code
// through edits and formatting.
import { MapMode, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { GutterMarker, keymap, lineNumberMarkers, lineNumbers } from "@codemirror/view";

/** @import { EditorView } from "@codemirror/view" */

class Breakpoint extends GutterMarker {
  elementClass = "breakpoint";
}

/** @type {import("@codemirror/state").StateEffectType<number[]>} */
const setOffsets = StateEffect.define();
const offsets = StateField.define({
  create: () => /** @type {number[]} */ ([]),
  update: (old, { effects, changes }) =>
    effects.find((effect) => effect.is(setOffsets))?.value ??
    old.flatMap((offset) => changes.mapPos(offset, 1, MapMode.TrackDel) ?? []),
});

/** @param {import("@codemirror/state").EditorState} state */
export function breakpointLines(state) {
  return [...new Set(state.field(offsets).map((offset) => state.doc.lineAt(offset).number))];
}

/**
 * @param {EditorView} view
 * @param {number[]} numbers
 */
function setBreakpointLines(view, numbers) {
  const lines = numbers.map((number) => view.state.doc.line(number));
  const starts = lines.map(({ from, text }) => from + text.search(/\S|$/));
  view.dispatch({ effects: setOffsets.of(starts) });
}

/** @param {EditorView} view */
export function toggleBreakpoint(view, offset = view.state.selection.main.head) {
  const lines = new Set(breakpointLines(view.state));
  const { number } = view.state.doc.lineAt(offset);
  if (!lines.delete(number)) {
    lines.add(number);
  }
  setBreakpointLines(view, [...lines]);
  return true;
}

/**
 * Moves each breakpoint down to a line where a statement begins. One with none below it is cleared.
 * @param {EditorView} view
 * @param {number[]} statementLines in order
 */
export function moveBreakpoints(view, statementLines) {
  const lines = breakpointLines(view.state);
  const moved = lines.flatMap((line) => statementLines.find((each) => each >= line) ?? []);
  if (String(moved) !== String(lines)) {
    setBreakpointLines(view, moved);
  }
}

export const breakpoints = [
  offsets,
  lineNumberMarkers.compute([offsets, "doc"], (state) => {
    const starts = breakpointLines(state).map((number) => state.doc.line(number).from);
    return RangeSet.of(
      starts.map((start) => new Breakpoint().range(start)),
      true,
    );
  }),
  lineNumbers({ domEventHandlers: { click: (view, line) => toggleBreakpoint(view, line.from) } }),
  keymap.of([{ key: "F9", run: toggleBreakpoint }]),
];
