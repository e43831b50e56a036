// What the page draws on the source: colours, and the places that a pane points at.
import { RangeSet, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import { html } from "../explorer/dom.js";

/** @import { DecorationSet } from "@codemirror/view" */

/** A set of decorations that moves with the text, and that `set` replaces. */
function layer() {
  /** @type {import("@codemirror/state").StateEffectType<import("@codemirror/state").Range<Decoration>[]>} */
  const set = StateEffect.define();
  const field = StateField.define({
    create: () => /** @type {DecorationSet} */ (RangeSet.empty),
    update(ranges, { effects, changes }) {
      const fresh = effects.find((effect) => effect.is(set));
      return fresh ? RangeSet.of(fresh.value, true) : ranges.map(changes);
    },
    provide: (field) => EditorView.decorations.from(field),
  });
  return { set, field };
}

export const colours = layer();
/** What is chosen in a stage. */
export const chosen = layer();
/** Where the program has paused or failed. */
export const reached = layer();
/** The name whose new name is being asked for. */
export const renamed = layer();
/** What the grader has found. */
export const graded = layer();

export const marks = [colours, chosen, reached, renamed, graded].map(({ field }) => field);

class Note extends WidgetType {
  /**
   * @param {string} look
   * @param {string} message
   */
  constructor(look, message) {
    super();
    this.look = look;
    this.message = message;
  }

  toDOM() {
    return html("div", { class: `${this.look} fault-note` }, this.message);
  }
}

/**
 * A line in some look, with any message under it.
 * @param {import("@codemirror/state").Text} doc
 * @param {number} number
 * @param {string} look
 * @param {string} [message]
 */
export function lineMarks(doc, number, look, message) {
  const { from, to } = doc.line(Math.min(number, doc.lines));
  const line = Decoration.line({ class: look }).range(from);
  const note = Decoration.widget({ widget: new Note(look, message ?? ""), block: true, side: 1 });
  return message ? [line, note.range(to)] : [line];
}

/**
 * Gives a layer new marks, and brings the first into sight.
 * @param {EditorView} view
 * @param {ReturnType<typeof layer>} layer
 * @param {import("@codemirror/state").Range<Decoration>[]} ranges
 */
export function showMarks(view, { set }, ranges, yMargin = 60) {
  const reveal = ranges.slice(0, 1).map(({ from }) => EditorView.scrollIntoView(from, { yMargin }));
  view.dispatch({ effects: [set.of(ranges), ...reveal] });
}
