// The view of the parse. It shows the parser just before a step, and says what that step will be.
import { grammar, program, spanOf, textOf, tokenSpans } from "./data.js";
import { html, inline, oneLine, reveal, scroller } from "./dom.js";
import { Drawing } from "./drawing.js";
import { grammarLineOf, handleLength, replay, topOf } from "./replay.js";
import { select } from "./selection.js";
import { covers, indexAt } from "./spans.js";
import { describeAction, describeConflict, describeItems } from "./state.js";
import { Stepper } from "./stepper.js";
import { _ } from "./words.js";

const MAX_STACK_SHOWN = 40;
const MAX_INPUT_SHOWN = 30;
const MAX_NODES_GROWN = 44;

/**
 * The newest nodes are open, and older ones fold away as the forest grows.
 * @param {Branch[]} roots
 */
function newestNodes(roots) {
  const open = new Set();
  const waiting = [...roots];
  let drawn = roots.length;
  for (let node; (node = waiting.pop()) && drawn < MAX_NODES_GROWN;) {
    open.add(node);
    waiting.push(...node.children);
    drawn += node.children.length;
  }
  return open;
}

/** @param {Step} step */
function inputChips(step) {
  const span = spanOf(step);
  const next = indexAt(tokenSpans, span.end);
  const texts = program.tokens.slice(next, next + MAX_INPUT_SHOWN).map(({ text }) => text);
  if (step.lookahead !== "$end") {
    texts.unshift(textOf(span) || step.lookahead);
  }
  texts.push(next + MAX_INPUT_SHOWN < tokenSpans.length ? "…" : "$end");
  return texts.map((text, i) => inline(i === 0 ? "chip related" : "chip", oneLine(text, 16)));
}

/** @implements {View} */
export class ParseView {
  #stacks = replay();
  #stepper = new Stepper(program.steps.length, () => this.#announce());
  #action = html("div", { class: "action", "aria-live": "polite" });
  #stack = scroller("chips stack", _("Stack"));
  #input = scroller("chips input", _("Input"));
  #conflict = html("p", { class: "conflict" });
  #state = html("h2", {});
  #items = html("ol", { class: "items", tabindex: 0, "aria-label": _("Items") });
  #drawing = new Drawing(_("The trees on the stack"), ({ span, grammar_line: grammarLine }) =>
    select({ span, origin: this.element, grammarLine }),
  );

  element = html(
    "div",
    { class: "parse" },
    this.#stepper.element,
    html(
      "div",
      { class: "tapes" },
      html("h2", {}, _("Stack")),
      this.#stack,
      html("h2", {}, _("Input")),
      this.#input,
    ),
    this.#action,
    this.#drawing.element,
    this.#conflict,
    html("div", { class: "state" }, this.#state, this.#items),
  );

  constructor() {
    this.#stepper.addJump(_("Next conflict"), program.steps, (step) => Boolean(step.precedence));
    this.#stepper.addJump(_("Next error"), program.steps, (step) => step.action === "error");
    new ResizeObserver(() => this.#revealStackTop()).observe(this.#stack);
    this.#draw();
  }

  /**
   * Goes to the step that puts the whole of `span` into one node: for a token, its shift.
   * @param {Span} span
   */
  mark(span) {
    const index = program.steps.findIndex((_step, i) => covers(this.#subject(i), span));
    if (index >= 0) {
      this.#stepper.set(index);
      this.#draw();
    }
    return index >= 0 ? grammarLineOf(program.steps[index]) : undefined;
  }

  /** @param {string} key */
  press(key) {
    return this.#stepper.press(key);
  }

  /**
   * What a step acts on: the handle of a reduction, or else the lookahead.
   * @param {number} index
   */
  #subject(index) {
    const step = program.steps[index];
    return (step.action === "reduce" && this.#stacks[index + 1]?.node.span) || spanOf(step);
  }

  #revealStackTop() {
    for (const pane of [this.#stack, this.#drawing.element]) {
      pane.scrollLeft = pane.scrollWidth;
    }
  }

  #announce() {
    const { index } = this.#stepper;
    this.#draw();
    select({
      span: this.#subject(index),
      origin: this.element,
      related: spanOf(program.steps[index]),
      grammarLine: grammarLineOf(program.steps[index]),
    });
  }

  #draw() {
    const step = program.steps[this.#stepper.index];
    const entries = topOf(this.#stacks[this.#stepper.index], MAX_STACK_SHOWN);
    const roots = entries.map(({ node }) => node);
    const handle = roots.slice(roots.length - handleLength(step));
    const chips = entries.map(({ node, symbol, state }) =>
      inline(
        `chip ${node.look}${handle.includes(node) ? " marked" : ""}`,
        symbol.replace(/^'(.+)'$/, "$1"),
        html("sub", {}, String(state)),
      ),
    );
    this.#stack.replaceChildren(
      inline("chip", entries[0]?.below ? "…" : html("sub", {}, "0")),
      ...chips,
    );
    this.#input.replaceChildren(...inputChips(step));
    this.#action.replaceChildren(...describeAction(step));
    this.#drawing.draw(roots, newestNodes(roots), handle);
    this.#revealStackTop();
    this.#drawState(step);
  }

  /** @param {Step} step */
  async #drawState(step) {
    const state = await grammar.state(step.state);
    if (state && step === program.steps[this.#stepper.index]) {
      this.#conflict.replaceChildren(...describeConflict(step, state));
      this.#state.textContent = _("State %u", step.state);
      this.#items.replaceChildren(...describeItems(step, state));
      this.#items.scrollTop = 0;
      reveal(this.#items, this.#items.querySelector(".marked .dot") ?? this.#items);
    }
  }
}
