// The explorer's stages, beside the editor and following its text.
import { Decoration, EditorView } from "@codemirror/view";
import { loadProgram, program, textOf, tokenSpans } from "../explorer/data.js";
import { button, html, onKey } from "../explorer/dom.js";
import { followSelection, select } from "../explorer/selection.js";
import { indexAt, isEmpty } from "../explorer/spans.js";
import { StagePane } from "../explorer/stages.js";
import { _ } from "../explorer/words.js";
import { announce } from "./banner.js";
import { download } from "./bytes.js";
import { withEnding } from "./files.js";
import { chosen } from "./marks.js";

// The explorer counts characters, and the editor UTF-16 units.
const unitsUpTo = (/** @type {number} */ end) => textOf({ start: 0, end }).length;
const charactersUpTo = (/** @type {number} */ end) => [...program.source.slice(0, end)].length;

/** @implements {Pane} */
export class ExploringPane {
  name = _("Compiler");
  #refusal = html("p", { class: "notice", hidden: "" });
  #save = button(_("Save this stage"), _("Save this stage"), () => this.#saveStage());
  element = html("div", { class: "exploring" }, this.#refusal, html("footer", {}, this.#save));
  /** @type {StagePane | undefined} */
  #stages;
  /** @type {import("@codemirror/state").Text | undefined} the text that the stages are of */
  #explored;
  #files;
  #view;
  #compiler;

  /**
   * @param {import("./files.js").Files} files
   * @param {import("./editor.js").Editor} editor
   * @param {import("./compiler.js").Compiler} compiler
   */
  constructor(files, editor, compiler) {
    this.#files = files;
    this.#view = editor.view;
    this.#compiler = compiler;
    editor.addEventListener("cursor", () => this.#followCursor());
    editor.addEventListener("text", () => this.#mark([]));
    followSelection((choice) => this.#followChoice(choice));
    onKey(this.element, (key) => this.#stages?.press(key) ?? false);
    new IntersectionObserver(() => this.#mark([])).observe(this.element);
  }

  async refresh() {
    const { doc } = this.#view.state;
    if (doc === this.#explored) {
      return;
    }
    const { output, messages } = await this.#compile("explore", true);
    this.#refusal.hidden = Boolean(output);
    this.#refusal.textContent = output ? "" : messages;
    if (output) {
      loadProgram(output);
      this.#explored = doc;
      this.#stages ??= new StagePane();
      this.#refusal.after(this.#stages.element);
      this.#stages.refresh();
      this.#followCursor();
    } else {
      this.#explored = undefined;
    }
  }

  get #isCurrent() {
    return this.#explored === this.#view.state.doc && this.element.offsetParent !== null;
  }

  /** @param {string} stage */
  #compile(stage, json = false) {
    const { name, text } = this.#files.current;
    return this.#compiler.ask("compile", { stage, json, files: [{ name, text }] });
  }

  async #saveStage() {
    const stage = this.#stages?.shown.flag ?? "tokens";
    const name = withEnding(this.#files.current.name, stage === "emit-c" ? ".c" : `.${stage}.txt`);
    const { output } = await this.#compile(stage);
    if (output) {
      download(name, output);
    } else {
      announce(_("The compiler did not get this far. Mend the errors shown in the source."));
    }
  }

  #followCursor() {
    if (this.#isCurrent) {
      const { from, to } = this.#view.state.selection.main;
      const span = { start: charactersUpTo(from), end: charactersUpTo(to) };
      const index = indexAt(tokenSpans, span.start);
      const { number } = this.#view.state.doc.lineAt(from);
      // At the end of a line, the token before the cursor is the one in mind.
      const token = tokenSpans[program.tokens[index]?.line === number ? index : index - 1];
      select({ span: isEmpty(span) && token ? token : span, origin: this.#view.dom });
    }
  }

  /** @param {import("../explorer/selection.js").Choice} choice */
  #followChoice({ span, related, origin }) {
    const paint = (/** @type {Span | undefined} */ part, /** @type {string} */ look) =>
      part && !isEmpty(part) && origin !== this.#view.dom && this.#isCurrent
        ? [Decoration.mark({ class: look }).range(unitsUpTo(part.start), unitsUpTo(part.end))]
        : [];
    this.#mark([...paint(span, "marked"), ...paint(related, "related")]);
  }

  /** @param {import("@codemirror/state").Range<Decoration>[]} ranges */
  #mark(ranges) {
    const reveal = ranges.slice(-1).map(({ from }) => EditorView.scrollIntoView(from));
    this.#view.dispatch({ effects: [chosen.set.of(ranges), ...reveal] });
  }
}
