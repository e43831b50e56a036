// Puts one step of the parser into words: its action, and the items of the state that call for it.
import { grammar, program, spanOf } from "./data.js";
import { html, inline } from "./dom.js";
import { isEmpty } from "./spans.js";
import { _ } from "./words.js";

/** @param {Rule} rule */
function ruleStart({ left, name }) {
  return name ? `${left} → {${name}}` : `${left} →`;
}

/** @param {Rule} rule */
export function ruleText(rule) {
  return `${ruleStart(rule)} ${rule.right.join(" ") || "ε"}`;
}

/** @param {Step} step */
function reductionsOf({ inlined = [], rule }) {
  return rule ? [...inlined, rule] : inlined;
}

/** @param {Step} step */
function actionText(step) {
  switch (step.action) {
    case "shift":
      return step.lookahead === program.error_symbol || isEmpty(spanOf(step))
        ? _("supply %s and shift to state %u", step.lookahead, step.target)
        : _("shift to state %u", step.target);
    case "reduce":
      return step.rule
        ? _("reduce by rule %u", step.rule.number)
        : _("add to the list %s", step.list);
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
  const subject =
    step.action === "shift" ? step.lookahead : reductionsOf(step).map(ruleText).join("; ");
  return [inline(`verb ${step.action}`, actionText(step)), " ", html("code", {}, subject)];
}

/**
 * How precedence decided the step; nothing if it did not have to.
 * @param {Step} step
 * @param {State} state
 */
export function describeConflict(step, { conflicts }) {
  const conflict = step.precedence && conflicts.find(({ symbol }) => symbol === step.lookahead);
  return conflict ? [html("strong", {}, _("Conflict:")), " ", conflict.explanation] : [];
}

/**
 * @param {Item} item
 * @param {Step} step
 */
function callsFor(item, step) {
  if ("list" in item) {
    return item.list === step.list;
  }
  const rest = grammar.rules[item.rule].right.slice(item.dot);
  const needed = rest.findIndex((element) => !/[?*]$/.test(element));
  if (step.action === "reduce") {
    return needed < 0 && reductionsOf(step).some(({ number }) => number === item.rule);
  }
  const next = needed < 0 ? rest : rest.slice(0, needed + 1);
  return next.some((element) => element.replace(/[?*+]$/, "") === step.lookahead);
}

/** @param {Item} item */
export function itemCells(item) {
  if ("list" in item) {
    return [inline("number"), _("in the list %s", item.list)];
  }
  const rule = grammar.rules[item.rule];
  return [
    inline("number", String(item.rule)),
    [ruleStart(rule), ...rule.right.slice(0, item.dot)].join(" "),
    inline("dot", " • "),
    rule.right.slice(item.dot).join(" "),
  ];
}

/**
 * Error productions would crowd the list, so they are shown only while the parser is in one.
 * @param {Step} step
 * @param {State} state
 */
export function describeItems(step, { items }) {
  const plain = items.filter(
    (item) => "list" in item || !grammar.rules[item.rule].error_production,
  );
  const isRecovering =
    step.lookahead === program.error_symbol || !plain.some((item) => item.kernel);
  return (isRecovering ? items : plain).map((item) => {
    const look = `${item.kernel ? "kernel" : "closure"}${callsFor(item, step) ? " marked" : ""}`;
    return html("li", { class: look }, ...itemCells(item));
  });
}
