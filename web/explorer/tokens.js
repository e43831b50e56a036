// The view of the tokens.
import { positionOf, program, spanOf, tokenSpans } from "./data.js";
import { html, inline, oneLine } from "./dom.js";
import { List } from "./list.js";
import { select } from "./selection.js";
import { overlaps } from "./spans.js";
import { _ } from "./words.js";

/** @returns {View} */
export function tokensView() {
  const element = html("div", { class: "tokens" });
  const list = new List({
    name: _("Tokens"),
    rows: program.tokens,
    cells: (token) => [
      inline("position", positionOf(token)),
      inline("kind", token.kind),
      inline(token.class, oneLine(token.text, 200)),
    ],
    choose: (token) => select({ span: spanOf(token), origin: element }),
  });
  const titles = [inline("position", _("Position")), inline("kind", _("Kind")), _("Lexeme")];
  element.append(html("div", { class: "row titles" }, ...titles), list.element);
  return {
    element,
    mark: (span) =>
      list.mark(
        tokenSpans.findIndex((token) => overlaps(token, span)),
        (token) => overlaps(spanOf(token), span),
      ),
  };
}
