// A tab for each file, and beside them Undo and Redo, for those with no keys.
import { redo, undo } from "@codemirror/commands";
import { button, html, icon } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";
import { isExample } from "./files.js";

/** @import { Files } from "./files.js" */

const UNDO = "M5.5 2.5l-3 3 3 3M2.5 5.5h7a4 4 0 0 1 0 8H6";
const REDO = "M10.5 2.5l3 3-3 3M13.5 5.5h-7a4 4 0 0 0 0 8H10";

/**
 * @param {Files} files
 * @param {OpenFile | undefined} file
 */
function deleteFile(files, file) {
  if (file && (isExample(file) || confirm(_("Delete %s? This cannot be undone.", file.name)))) {
    files.remove(file);
  }
}

/**
 * @param {Files} files
 * @param {import("./editor.js").Editor} editor
 * @param {{label: string, list: () => OpenFile[], show: (file: OpenFile) => void}} options
 * @param {Node[]} extras
 */
export function fileTabs(files, editor, { label, list, show }, ...extras) {
  const row = html("nav", { class: "tabs", "aria-label": label });
  const remove = button("×", _("Delete the file"), () => deleteFile(files, editor.file));
  remove.className = "tab remove";
  let drawn = "";
  const draw = () => {
    const [all, current] = [list(), editor.file];
    const wanted = JSON.stringify([current?.key, all.map(({ key, name }) => [key, name])]);
    if (wanted === drawn) {
      return;
    }
    drawn = wanted;
    const hadFocus = row.contains(document.activeElement);
    const tabs = all.map((file) => {
      const tab = button(file.name, file.name, () => show(file));
      tab.className = "tab file";
      tab.setAttribute("aria-pressed", String(file === current));
      return tab;
    });
    const chosen = current && tabs[all.indexOf(current)];
    row.replaceChildren(...tabs);
    chosen?.after(remove);
    if (hadFocus) {
      chosen?.focus();
    }
    requestAnimationFrame(() => remove.scrollIntoView({ block: "nearest" }));
  };
  files.addEventListener("change", draw);
  draw();
  return html(
    "div",
    { class: "bar" },
    row,
    ...extras,
    button(icon(UNDO), _("Undo"), () => undo(editor.view)),
    button(icon(REDO), _("Redo"), () => redo(editor.view)),
  );
}
