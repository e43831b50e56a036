// What the compiler has said of the program on show, and the way from its positions to offsets.

/** @type {Grammar} */
export let grammar;
/** @type {Program} */
export let program;
/** @type {Span[]} */
export let lineSpans;
/** @type {Span[]} */
export let tokenSpans;
/**
 * Columns count characters, where a string's indices would count UTF-16 units.
 * @type {string[]}
 */
let characters;

/** @param {string} json as views/explorer.c writes it */
export function loadProgram(json) {
  const [{ rules, states }, stages, file] = JSON.parse(json);
  loadDumps({ rules, state: async (number) => states[number] }, { ...stages, ...file });
}

/**
 * Views that were made before this are of no further use.
 * @param {Grammar} itsGrammar
 * @param {Partial<Program>} dumps
 */
export function loadDumps(itsGrammar, dumps) {
  grammar = itsGrammar;
  const blank = { file: "", title: "", locale: "", source: "" };
  program = { ...blank, stages: [], tokens: [], steps: [], diagnostics: [], ...dumps };
  characters = Array.from(program.source);
  lineSpans = [{ start: 0, end: characters.length }];
  characters.forEach((character, offset) => {
    if (character === "\n") {
      lineSpans[lineSpans.length - 1].end = offset;
      lineSpans.push({ start: offset + 1, end: characters.length });
    }
  });
  tokenSpans = program.tokens.map(spanOf);
}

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

/** @param {Span} span */
export function textOf(span) {
  return characters.slice(span.start, span.end).join("");
}

/** @param {Located} located */
export function positionOf({ line, column }) {
  return `${line}:${column}`;
}
