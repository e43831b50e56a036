// The header, and the menus that it opens.
import { button, html, icon } from "../explorer/dom.js";
import { applySettings } from "../explorer/settings.js";
import { _, locale } from "../explorer/words.js";
import { grammarItems } from "../grammars/invitation.js";
import { toggleBreakpoint } from "./breakpoints.js";
import { dialog, item } from "./dialogs.js";
import { format, rename } from "./rewrites.js";
import { chooseAndOpen, saveAllFiles, saveFile, share } from "./transfer.js";

/** @import { Files } from "./files.js" */

const BARS = "M2.5 4h11M2.5 8h11M2.5 12h11";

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
  const heading = html("h3", {}, _("Your own language, as a SableCC grammar"));
  const grammars = html("section", {}, heading, html("div", {}, ...grammarItems(files)));
  return dialog(_("Languages and examples"), "examples", grammars, ...sections);
}

/**
 * @param {Files} files
 * @param {OpenFile} file
 */
function renameFile(files, file) {
  const name = prompt(_("The file's name. Its extension chooses the language."), file.name);
  if (name?.trim()) {
    files.rename(file, name.trim());
  }
}

/**
 * Hides it while a grammar is on show.
 * @param {HTMLElement} element
 */
function forPrograms(element) {
  element.classList.add("for-programs");
  return element;
}

function noticesDialog() {
  const notices = document.getElementById("notices")?.textContent ?? "";
  return dialog(_("Licences"), "notices", html("pre", { tabindex: 0, lang: "en" }, notices));
}

/**
 * @param {Files} files
 * @param {import("@codemirror/view").EditorView} view
 * @param {() => OpenFile} inUse
 */
function mainDialog(files, view, inUse) {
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
    item(_("Open files…"), () => chooseAndOpen(files), "Ctrl+O"),
    item(_("Save the file"), () => saveFile(inUse()), "Ctrl+S"),
    item(_("Save all the files"), () => saveAllFiles(files)),
    item(_("Share as a link"), () => share(files)),
    item(_("Rename the file…"), () => renameFile(files, inUse())),
    html("hr", {}),
    forPrograms(item(_("Format"), edit(format), "Shift+Alt+F")),
    item(_("Rename a name…"), edit(rename), "F2"),
    forPrograms(item(_("Set or clear a breakpoint"), edit(toggleBreakpoint), "F9")),
    html("hr", {}),
    html("a", { class: "item", href: `?lang=${otherTag}`, lang: otherTag }, otherName),
    item(_("Licences"), () => notices.showModal()),
    applySettings(),
  );
}

/**
 * @param {Files} files
 * @param {import("@codemirror/view").EditorView} view
 * @param {() => OpenFile} inUse gives the file that was last being edited
 * @param {HTMLElement} controls
 * @param {HTMLElement} sides
 */
export function makeHeader(files, view, inUse, controls, sides) {
  const [examples, menu] = [examplesDialog(files, view), mainDialog(files, view, inUse)];
  return html(
    "header",
    {},
    html("h1", {}, "Sarapatel"),
    forPrograms(controls),
    sides,
    button(_("Examples"), _("Examples"), () => examples.showModal()),
    button(icon(BARS), _("Menu"), () => menu.showModal()),
  );
}
