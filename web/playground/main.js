// Puts the page together: the editor, and beside it the console, the stages or the coverage.
import { html } from "../explorer/dom.js";
import { _, chooseLocale, locale } from "../explorer/words.js";
import { Analysis } from "./analysis.js";
import { announce, banners } from "./banner.js";
import { download } from "./bytes.js";
import { Compiler } from "./compiler.js";
import { CoveragePane } from "./coverage.js";
import { Editor } from "./editor.js";
import { ExploringPane } from "./exploring.js";
import { Files } from "./files.js";
import { makeHeader } from "./menus.js";
import { Panes } from "./panes.js";
import { ProblemList } from "./problems.js";
import { RunningPane } from "./running.js";
import { fileTabs } from "./tabs.js";
import { chooseFiles, followLink, openFiles } from "./transfer.js";
import { inTurns } from "./turns.js";

chooseLocale(new URLSearchParams(location.search).get("lang") ?? navigator.language);

const files = new Files({ name: `${_("welcome")}.srptl`, text: WELCOME[locale] });
const analysis = new Analysis();
const editor = new Editor(files, (name) => analysis.extensionsFor(name));
const problems = new ProblemList();
const dumper = new Compiler();
const running = new RunningPane(files, editor, () => panes.show(running));
const panes = new Panes(files, [
  running,
  new ExploringPane(files, editor, dumper),
  new CoveragePane(files, dumper),
]);

const examine = inTurns(async () => {
  const found = await analysis.examine(editor.view);
  if (found) {
    problems.show(editor.view, found);
  }
});
editor.addEventListener("text", examine);

/** @type {HTMLElement | undefined} */
let storageWarning;
files.addEventListener("change", () => {
  if (files.unstored.size > 0) {
    storageWarning ??= announce(
      _("This browser will not store your work. Save your files before you close the page."),
    );
  } else {
    storageWarning?.remove();
    storageWarning = undefined;
  }
});
addEventListener("beforeunload", (event) => files.unstored.size > 0 && event.preventDefault());

/** @type {Record<string, () => unknown>} */
const shortcuts = {
  "Ctrl+o": () => chooseFiles(files),
  "Ctrl+s": () => download(files.current),
  ...running.shortcuts,
};
addEventListener(
  "keydown",
  (event) => {
    const { ctrlKey, metaKey, shiftKey, altKey, key } = event;
    const act = shortcuts[`${ctrlKey || metaKey ? "Ctrl+" : ""}${shiftKey ? "Shift+" : ""}${key}`];
    if (act && !altKey) {
      event.preventDefault();
      event.stopPropagation();
      act();
    }
  },
  { capture: true },
);

addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  if (event.dataTransfer?.files.length) {
    event.preventDefault();
    openFiles(files, event.dataTransfer.files);
  }
});
addEventListener("hashchange", () => followLink(files));

const source = html(
  "section",
  { class: "editor" },
  fileTabs(files),
  editor.view.dom,
  problems.element,
);
document.body.prepend(
  makeHeader(files, editor.view, running.controls),
  banners,
  html("main", {}, source, panes.element),
);
followLink(files);
examine();
