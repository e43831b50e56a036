// The views of the parse tree and of the abstract tree: an outline of the whole, and a drawing of
// the part around the selection.
import { positionOf, program, spanOf } from "./data.js";
import { html, inline, oneLine, onKey, reveal } from "./dom.js";
import { Drawing } from "./drawing.js";
import { List } from "./list.js";
import { select } from "./selection.js";
import { covers } from "./spans.js";

const MAX_NODES_DRAWN = 40;
const MAX_CHILDREN_DRAWN = 300;
const MAX_INDENT = 40;

/**
 * @typedef {object} InOutline
 * @property {DumpedNode} dumped
 * @property {Entry | undefined} parent
 * @property {number} depth
 * @property {number} size how many nodes its subtree has
 * @property {boolean} isFolded
 * @typedef {Branch & InOutline} Entry
 */

/** @param {DumpedNode} node */
function lookOf(node) {
  if (node.kind === program.error_symbol) {
    return "error";
  }
  const isLeaf = node.children.length === 0 && !node.rule;
  return node.inserted ? "inserted" : isLeaf || node.text ? "leaf" : "rule";
}

/**
 * In preorder, and without recursion: a tree can be thousands of nodes tall.
 * @param {DumpedNode} root
 */
export function listNodes(root) {
  /** @type {Entry[]} */
  const entries = [];
  /** @type {[DumpedNode, Entry | undefined][]} */
  const waiting = [[root, undefined]];
  for (let next; (next = waiting.pop());) {
    const [dumped, parent] = next;
    /** @type {Entry} */
    const entry = {
      label: dumped.text ?? dumped.label,
      type: dumped.type,
      span: spanOf(dumped),
      look: lookOf(dumped),
      children: [],
      dumped,
      parent,
      depth: parent ? parent.depth + 1 : 0,
      size: 1,
      isFolded: false,
    };
    entries.push(entry);
    parent?.children.push(entry);
    [...dumped.children].reverse().forEach((child) => waiting.push([child, entry]));
  }
  for (const { parent, size } of [...entries].reverse()) {
    if (parent) {
      parent.size += size;
    }
  }
  return entries;
}

/**
 * Opens nodes from the top down while their children fit, and `chosen` before its siblings.
 * @param {Branch} root
 * @param {Branch} chosen the root or a node under it
 */
function topmostNodes(root, chosen) {
  const open = new Set();
  const waiting = new Set([root, chosen]);
  let drawn = 1;
  for (const node of waiting) {
    const room = node === root ? MAX_CHILDREN_DRAWN : MAX_NODES_DRAWN - drawn;
    if (node.children.length <= room) {
      open.add(node);
      node.children.forEach((child) => waiting.add(child));
      drawn += node.children.length;
    }
  }
  return open;
}

/** @implements {View} */
export class TreeView {
  element = html("div", { class: "tree" });
  #entries;
  #outline;
  #drawing;

  /**
   * @param {string} name
   * @param {DumpedNode} root
   */
  constructor(name, root) {
    this.#entries = listNodes(root);
    this.#outline = new List({
      name,
      rows: this.#entries,
      cells: (entry) => this.#cells(entry),
      choose: (entry) => this.#choose(entry),
    });
    this.#drawing = new Drawing(name, (node) => this.#choose(/** @type {Entry} */ (node)));
    this.element.append(this.#drawing.element, this.#outline.element);
    onKey(this.#outline.element, (key) => this.#press(key));
    const [top] = this.#entries;
    this.#drawing.draw([top], topmostNodes(top, top), []);
  }

  /**
   * Shows the innermost node that covers `span`.
   * @param {Span} span
   */
  mark(span) {
    const entry = this.#entries.findLast((each) => covers(each.span, span)) ?? this.#entries[0];
    this.#show(entry);
    return entry.dumped.grammar_line;
  }

  /** @param {Entry} entry */
  #choose(entry) {
    const { binding, grammar_line: grammarLine } = entry.dumped;
    const related = binding && spanOf(binding);
    this.#show(entry);
    select({ span: entry.span, origin: this.element, related, grammarLine });
  }

  /** @param {Entry} entry */
  #show(entry) {
    for (let above = entry.parent; above; above = above.parent) {
      above.isFolded = false;
    }
    const rows = [];
    for (
      let i = 0;
      i < this.#entries.length;
      i += this.#entries[i].isFolded ? this.#entries[i].size : 1
    ) {
      rows.push(this.#entries[i]);
    }
    this.#outline.rows = rows;
    this.#outline.mark(rows.indexOf(entry));
    // On a narrow screen, the indentation alone may fill the row.
    const { element } = this.#outline;
    reveal(element, element.querySelector(".marked .label") ?? element);

    // The parent is drawn too where it can be, so that a click leads back up.
    const { parent } = entry;
    let top = parent && parent.children.length <= MAX_CHILDREN_DRAWN ? parent : entry;
    while (top.parent && top.parent.size <= MAX_NODES_DRAWN) {
      top = top.parent;
    }
    this.#drawing.draw([top], topmostNodes(top, entry), [entry]);
  }

  /**
   * Right unfolds. Left folds, or goes up where there is nothing to fold.
   * @param {string} key
   */
  #press(key) {
    const entry = this.#outline.rows[this.#outline.current];
    if (!entry || (key !== "ArrowLeft" && key !== "ArrowRight")) {
      return false;
    }
    const goesUp = key === "ArrowLeft" && (entry.isFolded || entry.size === 1);
    entry.isFolded = key === "ArrowLeft";
    this.#choose((goesUp && entry.parent) || entry);
    return true;
  }

  /** @param {Entry} entry */
  #cells(entry) {
    const { label, role_label: role, type, binding } = entry.dumped;
    const indent = inline("indent");
    indent.style.setProperty("--depth", String(Math.min(entry.depth, MAX_INDENT)));
    const twisty = inline("twisty", entry.size > 1 && (entry.isFolded ? "▸" : "▾"));
    twisty.addEventListener("click", () => (entry.isFolded = !entry.isFolded));
    return [
      inline("position", positionOf(entry.dumped)),
      indent,
      twisty,
      role && inline("role", `${role}: `),
      inline(`label ${entry.look}`, oneLine(label, 120)),
      type && inline("type", type),
      binding && inline("role", `  → ${binding.kind} ${positionOf(binding)}`),
    ];
  }
}
