// Dialogs, and the buttons in them.
import { button, html } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";

/**
 * @param {string} title
 * @param {string} look
 * @param {Node[]} contents
 */
export function dialog(title, look, ...contents) {
  const close = button("×", _("Close"), () => element.close());
  const heading = html("div", { class: "heading" }, html("h2", {}, title), close);
  const element = html("dialog", { class: look, "aria-label": title });
  element.append(html("div", {}, heading, ...contents));
  // Only the backdrop is the dialog itself.
  element.addEventListener("click", ({ target }) => target === element && element.close());
  document.body.append(element);
  return element;
}

/**
 * A button that closes its dialog, and then acts.
 * @param {string} caption
 * @param {() => unknown} act
 */
export function item(caption, act, keys = "") {
  const element = button(caption, caption, () => {
    element.closest("dialog")?.close();
    act();
  });
  element.dataset.keys = keys;
  element.className = "item";
  return element;
}
