// What the compiler put into the page, and the way from its positions to offsets.

/** @type {[Grammar, Program]} */
export const [grammar, program] = JSON.parse(document.getElementById("data")?.textContent ?? "");

const translations = new Map(program.words);

/**
 * Translates, then fills each %s or %u. `english` must be a literal: the compiler finds the
 * page's words by looking for the calls.
 * @param {string} english
 * @param {(string | number | undefined)[]} values
 */
export function _(english, ...values) {
  return (translations.get(english) ?? english).replace(/%[su]/g, () => String(values.shift()));
}

// Columns count characters, where a string's indices would count UTF-16 units.
const characters = Array.from(program.source);

export const lineSpans = [{ start: 0, end: characters.length }];
characters.forEach((character, offset) => {
  if (character === "\n") {
    lineSpans[lineSpans.length - 1].end = offset;
    lineSpans.push({ start: offset + 1, end: characters.length });
  }
});

/**
 * @param {Located} located
 * @returns {Span}
 */
export function spanOf({ line, column, end_line, end_column }) {
  return {
    start: lineSpans[line - 1].start + column - 1,
    end: lineSpans[end_line - 1].start + end_column - 1,
  };
}

export const tokenSpans = program.tokens.map(spanOf);

/** @param {Span} span */
export function textOf(span) {
  return characters.slice(span.start, span.end).join("");
}

/** @param {Located} located */
export function positionOf({ line, column }) {
  return `${line}:${column}`;
}
