// The compiler's stages, one at a time under a row of tabs.
import { bytecodeView } from "./bytecode.js";
import { codeView } from "./code.js";
import { program } from "./data.js";
import { button, html, inline } from "./dom.js";
import { ParseView } from "./parse.js";
import { followSelection } from "./selection.js";
import { SymbolsView } from "./symbols.js";
import { tokensView } from "./tokens.js";
import { TreeView } from "./trees.js";
import { _ } from "./words.js";

/**
 * @typedef {object} Stage
 * @property {string} name
 * @property {string} flag the option that dumps it
 * @property {((title: string) => View) | undefined} make missing if the compiler did not get this far
 * @property {View} [view] made when it is first shown
 * @property {import("./selection.js").Choice} [seen] the selection that the view shows
 */

/** @returns {Stage[]} */
function listStages() {
  const { steps, parse_tree: parseTree, tree, symbols, updates, c, bytecode } = program;
  /** @type {Record<string, ((title: string) => View) | undefined>} */
  const makers = {
    tokens: tokensView,
    trace: steps[0] && (() => new ParseView()),
    "parse-tree": parseTree && ((title) => new TreeView(title, parseTree)),
    ast: tree && ((title) => new TreeView(title, tree)),
    symtab: tree && symbols && updates && (() => new SymbolsView(symbols, updates, tree)),
    "emit-c": c ? () => codeView(c) : undefined,
    bytecode: bytecode && (() => bytecodeView(bytecode)),
  };
  return program.stages.map(({ flag, title }) => ({ name: title, flag, make: makers[flag] }));
}

export class StagePane {
  #stages = listStages();
  #tabs = this.#stages.map(({ name }, index) => {
    const tab = button(inline("key", String(index + 1)), name, () => this.#show(index));
    tab.append(name);
    tab.setAttribute("aria-keyshortcuts", String(index + 1));
    return tab;
  });
  #notice = html(
    "p",
    { class: "notice" },
    _("The compiler did not get this far. Mend the errors shown in the source."),
  );
  #index = 0;
  /** @type {import("./selection.js").Choice | undefined} */
  #chosen;

  element = html(
    "section",
    { class: "stage" },
    html("nav", { "aria-label": _("Stages") }, ...this.#tabs),
    this.#notice,
  );

  constructor() {
    followSelection((choice) => {
      // Out of sight, the views may be those of a program that is no longer loaded.
      if (this.element.offsetParent) {
        this.#chosen = choice;
        this.#markSelection();
      }
    });
  }

  get shown() {
    return this.#stages[this.#index];
  }

  /** Shows the program that was loaded last. The element must be in the document. */
  refresh() {
    this.#stages.forEach(({ view }) => view?.element.remove());
    this.#stages = listStages();
    this.#chosen = undefined;
    this.#show(this.#index);
  }

  /** @param {string} key */
  press(key) {
    const tab = this.#tabs[Number(key) - 1];
    tab?.focus();
    tab?.click();
    return Boolean(tab ?? this.shown.view?.press?.(key));
  }

  #markSelection() {
    const [stage, chosen] = [this.shown, this.#chosen];
    if (chosen && chosen !== stage.seen && chosen.origin !== stage.view?.element) {
      stage.view?.mark(chosen.span);
    }
    stage.seen = chosen;
  }

  /** @param {number} index */
  #show(index) {
    this.#index = index;
    const stage = this.shown;
    this.#stages.forEach((other, i) => {
      this.#tabs[i].className = other.make ? "tab" : "tab unreached";
      this.#tabs[i].setAttribute("aria-pressed", String(other === stage));
      other.view?.element.toggleAttribute("hidden", other !== stage);
    });
    this.#notice.hidden = Boolean(stage.make);
    if (stage.make && !stage.view) {
      stage.view = stage.make(stage.name);
      this.element.append(stage.view.element);
    }
    this.#markSelection();
  }
}
