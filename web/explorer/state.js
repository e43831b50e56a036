// Puts one step of the parser into words: its action, and the items of the state that call for it.
import { grammar, spanOf } from "./data.js";
import { html, inline } from "./dom.js";
import { isEmpty } from "./spans.js";
import { _ } from "./words.js";

/** @param {Rule} rule */
export function ruleText({ left, right }) {
  return `${left} → ${right.join(" ") || "ε"}`;
}

/** @param {Step} step */
function actionText(step) {
  switch (step.action) {
    case "shift":
      return step.lookahead === "error" || isEmpty(spanOf(step))
        ? _("supply %s and shift to state %u", step.lookahead, step.target)
        : _("shift to state %u", step.target);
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
  const subject = step.rule ? ruleText(step.rule) : step.action === "shift" && step.lookahead;
  return [inline(`verb ${step.action}`, actionText(step)), " ", html("code", {}, subject)];
}

/**
 * How precedence decided the step; nothing if it did not have to.
 * @param {Step} step
 */
export function describeConflict(step) {
  const { conflicts } = grammar.states[step.state];
  const conflict = step.precedence && conflicts.find(({ symbol }) => symbol === step.lookahead);
  return conflict ? [html("strong", {}, _("Conflict:")), " ", conflict.explanation] : [];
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
 * Error productions would crowd the list, so they are shown only while the parser is in one.
 * @param {Step} step
 */
export function describeItems(step) {
  const { items } = grammar.states[step.state];
  const plain = items.filter((item) => !grammar.rules[item.rule].error_production);
  const isRecovering = step.lookahead === "error" || !plain.some((item) => item.kernel);
  return (isRecovering ? items : plain).map((item) => {
    const { left, right } = grammar.rules[item.rule];
    return html(
      "li",
      { class: `${item.kernel ? "kernel" : "closure"}${callsFor(item, step) ? " marked" : ""}` },
      inline("number", String(item.rule)),
      [left, "→", ...right.slice(0, item.dot)].join(" "),
      inline("dot", " • "),
      right.slice(item.dot).join(" "),
    );
  });
}
