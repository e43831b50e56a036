// The view of the symbol table through time: the updates, and the open scopes after each.
import { positionOf, spanOf } from "./data.js";
import { html, inline, reveal, scroller } from "./dom.js";
import { List } from "./list.js";
import { select } from "./selection.js";
import { covers } from "./spans.js";
import { Stepper } from "./stepper.js";
import { listNodes } from "./trees.js";
import { _ } from "./words.js";

/** @typedef {{name: string, ids: number[]}} OpenScope */

/** @param {Update} update */
function updateName({ kind }) {
  const names = {
    open: _("open scope"),
    declare: _("declare"),
    assign: _("first assignment"),
    close: _("close scope"),
  };
  return names[kind];
}

/** @param {DeclaredSymbol} symbol */
function signature({ type, parameters }) {
  return parameters ? `(${parameters.join(", ")})${type && ` → ${type}`}` : type;
}

/**
 * The last update to come before `offset` in the text, within the innermost scope around it. That
 * scope matters because `v << [i | i]` assigns to `v` after the comprehension has closed.
 * @param {Update[]} updates
 * @param {number} offset
 */
function lastUpdateBefore(updates, offset) {
  const isBefore = (/** @type {Update} */ update) => spanOf(update).start <= offset;
  const opened = new Set(
    updates.filter((each) => each.kind === "open" && isBefore(each)).map(({ scope_id: id }) => id),
  );
  const end = updates.findIndex(
    (each) => each.kind === "close" && opened.has(each.scope_id) && !isBefore(each),
  );
  return updates.slice(0, end < 0 ? undefined : end).findLastIndex(isBefore);
}

/** @param {Update[]} updates */
function tableAfter(updates) {
  /** @type {OpenScope[]} */
  const scopes = [];
  const assigned = new Set();
  for (const { kind, scope, id, assigned: isAssigned } of updates) {
    if (kind === "open") {
      scopes.push({ name: scope, ids: [] });
    } else if (kind === "close") {
      scopes.pop();
    } else if (kind === "declare" && id !== undefined) {
      scopes.findLast(({ name }) => name === scope)?.ids.push(id);
    }
    if (isAssigned) {
      assigned.add(id);
    }
  }
  return { scopes, assigned };
}

/** @implements {View} */
export class SymbolsView {
  element = html("div", { class: "symbols" });
  #scopes = scroller("scopes", _("Symbol table"));
  #symbols;
  #opening;
  #updates;
  #named;
  #stepper;
  #log;

  /**
   * @param {DeclaredSymbol[]} symbols
   * @param {Update[]} allUpdates
   * @param {DumpedNode} tree
   */
  constructor(symbols, allUpdates, tree) {
    // The global scope's opening and closing would each be a step to an empty table.
    const updates = allUpdates.length > 2 ? allUpdates.slice(1, -1) : allUpdates.slice(1);
    this.#opening = allUpdates.slice(0, 1);
    this.#symbols = new Map(symbols.map((symbol) => [symbol.id, symbol]));
    this.#updates = updates;
    this.#named = listNodes(tree).filter(({ dumped }) => dumped.binding);
    this.#stepper = new Stepper(updates.length, (index) => {
      this.#draw(updates[index].id);
      select({ span: spanOf(updates[index]), origin: this.element });
    });
    this.#log = new List({
      name: _("Updates"),
      rows: updates,
      cells: (update) => [
        inline("position", positionOf(update)),
        inline(`update ${update.kind}`, updateName(update)),
        update.name ?? inline("role", update.scope),
      ],
      choose: (update, index) => this.#stepper.move(index),
    });
    this.element.append(this.#stepper.element, this.#scopes, this.#log.element);
    this.#draw(undefined);
  }

  /**
   * Shows the table as it stood at `span`, and the symbol that is declared or used there.
   * @param {Span} span
   */
  mark(span) {
    const updates = this.#updates;
    const exact = updates.findIndex((update) => update.name && covers(spanOf(update), span));
    const use = this.#named.findLast((entry) => entry.span.start === span.start);
    this.#stepper.set(exact >= 0 ? exact : lastUpdateBefore(updates, span.start));
    this.#draw(exact >= 0 ? updates[exact].id : use?.dumped.binding?.id);
  }

  /** @param {string} key */
  press(key) {
    return this.#stepper.press(key);
  }

  /** @param {number | undefined} markedId */
  #draw(markedId) {
    const { scopes, assigned } = tableAfter([
      ...this.#opening,
      ...this.#updates.slice(0, this.#stepper.index + 1),
    ]);
    const open = scopes.map(({ ids }) => ids.flatMap((id) => this.#symbols.get(id) ?? []));
    const visible = new Map(open.flat().map((symbol) => [symbol.name, symbol]));
    const titles = [_("Name"), _("Kind"), _("Type"), _("Declared"), _("Assigned")];
    const table = html(
      "table",
      {},
      html("tr", {}, ...titles.map((title) => html("th", {}, title))),
    );
    scopes.forEach(({ name }, depth) => {
      const body = html("tbody", {}, html("tr", {}, html("th", { colspan: titles.length }, name)));
      for (const symbol of open[depth]) {
        const row = this.#row(symbol, assigned.has(symbol.id));
        row.classList.toggle("marked", symbol.id === markedId);
        row.classList.toggle("shadowed", visible.get(symbol.name) !== symbol);
        body.append(row);
      }
      table.append(body);
    });
    this.#scopes.replaceChildren(table);
    this.#log.mark(this.#stepper.index);
    reveal(this.#scopes, table.querySelector(".marked td") ?? table.rows[table.rows.length - 1]);
  }

  /**
   * @param {DeclaredSymbol} symbol
   * @param {boolean} isAssigned
   */
  #row(symbol, isAssigned) {
    const assigned = symbol.parameters ? "" : isAssigned ? _("yes") : _("no");
    const cells = [symbol.name, symbol.kind, signature(symbol), positionOf(symbol), assigned];
    const row = html("tr", {}, ...cells.map((cell) => html("td", {}, cell)));
    row.addEventListener("click", () => {
      this.#draw(symbol.id);
      select({ span: spanOf(symbol), origin: this.element });
    });
    return row;
  }
}
