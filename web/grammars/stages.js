// The panes that take a program through the grammar on show. At each key in either, the compiler is
// asked for the program's tokens and errors, and for the one stage that is in sight.
import { loadDumps, program } from "../explorer/data.js";
import { html, onKey } from "../explorer/dom.js";
import { ParseView } from "../explorer/parse.js";
import { followSelection } from "../explorer/selection.js";
import { tokensView } from "../explorer/tokens.js";
import { TreeView } from "../explorer/trees.js";
import { _ } from "../explorer/words.js";
import { announceLostWorker } from "../playground/banner.js";
import { markChoice, markGrammarLine, spanAtCursor } from "../playground/following.js";
import { inTurns } from "../playground/turns.js";
import { AutomatonView } from "./automaton.js";
import { conflictsView } from "./conflicts.js";
import { ScannerView } from "./scanner.js";

// Reading more JSON than this at every key would be felt in the editor.
const MAX_OUTPUT_BYTES = 8 << 20;

/**
 * @typedef {object} Stage
 * @property {string} name
 * @property {string[]} flags what its view needs, besides the tokens
 * @property {boolean} needsParser
 * @property {(name: string) => View | undefined} make gives nothing if the program did not get so far
 * @typedef {Stage & Pane} StagePane
 *
 * @typedef {object} Outcome
 * @property {Rule[]} rules
 * @property {Diagnostic[]} mistakes the grammar's errors
 * @property {Partial<Program> | undefined} dumps missing if the grammar or the program was refused
 * @property {Answer<"compile">} answer
 */

/** @param {string} name */
const treeView = (name) => program.tree && new TreeView(name, program.tree);

/** @returns {Stage[]} */
function listStages() {
  const scannerView = () =>
    program.matches?.length ? new ScannerView(program.matches) : undefined;
  return [
    { name: _("Tokens"), flags: [], needsParser: false, make: tokensView },
    { name: _("Scanner"), flags: ["scanner-trace"], needsParser: false, make: scannerView },
    {
      name: _("Parse"),
      flags: ["grammar", "trace"],
      needsParser: true,
      make: () => new ParseView(),
    },
    { name: _("Parse tree"), flags: ["parse-tree"], needsParser: true, make: treeView },
    { name: _("Abstract tree"), flags: ["ast"], needsParser: true, make: treeView },
    { name: _("Automaton"), flags: ["grammar"], needsParser: true, make: () => undefined },
  ];
}

/**
 * Why a stage has nothing to show.
 * @param {Outcome} outcome
 * @param {SourceFile | undefined} file
 */
function excuse({ mistakes, dumps, answer }, file) {
  if (mistakes.length > 0) {
    return _("The grammar has errors. Mend those that are listed under it.");
  }
  if (answer.isGrammarRefused) {
    return _("The grammar has no productions yet, so only Tokens and Scanner work.");
  }
  if (answer.isTooLarge) {
    return _("The program is too long for this pane. Its errors are still shown.");
  }
  if (!file?.text) {
    return _("Write a program, and this pane will follow it.");
  }
  if (!dumps) {
    return answer.messages;
  }
  return answer.statuses[0] === 0
    ? _("The grammar's transformations give no tree for this program.")
    : _("The program has an error, so it has no tree. Parse shows how far the parser got.");
}

export class GrammarStages {
  #refresh = inTurns(() => this.#update().catch(announceLostWorker));
  /** @type {StagePane[]} */
  panes = listStages().map((stage) => ({
    ...stage,
    element: html("div", { class: "stage through" }),
    refresh: this.#refresh,
  }));
  treePane = this.panes[3];
  #automatonPane = this.panes[5];
  #automaton;
  /** @type {View | undefined} */
  #view;
  /** @type {Span | undefined} what the user last chose in the program; a new view shows it again */
  #chosen;
  /** @type {unknown[]} what the pane in sight was drawn from */
  #inputs = [];
  #files;
  #grammarView;
  #programs;
  #compiler;
  #allPanes;

  /**
   * @param {import("../playground/files.js").Files} files
   * @param {import("../playground/editor.js").Editor} editor
   * @param {import("./programs.js").ProgramSection} programs
   * @param {import("../playground/compiler.js").Compiler} compiler
   * @param {import("../playground/panes.js").Panes} allPanes
   */
  constructor(files, editor, programs, compiler, allPanes) {
    this.#files = files;
    this.#grammarView = editor.view;
    this.#programs = programs;
    this.#compiler = compiler;
    this.#allPanes = allPanes;
    this.#automaton = new AutomatonView(editor.view, (number) => this.#state(number));
    // The editors and the panes are to hear of the change first.
    files.addEventListener("change", () => queueMicrotask(this.#refresh));
    programs.editor.addEventListener("cursor", () => this.#followCursor());
    programs.editor.addEventListener("text", () => {
      this.#chosen = undefined;
      this.#mark(undefined);
    });
    followSelection((choice) => {
      if (files.grammar && programs.isLoaded) {
        this.#chosen = choice.span;
        this.#mark(choice);
      }
    });
    for (const { element } of this.panes) {
      onKey(element, (key) => this.#view?.press?.(key) ?? false);
    }
  }

  /** @param {number} number */
  #state(number) {
    return this.#compiler.ask("state", { number }).then(
      ({ state }) => state,
      () => undefined,
    );
  }

  /**
   * @param {string[]} stages
   * @param {SourceFile} grammar
   * @param {SourceFile | undefined} file
   * @returns {Promise<Outcome>}
   */
  async #compile(stages, grammar, file) {
    const [files, maxOutput] = [file ? [file] : [], MAX_OUTPUT_BYTES];
    const answer = await this.#compiler.ask("compile", {
      stages,
      json: true,
      grammar,
      files,
      maxOutput,
    });
    const documents = answer.output.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));
    const about = documents.find((each) => each.diagnostics);
    /** @type {Diagnostic[]} */
    const ofGrammar = (answer.isGrammarRefused && about?.diagnostics) || [];
    return {
      rules: documents.find((each) => each.rules)?.rules ?? [],
      mistakes: ofGrammar.filter(({ severity }) => severity === "error"),
      dumps: answer.isGrammarRefused ? undefined : about,
      answer,
    };
  }

  async #update() {
    const grammar = this.#files.grammar && { ...this.#files.grammar };
    const file = this.#files.program && { ...this.#files.program };
    const pane = this.panes.find((each) => each === this.#allPanes.shown);
    const inputs = [pane, grammar?.text, file?.key, file?.text];
    if (inputs.every((input, index) => input === this.#inputs[index])) {
      return;
    }
    this.#inputs = inputs;
    if (!grammar) {
      this.#clear();
      return;
    }
    const flags = pane?.flags ?? [];
    const whole = await this.#compile(["tokens", "check", ...flags], grammar, file);
    // A grammar with no parser may still have a scanner, and a long program still has errors.
    const fewer = whole.answer.isTooLarge
      ? ["check"]
      : ["tokens", ...(pane?.needsParser ? [] : flags)];
    const partial = whole.dumps || !file ? whole : await this.#compile(fewer, grammar, file);
    if (this.#files.grammar) {
      const state = (/** @type {number} */ number) => this.#state(number);
      loadDumps({ rules: whole.rules, state }, { ...partial.dumps, source: file?.text ?? "" });
      if (this.#programs.isLoaded) {
        this.#programs.showLoaded();
      }
      this.#clear(pane);
      const outcome = pane?.needsParser || whole.answer.isTooLarge ? whole : partial;
      if (pane) {
        this.#draw(pane, outcome, file);
      }
    }
  }

  /** @param {StagePane} [kept] one that is about to be drawn again */
  #clear(kept) {
    this.#view = undefined;
    this.panes.forEach((pane) => pane !== kept && pane.element.replaceChildren());
  }

  /**
   * @param {StagePane} pane
   * @param {Outcome} outcome
   * @param {SourceFile | undefined} file
   */
  #draw(pane, outcome, file) {
    const conflicts = outcome.mistakes.filter(({ conflict }) => conflict);
    if (pane === this.#automatonPane && outcome.rules.length > 0) {
      this.#automaton.showIn(pane.element, conflicts);
    } else if (pane.needsParser && conflicts.length > 0) {
      const showState = (/** @type {number} */ number) => {
        this.#automaton.number = number;
        this.#allPanes.show(this.#automatonPane);
      };
      pane.element.replaceChildren(conflictsView(conflicts, this.#grammarView, showState));
    } else {
      this.#view = outcome.dumps && pane.make(pane.name);
      const notice = () => html("p", { class: "notice" }, excuse(outcome, file));
      pane.element.replaceChildren(this.#view?.element ?? notice());
      const { view } = this.#programs.editor;
      const span = view.hasFocus && this.#programs.isLoaded ? spanAtCursor(view) : this.#chosen;
      if (span) {
        this.#view?.mark(span);
      }
    }
  }

  #followCursor() {
    if (this.#programs.isLoaded) {
      const { view } = this.#programs.editor;
      const span = (this.#chosen = spanAtCursor(view));
      this.#mark({ span, origin: view.dom, grammarLine: this.#view?.mark(span) ?? undefined });
    }
  }

  /** @param {import("../explorer/selection.js").Choice | undefined} choice */
  #mark(choice) {
    markChoice(this.#programs.editor.view, choice);
    markGrammarLine(this.#grammarView, choice?.grammarLine);
  }
}
