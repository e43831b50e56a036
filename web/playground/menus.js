// The header, and the dialogs that it opens.
import { button, html, icon } from "../explorer/dom.js";
import { applySettings } from "../explorer/settings.js";
import { _, locale } from "../explorer/words.js";
import { toggleBreakpoint } from "./breakpoints.js";
import { format, rename } from "./rewrites.js";
import { chooseFiles, saveAllFiles, saveFile, share } from "./transfer.js";

/** @import { Files } from "./files.js" */

const BARS = "M2.5 4h11M2.5 8h11M2.5 12h11";

/**
 * @param {string} title
 * @param {string} look
 * @param {Node[]} contents
 */
function dialog(title, look, ...contents) {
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
function item(caption, act, keys = "") {
  const element = button(caption, caption, () => {
    element.closest("dialog")?.close();
    act();
  });
  element.dataset.keys = keys;
  element.className = "item";
  return element;
}

/**
 * @param {Files} files
 * @param {import("@codemirror/view").EditorView} view
 */
function examplesDialog(files, view) {
  const sections = LANGUAGES.map(({ title, extensions, samples }) => {
    const { text } = samples.find(({ name }) => /^(hello|ola)\./.test(name)) ?? samples[0];
    const fresh = item(_("New %s file", title), () => {
      files.add({ name: `${_("program")}.${extensions[0]}`, text });
      view.focus();
    });
    fresh.classList.add("fresh");
    const items = samples.map(({ name, text }) =>
      item(name, () => files.add({ name: name.replace(/.*\//, ""), text, counts: false })),
    );
    return html("section", {}, html("h3", {}, title), html("div", {}, fresh, ...items));
  });
  return dialog(_("Languages and examples"), "examples", ...sections);
}

/** @param {Files} files */
function renameFile(files) {
  const name = prompt(
    _("The file's name. Its extension chooses the language."),
    files.current.name,
  );
  if (name?.trim()) {
    files.rename(name.trim());
  }
}

function noticesDialog() {
  const notices = document.getElementById("notices")?.textContent ?? "";
  return dialog(_("Licences"), "notices", html("pre", { tabindex: 0, lang: "en" }, notices));
}

/**
 * @param {Files} files
 * @param {import("@codemirror/view").EditorView} view
 */
function mainDialog(files, view) {
  const edit =
    (/** @type {(view: import("@codemirror/view").EditorView) => unknown} */ command) => () => {
      view.focus();
      command(view);
    };
  const [otherName, otherTag] = locale === "en" ? ["Português", "pt"] : ["English", "en"];
  const notices = noticesDialog();
  return dialog(
    _("Menu"),
    "menu",
    item(_("Open files…"), () => chooseFiles(files), "Ctrl+O"),
    item(_("Save the file"), () => saveFile(files), "Ctrl+S"),
    item(_("Save all the files"), () => saveAllFiles(files)),
    item(_("Share as a link"), () => share(files.current)),
    item(_("Rename the file…"), () => renameFile(files)),
    html("hr", {}),
    item(_("Format"), edit(format), "Shift+Alt+F"),
    item(_("Rename a name…"), edit(rename), "F2"),
    item(_("Set or clear a breakpoint"), edit(toggleBreakpoint), "F9"),
    html("hr", {}),
    html("a", { class: "item", href: `?lang=${otherTag}`, lang: otherTag }, otherName),
    item(_("Licences"), () => notices.showModal()),
    applySettings(),
  );
}

/**
 * @param {Files} files
 * @param {import("@codemirror/view").EditorView} view
 * @param {Node} controls
 */
export function makeHeader(files, view, controls) {
  const [examples, menu] = [examplesDialog(files, view), mainDialog(files, view)];
  return html(
    "header",
    {},
    html("h1", {}, "Sarapatel"),
    controls,
    button(_("Examples"), _("Examples"), () => examples.showModal()),
    button(icon(BARS), _("Menu"), () => menu.showModal()),
  );
}
