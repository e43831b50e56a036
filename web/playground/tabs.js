// A tab for each file, and beside them Undo and Redo, for those with no keys.
import { redo, undo } from "@codemirror/commands";
import { button, html, icon } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";
import { isExample } from "./files.js";

/** @import { Files } from "./files.js" */

const UNDO = "M5.5 2.5l-3 3 3 3M2.5 5.5h7a4 4 0 0 1 0 8H6";
const REDO = "M10.5 2.5l3 3-3 3M13.5 5.5h-7a4 4 0 0 0 0 8H10";

/** @param {Files} files */
function deleteFile(files) {
  const file = files.current;
  if (isExample(file) || confirm(_("Delete %s? This cannot be undone.", file.name))) {
    files.remove();
  }
}

/**
 * @param {Files} files
 * @param {import("@codemirror/view").EditorView} view
 */
export function fileTabs(files, view) {
  const row = html("nav", { class: "tabs", "aria-label": _("Files") });
  const remove = button("×", _("Delete the file"), () => deleteFile(files));
  remove.className = "tab remove";
  let drawn = "";
  const draw = () => {
    const { all, current } = files;
    const wanted = JSON.stringify([current.key, all.map(({ key, name }) => [key, name])]);
    if (wanted === drawn) {
      return;
    }
    drawn = wanted;
    const hadFocus = row.contains(document.activeElement);
    const tabs = all.map((file) => {
      const tab = button(file.name, file.name, () => files.show(file));
      tab.className = "tab file";
      tab.setAttribute("aria-pressed", String(file === current));
      return tab;
    });
    const chosen = tabs[all.indexOf(current)];
    row.replaceChildren(...tabs);
    chosen.after(remove);
    if (hadFocus) {
      chosen.focus();
    }
    requestAnimationFrame(() => remove.scrollIntoView({ block: "nearest" }));
    document.title = `${current.name} · Sarapatel`;
  };
  files.addEventListener("change", draw);
  draw();
  return html(
    "div",
    { class: "bar" },
    row,
    button(icon(UNDO), _("Undo"), () => undo(view)),
    button(icon(REDO), _("Redo"), () => redo(view)),
  );
}
