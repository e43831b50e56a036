// The highlighted source, with its diagnostics in place.
import { lineSpans, positionOf, program, spanOf, textOf, tokenSpans } from "./data.js";
import { button, html, inline, onKey, reveal } from "./dom.js";
import { followSelection, select } from "./selection.js";
import { covers, hull, indexAt, isEmpty, overlaps } from "./spans.js";
import { _ } from "./words.js";

const MAX_HANG = 18;

/** @typedef {Span & {element: HTMLElement}} Piece a token or a gap, or its part in one line */

/** @param {Span} span */
function pieceClass(span) {
  const index = indexAt(tokenSpans, span.start);
  if (index === tokenSpans.length || !covers(tokenSpans[index], span)) {
    return textOf(span).trim() ? "comment" : "";
  }
  const token = program.tokens[index];
  return /^["']/.test(token.text) ? "token string" : `token ${token.class}`;
}

/** @returns {Piece[]} */
function cutIntoPieces() {
  const spans = [...lineSpans, ...tokenSpans, ...program.diagnostics.map(spanOf)];
  const cuts = [...new Set(spans.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
  return cuts
    .slice(1)
    .map((end, i) => ({ start: cuts[i], end }))
    .filter((span) => textOf(span) !== "\n")
    .map((span) => ({ ...span, element: inline(pieceClass(span), textOf(span)) }));
}

export class SourcePane {
  element = html("section", { class: "source", tabindex: 0, "aria-label": _("Source") });
  #pieces = cutIntoPieces();
  /** @type {Map<string, Piece[]>} */
  #painted = new Map();
  // Token numbers: where a selection by keyboard began, and where it has got to.
  #anchor = -1;
  #caret = -1;

  constructor() {
    const lines = lineSpans.map((line, index) => {
      const indent = textOf(line).replaceAll("\t", "    ").search(/\S|$/);
      const code = html("code", { style: `--hang: ${Math.min(indent + 2, MAX_HANG)}ch` });
      this.#within(line).forEach((piece) => code.append(piece.element));
      return html("div", { class: "line", "data-number": index + 1 }, code);
    });
    lines.forEach((line) => this.element.append(line));
    this.element.style.setProperty("--digits", String(String(lines.length).length));
    for (const diagnostic of program.diagnostics) {
      this.#underline(diagnostic);
      lines[diagnostic.line - 1].append(this.#describe(diagnostic));
    }
    this.element.addEventListener("click", (event) => this.#click(event));
    onKey(this.element, (key, event) => this.#press(key, event.shiftKey));
    followSelection((choice) => this.#follow(choice));
  }

  /** @param {Span} span */
  #within(span) {
    const first = indexAt(this.#pieces, span.start);
    const candidates = this.#pieces.slice(first, indexAt(this.#pieces, span.end) + 1);
    return candidates.filter((piece) => overlaps(piece, span));
  }

  /**
   * Something missing has an empty span, and is shown on what comes before it.
   * @param {Span} span
   */
  #standingFor(span) {
    return this.#within(isEmpty(span) ? { start: span.start - 1, end: span.end } : span);
  }

  /** @param {Diagnostic} diagnostic */
  #underline(diagnostic) {
    for (const piece of this.#standingFor(spanOf(diagnostic))) {
      piece.element.classList.add(`has-${diagnostic.severity}`);
    }
  }

  /** @param {Diagnostic} diagnostic */
  #describe(diagnostic) {
    const severity = diagnostic.severity === "error" ? _("error") : _("warning");
    const notes = (diagnostic.notes ?? []).map((note) => {
      const link = button(positionOf(note), positionOf(note), () => this.#choose(spanOf(note)));
      return html("p", {}, link, " ", _("note"), `: ${note.message}`);
    });
    const message = ` ${diagnostic.message} [${diagnostic.code}]`;
    const headline = html("p", {}, html("strong", {}, `${severity}:`), message);
    return html("div", { class: `diagnostic ${diagnostic.severity}` }, headline, ...notes);
  }

  /** @param {Span} span */
  #choose(span) {
    select({ span, origin: this.element });
  }

  /**
   * A click selects a token, and a drag the tokens that it touched.
   * @param {MouseEvent} event
   */
  #click(event) {
    const dragged = getSelection();
    const range = dragged && !dragged.isCollapsed ? dragged.getRangeAt(0) : undefined;
    const touched = this.#pieces.filter(({ element }) =>
      range ? range.intersectsNode(element) : element === event.target,
    );
    const tokens = touched.filter(({ element }) => element.classList.contains("token"));
    if (tokens.length > 0) {
      const first = indexAt(tokenSpans, tokens[0].start);
      this.#anchor = event.shiftKey && !range && this.#anchor >= 0 ? this.#anchor : first;
      this.#caret = indexAt(tokenSpans, tokens[tokens.length - 1].start);
      this.#choose(hull(tokenSpans[this.#anchor], tokenSpans[this.#caret]));
    }
  }

  /**
   * @param {string} key
   * @param {boolean} extend
   */
  #press(key, extend) {
    const { tokens } = program;
    const line = tokens[this.#caret]?.line ?? 0;
    const lineAbove = tokens.findLast((token) => token.line < line)?.line;
    const lineBelow = tokens.findIndex((token) => token.line > line);
    const target = {
      ArrowLeft: this.#caret - 1,
      ArrowRight: this.#caret + 1,
      ArrowUp: tokens.findIndex((token) => token.line === lineAbove),
      ArrowDown: lineBelow < 0 ? this.#caret : lineBelow,
      Home: 0,
      End: tokens.length,
    }[key];
    if (target === undefined || tokens.length === 0) {
      return false;
    }
    this.#caret = Math.max(0, Math.min(target, tokens.length - 1));
    this.#anchor = extend && this.#anchor >= 0 ? this.#anchor : this.#caret;
    this.#choose(hull(tokenSpans[this.#anchor], tokenSpans[this.#caret]));
    return true;
  }

  /**
   * @param {string} name a class, which leaves the pieces that had it
   * @param {Piece[]} pieces
   */
  #paint(name, pieces) {
    this.#painted.get(name)?.forEach(({ element }) => element.classList.remove(name));
    pieces.forEach(({ element }) => element.classList.add(name));
    this.#painted.set(name, pieces);
  }

  /** @param {import("./selection.js").Choice} choice */
  #follow({ span, origin, related }) {
    const marked = this.#within(span);
    this.#paint("marked", marked);
    this.#paint("related", related ? this.#within(related) : []);
    if (origin !== this.element) {
      getSelection()?.removeAllRanges();
      this.#anchor = this.#caret = Math.min(indexAt(tokenSpans, span.start), tokenSpans.length - 1);
    }
    // While the parser reduces a long construct, the place to watch is its end.
    const atEnd =
      origin === this.element ? this.#caret > this.#anchor : related && related.start >= span.end;
    const focus = this.#standingFor(span).at(atEnd ? -1 : 0);
    if (focus) {
      reveal(this.element, focus.element);
    }
  }
}
