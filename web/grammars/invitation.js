// The ways in to grammars: on the first screen, and among the examples.
import { button, html } from "../explorer/dom.js";
import { _, locale } from "../explorer/words.js";
import { item } from "../playground/dialogs.js";
import { chooseAndOpen } from "../playground/transfer.js";

/** @import { Files } from "../playground/files.js" */

/**
 * @param {Files} files
 * @returns {[string, () => void][]}
 */
function beginnings(files) {
  return [
    [_("New grammar"), () => files.add(STARTER[locale])],
    [_("Open a grammar…"), () => chooseAndOpen(files)],
  ];
}

/** @param {Files} files */
export function invitation(files) {
  return html(
    "div",
    { class: "invitation" },
    html("h2", {}, _("Bring your own grammar")),
    html(
      "p",
      {},
      _("This page checks any SableCC grammar, takes programs through it and grades it."),
    ),
    ...beginnings(files).map(([caption, act]) => button(caption, caption, act)),
  );
}

/** @param {Files} files */
export function grammarItems(files) {
  const fresh = beginnings(files).map(([caption, act]) => item(caption, act));
  fresh.forEach((each) => each.classList.add("fresh"));
  return [...fresh, ...SAMPLE_GRAMMARS.map((sample) => item(sample.name, () => files.add(sample)))];
}
