// Puts the page together: the editor, and beside it the panes of a program or those of a grammar.
// This import is first, so that it hears of a failure in any other.
import { finishStarting } from "./startup.js";
import { lineNumbers } from "@codemirror/view";
import { html } from "../explorer/dom.js";
import { _, chooseLocale, locale } from "../explorer/words.js";
import { GradingPane } from "../grammars/grading.js";
import { invitation } from "../grammars/invitation.js";
import { ProgramSection } from "../grammars/programs.js";
import { GrammarStages } from "../grammars/stages.js";
import { Analysis } from "./analysis.js";
import { banners } from "./banner.js";
import { breakpoints } from "./breakpoints.js";
import { Compiler } from "./compiler.js";
import { CoveragePane } from "./coverage.js";
import { Editor } from "./editor.js";
import { ExploringPane } from "./exploring.js";
import { Files } from "./files.js";
import { keysOf } from "./keys.js";
import { isGrammar, languageSupport } from "./languages.js";
import { makeHeader } from "./menus.js";
import { Panes } from "./panes.js";
import { ProblemList } from "./problems.js";
import { format, rename } from "./rewrites.js";
import { RunningPane } from "./running.js";
import { fileTabs } from "./tabs.js";
import { chooseAndOpen, followLink, openFiles, saveFile } from "./transfer.js";
import { inTurns } from "./turns.js";
import { warnOfLoss } from "./warnings.js";

chooseLocale(new URLSearchParams(location.search).get("lang") ?? navigator.language);

const files = new Files({ name: `${_("welcome")}.srptl`, text: WELCOME[locale], counts: false });
const analysis = new Analysis();
const editor = new Editor(files, {
  label: _("Source"),
  pick: () => files.current,
  extensionsFor: (file) => [
    languageSupport(file),
    isGrammar(file) ? lineNumbers() : breakpoints,
    analysis.extensionsFor(file.name),
  ],
});
const problems = new ProblemList(() => panes.show(stages.treePane));
const tabs = fileTabs(files, editor, {
  label: _("Files"),
  list: () => files.topLevel,
  show: (file) => files.show(file),
});
const source = html("section", { class: "editor" }, tabs, editor.view.dom, problems.element);
const programs = new ProgramSection(files, source);

const panes = new Panes(files);
const dumper = new Compiler();
const running = new RunningPane(files, editor, () => panes.show(running), invitation(files));
const coverage = new CoveragePane(files, editor, dumper);
const stages = new GrammarStages(files, editor, programs, dumper, panes);
const grading = new GradingPane(files, editor, panes, stages.treePane);
const programPanes = [running, new ExploringPane(files, editor, dumper), coverage];
const grammarPanes = [...stages.panes, coverage, grading];

function arrange() {
  document.title = `${files.current.name} · Sarapatel`;
  document.body.classList.toggle("has-grammar", Boolean(files.grammar));
  if (files.grammar) {
    panes.offer(grammarPanes, stages.treePane);
  } else {
    panes.offer(programPanes, running);
  }
}
files.addEventListener("change", arrange);

const examine = inTurns(async () => {
  const found = await analysis.examine(editor.view);
  if (found) {
    problems.show(editor.view, found);
  }
});
editor.addEventListener("text", examine);

const fileInUse = () => programs.fileInUse ?? files.current;
/** @type {Record<string, () => unknown>} */
const shortcuts = {
  "Ctrl+O": () => chooseAndOpen(files),
  "Ctrl+S": () => saveFile(fileInUse()),
  F2: () => programs.fileInUse ?? rename(editor.view),
};
/** @type {Record<string, () => unknown>} */
const programShortcuts = { "Shift+Alt+F": () => format(editor.view), ...running.shortcuts };
addEventListener(
  "keydown",
  (event) => {
    const keys = keysOf(event);
    const act = shortcuts[keys] ?? (files.grammar ? undefined : programShortcuts[keys]);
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
  const dropped = event.dataTransfer?.files ?? [];
  if (dropped.length > 0) {
    event.preventDefault();
    if (panes.shown === grading) {
      grading.take(dropped);
    } else {
      openFiles(files, dropped);
    }
  }
});
addEventListener("hashchange", () => followLink(files));

document.body.prepend(
  makeHeader(files, editor.view, fileInUse, running.controls, programs.sides),
  banners,
  html("main", {}, source, panes.element),
);
files.show(files.current);
finishStarting();
warnOfLoss(files);
followLink(files);
examine();
