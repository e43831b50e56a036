// The view of the emitted C. Its #line marks tie it to the source, and are not shown.
import { lineSpans } from "./data.js";
import { html, inline } from "./dom.js";
import { listView } from "./list.js";
import { _ } from "./words.js";

// The runtime comes before this line, and the program is what people look for.
const PROGRAM_MARK = "// The program.";

const C_KEYWORDS =
  "bool break case char const continue default do double else enum false float for goto if " +
  "inline int long return sizeof static struct switch true typedef unsigned void while";

// Its groups are named for the classes that colour them.
const C_PIECE = new RegExp(
  [
    "(?<comment>//.*)",
    "(?<string>\"(?:\\\\.|[^\"\\\\])*\"|'(?:\\\\.|[^'\\\\])*')",
    `(?<keyword>#\\w+|(?:${C_KEYWORDS.replaceAll(" ", "|")})\\b)`,
    "(?<literal>\\d[\\w.]*)",
    "\\w+|\\s+|[^]",
  ].join("|"),
  "gu",
);

/** @param {string} line */
function highlight(line) {
  return Array.from(line.matchAll(C_PIECE), ({ 0: text, groups = {} }) => {
    const name = Object.keys(groups).find((group) => groups[group]);
    return name ? inline(name, text) : text;
  });
}

/**
 * Counts lines as a C compiler does, from each mark to the end of its function.
 * @param {string} code
 */
function readMarks(code) {
  /** @type {{number: number, text: string, span: Span | undefined}[]} */
  const rows = [];
  let line = 0;
  for (const text of code.trimEnd().split("\n")) {
    const mark = /^#line (\d+)/.exec(text);
    if (mark) {
      line = Number(mark[1]);
    } else {
      line = text ? line : 0;
      rows.push({ number: rows.length + 1, text, span: lineSpans[line - 1] });
      line &&= line + 1;
    }
  }
  return rows;
}

/**
 * @param {string} code
 * @returns {View}
 */
export function codeView(code) {
  const rows = readMarks(code);
  const folded = rows.findIndex(({ text }) => text === PROGRAM_MARK);
  const { element, list, mark } = listView("code", {
    name: _("Emitted C"),
    rows: rows.slice(folded),
    cells: ({ number, text }) => [
      inline("position", String(number)),
      html("code", {}, ...highlight(text)),
    ],
  });
  const runtime = html("details", {}, html("summary", {}, _("The runtime: %u lines", folded)));
  runtime.addEventListener("toggle", () => {
    list.rows = runtime.open ? rows : rows.slice(folded);
    list.mark(0);
  });
  element.prepend(runtime);
  return { element, mark };
}
