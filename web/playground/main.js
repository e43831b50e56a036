// Puts the page together: the editor, and beside it the console, the stages or the coverage.
// This import is first, so that it hears of a failure in any other.
import { finishStarting } from "./startup.js";
import { html } from "../explorer/dom.js";
import { _, chooseLocale, locale } from "../explorer/words.js";
import { Analysis } from "./analysis.js";
import { banners } from "./banner.js";
import { Compiler } from "./compiler.js";
import { CoveragePane } from "./coverage.js";
import { Editor } from "./editor.js";
import { ExploringPane } from "./exploring.js";
import { Files } from "./files.js";
import { keysOf } from "./keys.js";
import { makeHeader } from "./menus.js";
import { Panes } from "./panes.js";
import { ProblemList } from "./problems.js";
import { format, rename } from "./rewrites.js";
import { RunningPane } from "./running.js";
import { fileTabs } from "./tabs.js";
import { chooseFiles, followLink, openFiles, saveFile } from "./transfer.js";
import { inTurns } from "./turns.js";
import { warnOfLoss } from "./warnings.js";

chooseLocale(new URLSearchParams(location.search).get("lang") ?? navigator.language);

const files = new Files({ name: `${_("welcome")}.srptl`, text: WELCOME[locale], counts: false });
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

/** @type {Record<string, () => unknown>} */
const shortcuts = {
  "Ctrl+O": () => chooseFiles(files),
  "Ctrl+S": () => saveFile(files),
  "Shift+Alt+F": () => format(editor.view),
  F2: () => rename(editor.view),
  ...running.shortcuts,
};
addEventListener(
  "keydown",
  (event) => {
    const act = shortcuts[keysOf(event)];
    if (act) {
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
  fileTabs(files, editor.view),
  editor.view.dom,
  problems.element,
);
document.body.prepend(
  makeHeader(files, editor.view, running.controls),
  banners,
  html("main", {}, source, panes.element),
);
finishStarting();
warnOfLoss(files);
followLink(files);
examine();
