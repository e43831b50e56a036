// Puts the page together: the source beside one stage at a time.
import { codeView } from "./code.js";
import { _, program } from "./data.js";
import { button, html, inline, onKey } from "./dom.js";
import { fillHeader } from "./header.js";
import { ParseView } from "./parse.js";
import { followSelection } from "./selection.js";
import { SourcePane } from "./source.js";
import { SymbolsView } from "./symbols.js";
import { tokensView } from "./tokens.js";
import { TreeView } from "./trees.js";

/**
 * @typedef {object} Stage
 * @property {string} name
 * @property {(() => View) | undefined} make missing if the compiler did not get this far
 * @property {View} [view] made when it is first shown
 * @property {import("./selection.js").Choice} [seen] the selection that the view shows
 */

const { parse_tree: parseTree, tree, symbols, updates, c } = program;

/** @type {Stage[]} */
const stages = [
  { name: _("Tokens"), make: tokensView },
  { name: _("Parse"), make: program.steps[0] && (() => new ParseView()) },
  { name: _("Parse tree"), make: () => new TreeView(_("Parse tree"), parseTree) },
  { name: _("Typed tree"), make: tree && (() => new TreeView(_("Typed tree"), tree)) },
  {
    name: _("Symbols"),
    make: tree && symbols && updates && (() => new SymbolsView(symbols, updates, tree)),
  },
  { name: _("Emitted C"), make: c ? () => codeView(c) : undefined },
];

const notice = html(
  "p",
  { class: "notice" },
  _("The compiler did not get this far. Mend the errors shown in the source."),
);
const stagePane = html("section", { class: "stage" });
const tabs = stages.map((stage, index) => {
  const tab = button(inline("key", String(index + 1)), stage.name, () => showStage(stage));
  tab.append(stage.name);
  tab.setAttribute("aria-keyshortcuts", String(index + 1));
  tab.className = stage.make ? "tab" : "tab unreached";
  return tab;
});

let shown = stages[0];
/** @type {import("./selection.js").Choice | undefined} */
let chosen;

function markSelection() {
  if (chosen && chosen !== shown.seen && chosen.origin !== shown.view?.element) {
    shown.view?.mark(chosen.span);
  }
  shown.seen = chosen;
}

/** @param {Stage} stage */
function showStage(stage) {
  shown = stage;
  stages.forEach((other, index) => {
    tabs[index].setAttribute("aria-pressed", String(other === stage));
    other.view?.element.toggleAttribute("hidden", other !== stage);
  });
  notice.hidden = Boolean(stage.make);
  if (stage.make && !stage.view) {
    stage.view = stage.make();
    stagePane.append(stage.view.element);
    stage.view.open?.();
  }
  markSelection();
}

/** @param {string} key */
function pressAnywhere(key) {
  const tab = tabs[Number(key) - 1];
  tab?.focus();
  tab?.click();
  return Boolean(tab ?? shown.view?.press?.(key));
}

followSelection((choice) => {
  chosen = choice;
  markSelection();
});
onKey(document.body, pressAnywhere);
fillHeader(document.getElementById("header") ?? document.body);
stagePane.append(html("nav", { "aria-label": _("Stages") }, ...tabs), notice);
document.getElementById("panes")?.append(new SourcePane().element, stagePane);
showStage(stages[0]);
