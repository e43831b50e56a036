// The call stack, as a card for each call with its variables. What has just changed stands out.
import { html, inline } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";

/**
 * @param {Value} value
 * @param {Value | undefined} before
 * @returns {HTMLElement}
 */
function draw({ text, isText, items, length = 0 }, before) {
  if (!items) {
    const shown = text === undefined ? "?" : text.replaceAll("\n", "\\n");
    const hasChanged = text !== undefined && text !== before?.text;
    return html(hasChanged ? "mark" : "span", { class: isText ? "value string" : "value" }, shown);
  }
  const cells = items.map((item, index) =>
    inline("cell", inline("index", String(index)), draw(item, before?.items?.[index])),
  );
  const rest = length > items.length && inline("rest", _("… of %u", length));
  return inline(items[0]?.items ? "matrix" : "array", ...cells, rest);
}

/**
 * @param {import("../explorer/dom.js").Child[]} title
 * @param {Variable[]} variables
 * @param {Variable[] | undefined} before
 */
function card(title, variables, before) {
  const entries = variables.flatMap((variable) => {
    const earlier = before?.find(({ name }) => name === variable.name);
    return [html("dt", {}, variable.name), html("dd", {}, draw(variable, earlier))];
  });
  const list = entries.length > 0 && html("dl", {}, ...entries);
  return html("div", { class: "call" }, html("h2", {}, ...title), list);
}

/** @param {Variable} result under its routine's name */
function returnCard(result) {
  const hasValue = result.text !== undefined || result.items;
  const title = html("h2", {}, result.name, inline("role", _("has returned")));
  return html("div", { class: "call returned" }, title, hasValue && draw(result, undefined));
}

/**
 * @param {Frames} now
 * @param {Frames | undefined} before
 */
export function drawCalls({ returned, calls, hasMoreCalls, globals }, before) {
  const cards = calls.map(({ routine, base, line, variables }) =>
    card(
      [routine || _("(start)"), inline("role", _("Line %u", line))],
      variables,
      before?.calls.find((call) => call.base === base && call.routine === routine)?.variables,
    ),
  );
  if (hasMoreCalls) {
    cards.push(card([_("… and earlier calls")], [], undefined));
  }
  if (globals.length > 0) {
    cards.push(card([_("Globals")], globals, before?.globals));
  }
  return returned ? [returnCard(returned), ...cards] : cards;
}
