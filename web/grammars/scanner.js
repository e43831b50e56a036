// The view of the scanner. A step is one character read, or the end of the search for a token.
import { spanOf, textOf } from "../explorer/data.js";
import { html, inline, oneLine, scroller } from "../explorer/dom.js";
import { select } from "../explorer/selection.js";
import { hull } from "../explorer/spans.js";
import { Stepper } from "../explorer/stepper.js";
import { _ } from "../explorer/words.js";

const MAX_CHIPS = 40;
const MAX_QUOTED = 24;

/**
 * `moves` are those of the match so far. `accepted` is the last of them to reach an accepting state.
 * @typedef {{match: Match, moves: Move[], accepted: Move | undefined, isEnd: boolean}} Moment
 */

/** @param {Span} span */
const visible = (span) => oneLine(textOf(span), MAX_QUOTED).replaceAll("\t", "\\t");

/**
 * From the start of a match to the end of one of its moves.
 * @param {Match} match
 * @param {Move} move
 */
const spanUpTo = (match, move) => hull(spanOf(match.moves[0]), spanOf(move));

/** @param {Match} match */
const winningMove = ({ moves }) => moves.findLast(({ accepts }) => accepts);

/**
 * Whether the scanner went on from its token through states that were not dead.
 * @param {Match} match
 */
function overshoots(match) {
  const winner = winningMove(match);
  return winner !== undefined && winner !== match.moves.findLast(({ target }) => target > 0);
}

/** @param {Moment} moment */
function describeMove({ match, moves }) {
  const move = moves[moves.length - 1];
  const [from, character] = [moves.at(-2)?.target ?? match.start, visible(spanOf(move))];
  if (move.target === 0) {
    const text = _("State %u has no transition on '%s'.", from, character);
    return [inline("verb reduce", _("stop")), text];
  }
  return [
    inline("verb shift", _("advance")),
    _("'%s' leads from state %u to state %u.", character, from, move.target),
    move.accepts ? ` ${_("That state accepts %s.", move.accepts)}` : "",
  ];
}

/** @param {Moment} moment */
function describeEnd({ match, moves, accepted }) {
  if (!accepted) {
    return [inline("verb", _("error")), _("No state on the way accepts, so no token matches.")];
  }
  const { accepts: name } = accepted;
  const unread = moves.slice(moves.indexOf(accepted) + 1).map(spanOf);
  const shorter = moves.findLast(({ accepts }) => accepts && accepts !== name);
  const sentences = [
    unread.length > 0 && _("The scanner steps back over '%s'.", visible(unread.reduce(hull))),
    _("The longest match is '%s'.", visible(spanUpTo(match, accepted))),
    match.rival
      ? _("%s matches it too, but %s is defined first.", match.rival, name)
      : _("Only %s matches it.", name),
    shorter && _("%s matches only '%s'.", shorter.accepts, visible(spanUpTo(match, shorter))),
    match.ignored && _("It is ignored, so the parser does not get it."),
  ];
  return [inline("verb accept", name), sentences.filter(Boolean).join(" ")];
}

/**
 * The characters of this match, each with the state that it leads to.
 * @param {Moment} moment
 */
function readChips({ match, moves, accepted }) {
  const kept = accepted ? moves.indexOf(accepted) + 1 : 0;
  const first = Math.max(0, moves.length - MAX_CHIPS);
  const chips = moves
    .slice(first)
    .map((move, index) =>
      inline(
        first + index < kept ? "chip marked" : "chip ahead",
        visible(spanOf(move)),
        html("sub", {}, move.target ? String(move.target) : "×"),
      ),
    );
  return [inline("chip", first > 0 ? "…" : html("sub", {}, String(match.start))), ...chips];
}

/** @param {number} start */
function inputChips(start) {
  const characters = [...textOf({ start, end: start + MAX_CHIPS })];
  return characters.map((unused, i) =>
    inline(i === 0 ? "chip related" : "chip", visible({ start: start + i, end: start + i + 1 })),
  );
}

/** @param {Match} match */
function tokenChips(match) {
  const move = winningMove(match);
  return move && !match.ignored
    ? [inline("chip rule", visible(spanUpTo(match, move)), html("sub", {}, move.accepts))]
    : [];
}

/** @implements {View} */
export class ScannerView {
  #matches;
  /** @type {{match: Match, count: number}[]} a count past the match's moves stands for its end */
  #steps;
  #stepper;
  #read = scroller("chips stack", _("Read"));
  #input = scroller("chips input", _("Input"));
  #tokens = scroller("chips stack", _("Tokens"));
  #action = html("div", { class: "action", "aria-live": "polite" });
  #facts = html("dl", { class: "facts" });

  /** @param {Match[]} matches */
  constructor(matches) {
    this.#matches = matches;
    this.#steps = matches.flatMap((match) =>
      Array.from({ length: match.moves.length + 1 }, (unused, i) => ({ match, count: i + 1 })),
    );
    this.#stepper = new Stepper(this.#steps.length, () => this.#announce());
    const addJump = (
      /** @type {string} */ caption,
      /** @type {(match: Match) => boolean} */ test,
    ) =>
      this.#stepper.addJump(
        caption,
        this.#steps,
        ({ match, count }) => count > match.moves.length && test(match),
      );
    addJump(_("Next token"), ({ ignored }) => !ignored);
    addJump(_("Next step back"), overshoots);
    const tapes = [this.#tokens, this.#read, this.#input].flatMap((tape) => [
      html("h2", {}, tape.getAttribute("aria-label") ?? ""),
      tape,
    ]);
    this.element = html(
      "div",
      { class: "parse scanner" },
      this.#stepper.element,
      html("div", { class: "tapes" }, ...tapes),
      this.#facts,
      this.#action,
    );
    this.#draw();
  }

  /**
   * Goes to the end of the match in which `span` starts.
   * @param {Span} span
   */
  mark({ start }) {
    const index = this.#steps.findLastIndex(({ match }) => spanOf(match.moves[0]).start <= start);
    this.#stepper.set(index);
    this.#draw();
    return this.#moment.accepted?.grammar_line;
  }

  /** @param {string} key */
  press(key) {
    return this.#stepper.press(key);
  }

  /** @returns {Moment} */
  get #moment() {
    const { match, count } = this.#steps[this.#stepper.index];
    const moves = match.moves.slice(0, count);
    return {
      match,
      moves,
      accepted: winningMove({ ...match, moves }),
      isEnd: count > moves.length,
    };
  }

  #announce() {
    const { match, moves, accepted, isEnd } = this.#moment;
    this.#draw();
    select({
      span: spanUpTo(match, (isEnd && accepted) || moves[moves.length - 1]),
      related: isEnd ? undefined : spanOf(moves[moves.length - 1]),
      origin: this.element,
      grammarLine: accepted?.grammar_line,
    });
  }

  #draw() {
    const moment = this.#moment;
    const { match, moves, accepted, isEnd } = moment;
    const last = (isEnd && accepted) || moves[moves.length - 1];
    const found = this.#matches.indexOf(match) + Number(isEnd);
    const recent = this.#matches.slice(Math.max(0, found - MAX_CHIPS), found);
    this.#tokens.replaceChildren(...recent.flatMap(tokenChips));
    this.#read.replaceChildren(...readChips(moment));
    this.#input.replaceChildren(...inputChips(spanOf(last).end));
    this.#action.replaceChildren(...(isEnd ? describeEnd(moment) : describeMove(moment)));
    const facts = [
      [_("Lexer state"), match.lexer_state],
      [_("State"), last.target ? String(last.target) : _("none")],
      [
        _("Last accepting place"),
        accepted ? `${accepted.accepts} '${visible(spanUpTo(match, accepted))}'` : _("none"),
      ],
    ];
    this.#facts.replaceChildren(
      ...facts
        .filter(([, value]) => value)
        .map(([title, value]) => html("div", {}, html("dt", {}, title), html("dd", {}, value))),
    );
    for (const tape of [this.#tokens, this.#read]) {
      tape.scrollLeft = tape.scrollWidth;
    }
  }
}
