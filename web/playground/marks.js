// What the page draws on the source: colours, and the places that a pane points at.
import { RangeSet, StateEffect, StateField } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

/** @import { Decoration, DecorationSet } from "@codemirror/view" */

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

export const marks = [colours, chosen, reached, renamed].map(({ field }) => field);
