// What the page draws on the source: colours, breakpoints, and the places that a pane points at.
import { RangeSet, StateEffect, StateField } from "@codemirror/state";
import { EditorView, GutterMarker, keymap, lineNumberMarkers, lineNumbers } from "@codemirror/view";

/**
 * A set of ranges that moves with the text, and that `set` replaces.
 * @template {import("@codemirror/state").RangeValue} Value
 * @param {(field: StateField<RangeSet<Value>>) => import("@codemirror/state").Extension} provide
 */
function layer(provide) {
  /** @type {import("@codemirror/state").StateEffectType<import("@codemirror/state").Range<Value>[]>} */
  const set = StateEffect.define();
  const field = StateField.define({
    create: () => /** @type {RangeSet<Value>} */ (RangeSet.empty),
    update(ranges, { effects, changes }) {
      const fresh = effects.find((effect) => effect.is(set));
      return fresh ? RangeSet.of(fresh.value, true) : ranges.map(changes);
    },
    provide,
  });
  return { set, field };
}

/** @param {StateField<import("@codemirror/view").DecorationSet>} field */
const decorate = (field) => EditorView.decorations.from(field);

export const colours = layer(decorate);
/** What is chosen in a stage. */
export const chosen = layer(decorate);
/** Where the program has paused or failed. */
export const reached = layer(decorate);

class Breakpoint extends GutterMarker {
  elementClass = "breakpoint";
}

const breakpoints = layer((/** @type {StateField<RangeSet<GutterMarker>>} */ field) =>
  lineNumberMarkers.from(field),
);

/** @param {import("@codemirror/state").EditorState} state */
export function breakpointLines(state) {
  const lines = new Set();
  for (const each = state.field(breakpoints.field).iter(); each.value; each.next()) {
    lines.add(state.doc.lineAt(each.from).number);
  }
  return /** @type {number[]} */ ([...lines]);
}

/**
 * @param {EditorView} view
 * @param {number} position
 */
export function toggleBreakpoint(view, position = view.state.selection.main.head) {
  const { doc } = view.state;
  const lines = new Set(breakpointLines(view.state));
  const { number } = doc.lineAt(position);
  if (!lines.delete(number)) {
    lines.add(number);
  }
  const markers = [...lines].map((line) => new Breakpoint().range(doc.line(line).from));
  view.dispatch({ effects: breakpoints.set.of(markers) });
  return true;
}

export const marks = [
  [colours, chosen, reached, breakpoints].map(({ field }) => field),
  lineNumbers({ domEventHandlers: { click: (view, line) => toggleBreakpoint(view, line.from) } }),
  keymap.of([{ key: "F9", run: toggleBreakpoint }]),
];
