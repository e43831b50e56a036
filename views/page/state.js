// Puts one step of the parser into words: its action, and the items of the state that call for it.
import { _, grammar } from "./data.js";
import { html, inline } from "./dom.js";

/** @param {Rule} rule */
function ruleText({ left, right }) {
  return `${left} → ${right.join(" ") || "ε"}`;
}

/** @param {Step} step */
function actionText(step) {
  switch (step.action) {
    case "shift":
      return _("shift to state %u", step.target);
    case "reduce":
      return _("reduce by rule %u", step.rule?.number);
    case "error":
      return _("syntax error");
    case "pop":
      return _("recover: pop state %u", step.state);
    case "discard":
      return _("recover: discard %s", step.lookahead);
    case "accept":
      return _("accept");
  }
}

/** @param {Step} step */
export function describeAction(step) {
  const { conflicts } = grammar.states[step.state];
  const conflict = step.precedence && conflicts.find(({ symbol }) => symbol === step.lookahead);
  const subject = step.rule ? ruleText(step.rule) : step.action === "shift" && step.lookahead;
  return [
    html("p", {}, inline(`verb ${step.action}`, actionText(step)), " ", html("code", {}, subject)),
    conflict
      ? html(
          "p",
          { class: "conflict" },
          html("strong", {}, _("Conflict:")),
          " ",
          conflict.explanation,
        )
      : "",
  ];
}

/**
 * @param {Item} item
 * @param {Step} step
 */
function callsFor(item, step) {
  const next = grammar.rules[item.rule].right[item.dot];
  return step.rule ? item.rule === step.rule.number && !next : next === step.lookahead;
}

/**
 * Error productions would crowd the list, so only one that is in use is shown.
 * @param {Step} step
 */
export function describeItems(step) {
  const { items } = grammar.states[step.state];
  const isPlain = (/** @type {Item} */ item) => !grammar.rules[item.rule].error_production;
  const isOnlyOnes = !items.some((item) => item.kernel && isPlain(item));
  const isTaken = (/** @type {Item} */ item) =>
    callsFor(item, step) &&
    (isPlain(item) || !items.some((other) => isPlain(other) && callsFor(other, step)));
  return items
    .filter((item) => isPlain(item) || isTaken(item) || (isOnlyOnes && item.kernel))
    .map((item) => {
      const { left, right } = grammar.rules[item.rule];
      return html(
        "li",
        { class: `${item.kernel ? "kernel" : "closure"}${isTaken(item) ? " marked" : ""}` },
        inline("number", String(item.rule)),
        [left, "→", ...right.slice(0, item.dot)].join(" "),
        inline("dot", " • "),
        right.slice(item.dot).join(" "),
      );
    });
}
