// The explorer's stages, beside the editor and following its text.
import { loadProgram, program } from "../explorer/data.js";
import { button, html, onKey } from "../explorer/dom.js";
import { followSelection, select } from "../explorer/selection.js";
import { StagePane } from "../explorer/stages.js";
import { _ } from "../explorer/words.js";
import { announce } from "./banner.js";
import { download } from "./bytes.js";
import { withEnding } from "./files.js";
import { markChoice, spanAtCursor } from "./following.js";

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
  /** @type {Program | undefined} what it loaded last; a grammar's panes load their own */
  #loaded;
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
    editor.addEventListener("text", () => markChoice(this.#view, undefined));
    followSelection((choice) => this.#isCurrent && markChoice(this.#view, choice));
    onKey(this.element, (key) => this.#stages?.press(key) ?? false);
    new IntersectionObserver(() => markChoice(this.#view, undefined)).observe(this.element);
  }

  async refresh() {
    const { doc } = this.#view.state;
    if (program !== this.#loaded) {
      this.#stages?.element.remove();
    } else if (doc === this.#explored) {
      return;
    }
    const { output, messages } = await this.#compile("explore", true);
    this.#refusal.hidden = Boolean(output);
    this.#refusal.textContent = output ? "" : messages;
    if (output) {
      loadProgram(output);
      [this.#explored, this.#loaded] = [doc, program];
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
    return this.#compiler.ask("compile", { stages: [stage], json, files: [{ name, text }] });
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
      select({ span: spanAtCursor(this.#view), origin: this.#view.dom });
    }
  }
}
