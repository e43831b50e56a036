// The view of the LALR(1) automaton, a state at a time: its items, and what it does on each symbol.
import { grammar } from "../explorer/data.js";
import { button, html, inline, scroller } from "../explorer/dom.js";
import { List } from "../explorer/list.js";
import { itemCells, ruleText } from "../explorer/state.js";
import { _ } from "../explorer/words.js";
import { markGrammarLine } from "../playground/following.js";

/** @param {Action} action */
function actionText({ action, target, rule, list }) {
  switch (action) {
    case "shift":
      return _("shift to state %u", target);
    case "goto":
      return _("go to state %u", target);
    case "reduce":
      return rule === undefined
        ? _("add to the list %s", list)
        : `${_("reduce by rule %u", rule)}: ${ruleText(grammar.rules[rule])}`;
    default:
      return _("accept");
  }
}

/**
 * Symbols that have the same action share a row. Those in conflict come first.
 * @param {Action[]} actions
 */
function groupActions(actions) {
  /** @type {Map<string, Action[]>} */
  const groups = new Map();
  for (const action of actions) {
    const key = JSON.stringify({ ...action, symbol: action.conflict && action.symbol });
    groups.set(key, [...(groups.get(key) ?? []), action]);
  }
  return [...groups.values()].sort(([a], [b]) => Number(!a.conflict) - Number(!b.conflict));
}

export class AutomatonView {
  /** Of the state on show. It stays while the grammar is edited. */
  number = 0;
  /** @type {number[]} the states in which conflicts were reported */
  #conflicts = [];
  #field = html("input", { type: "number", min: 0 });
  #count = html("output", {});
  #nextConflict = button(_("Next conflict"), _("Next conflict"), () =>
    this.#goTo(this.#conflicts.find((number) => number > this.number) ?? this.#conflicts[0]),
  );
  #actions = scroller("actions", _("Actions"));
  #items;
  #element;
  #fetchState;

  /**
   * @param {import("@codemirror/view").EditorView} view of the grammar
   * @param {(number: number) => Promise<Answer<"state">["state"]>} fetchState
   */
  constructor(view, fetchState) {
    this.#fetchState = fetchState;
    this.#items = new List({
      name: _("Items"),
      rows: /** @type {Item[]} */ ([]),
      cells: (item) => [inline(item.kernel ? "kernel" : "closure", ...itemCells(item))],
      choose: (item) => markGrammarLine(view, "rule" in item ? grammar.rules[item.rule].line : 0),
    });
    this.#field.addEventListener("input", () => {
      if (this.#field.value && this.#field.validity.valid) {
        this.#goTo(this.#field.valueAsNumber);
      }
    });
    const chooser = html("label", {}, _("State"), " ", this.#field);
    this.#element = html(
      "div",
      { class: "automaton" },
      html("div", { class: "stepper" }, chooser, this.#count, this.#nextConflict),
      this.#items.element,
      this.#actions,
    );
  }

  /**
   * Shows the automaton of the grammar that was loaded last.
   * @param {HTMLElement} parent
   * @param {Diagnostic[]} conflicts
   */
  showIn(parent, conflicts) {
    this.#conflicts = conflicts
      .flatMap(({ conflict }) => conflict?.state ?? [])
      .sort((a, b) => a - b);
    this.#nextConflict.hidden = conflicts.length === 0;
    this.#items.rows = [];
    parent.replaceChildren(this.#element);
    this.#goTo(this.number);
  }

  /** @param {number} number */
  async #goTo(number) {
    const { rules } = grammar;
    const state = await this.#fetchState(number);
    // The grammar may have changed in the meantime.
    const fits = (/** @type {Item} */ item) => "list" in item || item.rule < rules.length;
    if (!state?.items.every(fits) || rules !== grammar.rules) {
      return;
    }
    const hadFocus = this.#actions.contains(document.activeElement);
    this.#field.valueAsNumber = this.number = state.number;
    this.#field.max = String(state.state_count - 1);
    this.#count.value = _("of %u states", state.state_count);
    this.#items.rows = state.items;
    this.#items.mark(-1);
    this.#actions.replaceChildren(...groupActions(state.actions).map((each) => this.#row(each)));
    if (hadFocus) {
      this.#actions.focus();
    }
  }

  /** @param {Action[]} group */
  #row(group) {
    const [{ target, conflict }] = group;
    const text = actionText(group[0]);
    return html(
      "p",
      { class: conflict ? "conflict" : "" },
      html(
        "code",
        {},
        conflict && html("strong", {}, `${_("Conflict:")} `),
        group.map(({ symbol }) => symbol).join(" "),
      ),
      target === undefined ? inline("", text) : button(text, text, () => this.#goTo(target)),
    );
  }
}
