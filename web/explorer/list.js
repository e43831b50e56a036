// A list of any length. Only the rows in sight are in the document.
import { html, onKey } from "./dom.js";
import { select } from "./selection.js";
import { overlaps } from "./spans.js";

const ROW_REM = 1.6;
const FINGER_PX = 44;
let listCount = 0;

/**
 * @template Row
 * @typedef {object} ListOptions
 * @property {string} name
 * @property {Row[]} rows
 * @property {(row: Row) => import("./dom.js").Child[]} cells
 * @property {(row: Row, index: number) => void} choose called when the user moves to a row
 */

/** @template Row */
export class List {
  #id = `list-${++listCount}`;
  #options;
  #sheet = html("div", { class: "sheet" });
  /** @type {(row: Row) => boolean} */
  #isMarked = () => false;
  current = -1;

  /** @param {ListOptions<Row>} options */
  constructor(options) {
    this.#options = options;
    this.rows = options.rows;
    const attributes = { class: "list", role: "listbox", tabindex: 0, "aria-label": options.name };
    this.element = html("div", attributes, this.#sheet);
    this.element.addEventListener("scroll", () => this.#draw());
    new ResizeObserver(() => this.#draw()).observe(this.element);
    onKey(this.element, (key) => this.#press(key));
  }

  /**
   * @param {number} current the row to bring into sight, or -1
   * @param {(row: Row) => boolean} isMarked
   */
  mark(current, isMarked = () => false) {
    this.current = current;
    this.#isMarked = isMarked;
    this.#draw();
    const { scrollTop, clientHeight } = this.element;
    const top = current * this.#rowHeight;
    if (current >= 0 && (top < scrollTop || top + this.#rowHeight > scrollTop + clientHeight)) {
      this.element.scrollTop = top - clientHeight / 3;
      this.#draw();
    }
  }

  get #rowHeight() {
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    return Math.max(
      Math.round(ROW_REM * rem),
      matchMedia("(pointer: coarse)").matches ? FINGER_PX : 0,
    );
  }

  /** @param {number} index */
  #choose(index) {
    this.mark(index);
    this.#options.choose(this.rows[index], index);
  }

  /** @param {string} key */
  #press(key) {
    const page = Math.floor(this.element.clientHeight / this.#rowHeight);
    const last = this.rows.length - 1;
    const move = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -last,
      End: last + 1,
    }[key];
    if (move === undefined || last < 0) {
      return false;
    }
    this.#choose(Math.max(0, Math.min(this.current + move, last)));
    return true;
  }

  /** @param {number} index */
  #row(index) {
    const attributes = {
      id: `${this.#id}-${index}`,
      class: index === this.current || this.#isMarked(this.rows[index]) ? "row marked" : "row",
      role: "option",
      "aria-selected": String(index === this.current),
      "aria-posinset": index + 1,
      "aria-setsize": this.rows.length,
    };
    const row = html("div", attributes, ...this.#options.cells(this.rows[index]));
    row.addEventListener("click", () => this.#choose(index));
    return row;
  }

  #draw() {
    const height = this.#rowHeight;
    this.#sheet.style.setProperty("--row", `${height}px`);
    this.#sheet.style.height = `${this.rows.length * height}px`;
    const { scrollTop, clientHeight } = this.element;
    const first = Math.floor(Math.max(0, scrollTop - clientHeight / 2) / height);
    const end = Math.min(Math.ceil((scrollTop + 1.5 * clientHeight) / height), this.rows.length);
    this.#sheet.style.paddingTop = `${first * height}px`;
    this.#sheet.replaceChildren(
      ...Array.from({ length: end - first }, (unused, i) => this.#row(first + i)),
    );
    const isDrawn = first <= this.current && this.current < end;
    this.element.setAttribute(
      "aria-activedescendant",
      isDrawn ? `${this.#id}-${this.current}` : "",
    );
  }
}

/**
 * A view that is one list, whose rows stand for pieces of the source.
 * @template {{span: Span | undefined} & Made} Row
 * @param {string} classes
 * @param {Omit<ListOptions<Row>, "choose">} options
 */
export function listView(classes, options) {
  const element = html("div", { class: classes });
  const choose = (/** @type {Row} */ { span, grammar_line: grammarLine }) =>
    span && select({ span, origin: element, grammarLine });
  const list = new List({ ...options, choose });
  element.append(list.element);
  const mark = (/** @type {Span} */ span) => {
    const isMarked = (/** @type {Row} */ row) => Boolean(row.span && overlaps(row.span, span));
    const index = list.rows.findIndex(isMarked);
    list.mark(index, isMarked);
    return list.rows[index]?.grammar_line;
  };
  return { element, list, mark };
}
