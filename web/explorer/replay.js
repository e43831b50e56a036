// Replays the parser's steps. Stacks share their lower part, so keeping one for every step is cheap.
import { grammar, program, spanOf, textOf } from "./data.js";
import { hull, isEmpty } from "./spans.js";

/** @typedef {{node: Branch, symbol: string, state: number, below: Stack} | undefined} Stack above state 0 */

/**
 * Up to `count` entries from the top, lowest first.
 * @param {Stack} stack
 * @param {number} count
 */
export function topOf(stack, count) {
  const entries = [];
  for (; stack && entries.length < count; stack = stack.below) {
    entries.push(stack);
  }
  return entries.reverse();
}

/**
 * How many entries a step pops to reduce them.
 * @param {Step} step
 */
export function handleLength(step) {
  return step.popped ?? step.rule?.right.length ?? 0;
}

/**
 * A list has no line of its own, so it goes by the first rule that has one like it.
 * @param {Step} step
 */
export function grammarLineOf({ list, grammar_line: line }) {
  const hasList = (/** @type {Rule} */ { right }) =>
    right.some((element) => element.replace("*", "+") === list);
  return list ? grammar.rules.find(hasList)?.line : line;
}

/**
 * @param {Step} step
 * @returns {Branch}
 */
function shifted(step) {
  const span = spanOf(step);
  if (step.lookahead === program.error_symbol) {
    return { label: step.lookahead, span, look: "error", children: [] };
  }
  const look = isEmpty(span) ? "inserted" : "leaf";
  return {
    label: textOf(span) || step.lookahead,
    span,
    look,
    children: [],
    grammar_line: grammarLineOf(step),
  };
}

/**
 * @param {Step} step
 * @param {string} label
 * @param {Branch[]} children
 * @returns {Branch}
 */
function reduced(step, label, children) {
  const spans = children.map(({ span }) => span).filter((span) => !isEmpty(span));
  const { start } = spanOf(step);
  const span = spans.length > 0 ? spans.reduce(hull) : { start, end: start };
  return { label, span, look: "rule", children, grammar_line: grammarLineOf(step) };
}

/**
 * @param {Stack} stack
 * @param {Step} step
 * @returns {Stack}
 */
function afterStep(stack, step) {
  const state = step.target ?? 0;
  const symbol = step.rule?.left ?? step.list;
  if (symbol) {
    const handle = topOf(stack, handleLength(step));
    const children = handle.map(({ node }) => node);
    const below = handle.length > 0 ? handle[0].below : stack;
    return { node: reduced(step, symbol, children), symbol, state, below };
  }
  if (step.action === "shift") {
    return { node: shifted(step), symbol: step.lookahead, state, below: stack };
  }
  return step.action === "pop" ? stack?.below : stack;
}

/** The stack before each step, and after the last. */
export function replay() {
  /** @type {Stack[]} */
  const stacks = [undefined];
  program.steps.forEach((step, index) => stacks.push(afterStep(stacks[index], step)));
  return stacks;
}
