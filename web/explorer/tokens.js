// The view of the tokens.
import { positionOf, program, spanOf } from "./data.js";
import { html, inline, oneLine } from "./dom.js";
import { listView } from "./list.js";
import { _ } from "./words.js";

/** @returns {View} */
export function tokensView() {
  const view = listView("tokens", {
    name: _("Tokens"),
    rows: program.tokens.map((token) => ({ ...token, span: spanOf(token) })),
    cells: (token) => [
      inline("position", positionOf(token)),
      inline("kind", token.kind),
      inline(token.class, oneLine(token.text, 200)),
    ],
  });
  const titles = [inline("position", _("Position")), inline("kind", _("Kind")), _("Lexeme")];
  view.element.prepend(html("div", { class: "row titles" }, ...titles));
  return view;
}
