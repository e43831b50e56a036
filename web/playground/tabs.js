// A tab for each file.
import { button, html } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";

/** @import { Files } from "./files.js" */

/** @param {Files} files */
function deleteFile(files) {
  const { name, text } = files.current;
  const isSample = LANGUAGES.some(({ samples }) => samples.some((each) => each.text === text));
  if (isSample || confirm(_("Delete %s? This cannot be undone.", name))) {
    files.remove();
  }
}

/** @param {Files} files */
export function fileTabs(files) {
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
      return Object.assign(tab, { className: "tab file", ariaPressed: String(file === current) });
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
  return row;
}
