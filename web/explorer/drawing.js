// Draws trees side by side, as SVG. The caller keeps a drawing small by saying which nodes are open.
import { html, oneLine, reveal, svg } from "./dom.js";

// In units of the drawing, where the monospaced text is FONT high.
const FONT = 14;
const CHARACTER = 0.61 * FONT;
const PADDING = 6;
const GAP = 7;
const LINE = 22;
const TYPE_LINE = 14;
const EDGE = 20;
const MARGIN = 16;
const MAX_LABEL = 24;

/**
 * @typedef {object} Shape
 * @property {Branch} node
 * @property {number} width of the node's box
 * @property {number} x its middle, from its parent's
 * @property {Shape[]} children
 * @property {{left: number, right: number}[]} contour the subtree's extent at each depth
 */

/**
 * Sets each shape's `x`, as far left as its neighbours allow, with the row centred on 0.
 * @param {Shape[]} shapes
 */
function pack(shapes) {
  /** @type {Shape["contour"]} */
  const contour = [];
  for (const shape of shapes) {
    const shared = shape.contour.slice(0, contour.length);
    shape.x = Math.max(0, ...shared.map(({ left }, depth) => contour[depth].right + GAP - left));
    shape.contour.forEach(({ left, right }, depth) => {
      contour[depth] = { left: contour[depth]?.left ?? left + shape.x, right: right + shape.x };
    });
  }
  const middle = (shapes.at(-1)?.x ?? 0) / 2;
  shapes.forEach((shape) => (shape.x -= middle));
  return contour.map(({ left, right }) => ({ left: left - middle, right: right - middle }));
}

/**
 * @param {Branch} node
 * @param {Set<Branch>} open
 * @returns {Shape}
 */
function measure(node, open) {
  const characters = Math.max(
    oneLine(node.label, MAX_LABEL).length,
    0.8 * (node.type?.length ?? 0),
  );
  const width = characters * CHARACTER + 2 * PADDING;
  const children = open.has(node) ? node.children.map((child) => measure(child, open)) : [];
  const contour = [{ left: -width / 2, right: width / 2 }, ...pack(children)];
  return { node, width, x: 0, children, contour };
}

export class Drawing {
  element;
  #choose;
  #height = LINE;
  /** @type {Set<Branch>} */
  #marked = new Set();

  /**
   * @param {string} name
   * @param {(node: Branch) => void} choose called when a node is clicked
   */
  constructor(name, choose) {
    this.element = html("div", { class: "drawing", role: "img", tabindex: 0, "aria-label": name });
    this.#choose = choose;
    new ResizeObserver(() => this.#revealFocus()).observe(this.element);
  }

  /**
   * @param {Branch[]} roots
   * @param {Set<Branch>} open the nodes whose children are drawn
   * @param {Branch[]} marked
   */
  draw(roots, open, marked) {
    const hasTypes = [...open].some((node) => [node, ...node.children].some(({ type }) => type));
    this.#height = hasTypes ? LINE + TYPE_LINE : LINE;
    this.#marked = new Set(marked);
    const shapes = roots.map((root) => measure(root, open));
    const contour = pack(shapes);
    const left = Math.min(0, ...contour.map((level) => level.left)) - MARGIN;
    const width = Math.max(0, ...contour.map((level) => level.right)) + MARGIN - left;
    const height = contour.length * (this.#height + EDGE) + MARGIN;
    const picture = svg("svg", {
      viewBox: `${left} ${-MARGIN} ${width} ${height}`,
      preserveAspectRatio: "xMidYMin",
    });
    picture.style.setProperty("--width", String(width / FONT));
    picture.style.setProperty("--height", String(height / FONT));
    picture.append(...shapes.map((shape) => this.#subtree(shape, 0)));
    this.element.replaceChildren(picture);
    this.#revealFocus();
  }

  // The last marked node, or else the last root.
  #revealFocus() {
    const last = (/** @type {string} */ selector) =>
      [...this.element.querySelectorAll(selector)].at(-1);
    const focus = last(".marked") ?? last("svg > g > .node");
    if (focus) {
      reveal(this.element, focus);
    }
  }

  /**
   * @param {Shape} shape
   * @param {number} y
   * @returns {SVGElement}
   */
  #subtree(shape, y) {
    const below = this.#height + EDGE;
    const edges = shape.children.map(({ x }) => `M0 ${this.#height}L${x} ${below}`).join("");
    const isFolded = shape.children.length < shape.node.children.length;
    return svg(
      "g",
      { transform: `translate(${shape.x} ${y})` },
      svg("path", isFolded ? { class: "folded", d: `M0 ${this.#height}l9 10h-18z` } : { d: edges }),
      ...shape.children.map((child) => this.#subtree(child, below)),
      this.#box(shape),
    );
  }

  /** @param {Shape} shape */
  #box({ node, width }) {
    const box = svg(
      "g",
      { class: `node ${node.look}${this.#marked.has(node) ? " marked" : ""}` },
      svg("rect", { x: -width / 2, width, height: this.#height, rx: node.look === "leaf" ? 2 : 8 }),
      svg("text", { y: (node.type ? LINE : this.#height) / 2 }, oneLine(node.label, MAX_LABEL)),
      node.type && svg("text", { class: "type", y: LINE + 4 }, node.type),
    );
    box.addEventListener("click", () => this.#choose(node));
    return box;
  }
}
