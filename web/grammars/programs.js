// The second editor, for the programs that are tied to the grammar on show.
import { Decoration, lineNumbers } from "@codemirror/view";
import { program, spanOf, textOf, tokenSpans } from "../explorer/data.js";
import { button, html } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";
import { dialog, item } from "../playground/dialogs.js";
import { Editor } from "../playground/editor.js";
import { freeName } from "../playground/files.js";
import { unitsUpTo } from "../playground/following.js";
import { isGrammar } from "../playground/languages.js";
import { colours } from "../playground/marks.js";
import { ProblemList } from "../playground/problems.js";
import { fileTabs } from "../playground/tabs.js";
import { chooseFiles, openFiles } from "../playground/transfer.js";

/** @import { Files } from "../playground/files.js" */

/** The loaded program's colours. What lies between its tokens is ignored, as comments are. */
function colouring() {
  const looks = {
    keyword: "keyword",
    literal: "number",
    name: "variable",
    punctuation: "operator",
  };
  /** @type {import("@codemirror/state").Range<Decoration>[]} */
  const ranges = [];
  let [start, from] = [0, 0];
  const paintUpTo = (/** @type {number} */ end, /** @type {string} */ look) => {
    const text = textOf({ start, end });
    if (text.trim()) {
      ranges.push(Decoration.mark({ class: `token-${look}` }).range(from, from + text.length));
    }
    [start, from] = [end, from + text.length];
  };
  program.tokens.forEach((token, index) => {
    paintUpTo(tokenSpans[index].start, "comment");
    paintUpTo(tokenSpans[index].end, looks[token.class]);
  });
  if (program.tokens.length > 0 && program.diagnostics.length === 0) {
    paintUpTo(Infinity, "comment");
  }
  return ranges;
}

/**
 * @param {Files} files
 * @param {OpenFile} file
 */
function tieBox(files, file) {
  const box = html("input", { type: "checkbox" });
  box.checked = files.programs.includes(file);
  box.addEventListener("change", () => files.tie(file, box.checked));
  return html("label", {}, box, file.name);
}

export class ProgramSection {
  editor;
  #files;
  #element = html("section", { class: "editor tied" });
  #problems = new ProblemList();
  #boxes = html("fieldset", { class: "choices" });
  #isInUse = false;
  /** On a narrow screen, these choose between the two editors. */
  #sides = [_("Grammar"), _("Program")].map((caption, index) =>
    button(caption, caption, () => this.#use(index === 1)),
  );
  sides = html("div", { class: "sides" }, ...this.#sides);

  /**
   * @param {Files} files
   * @param {HTMLElement} grammarSection
   */
  constructor(files, grammarSection) {
    this.#files = files;
    this.editor = new Editor(files, {
      label: _("Program"),
      pick: () => files.program,
      extensionsFor: () => lineNumbers(),
    });
    const menu = dialog(
      _("This grammar's programs"),
      "programs",
      item(_("New program"), () => this.#addEmpty()),
      item(_("Open programs…"), () =>
        chooseFiles((chosen) => openFiles(files, chosen, (file) => !isGrammar(file))),
      ),
      this.#boxes,
    );
    const tabs = fileTabs(
      files,
      this.editor,
      { label: _("Programs"), list: () => files.programs, show: (file) => files.showProgram(file) },
      button("+", _("Add or remove programs"), () => this.#openMenu(menu)),
    );
    const none = html(
      "div",
      { class: "invitation" },
      html("p", {}, _("No program is tied to this grammar yet.")),
      button(_("New program"), _("New program"), () => this.#addEmpty()),
      button(_("Choose programs…"), _("Choose programs…"), () => this.#openMenu(menu)),
    );
    this.#element.append(tabs, none, this.editor.view.dom, this.#problems.element);
    this.#element.addEventListener("focusin", () => this.#use(true));
    grammarSection.addEventListener("focusin", () => this.#use(false));
    files.addEventListener("change", () => {
      this.#element.classList.toggle("empty", !files.program);
      if (!files.grammar) {
        this.#element.remove();
        this.#use(false);
      } else if (!this.#element.isConnected) {
        grammarSection.after(this.#element);
      }
    });
    this.#use(false);
  }

  /** The program, if the user turned to it after the grammar. */
  get fileInUse() {
    return this.#isInUse ? this.#files.program : undefined;
  }

  /** Whether the editor still has the text that was loaded last. */
  get isLoaded() {
    return this.#files.program?.text === program?.source;
  }

  /** Shows the colours and the errors of the loaded program. */
  showLoaded() {
    const { view } = this.editor;
    const problems = program.diagnostics.map((diagnostic) => {
      const { start, end } = spanOf(diagnostic);
      return { ...diagnostic, from: unitsUpTo(start), to: unitsUpTo(end), explanation: "" };
    });
    view.dispatch({ effects: colours.set.of(colouring()) });
    this.#problems.show(view, problems);
  }

  /** @param {boolean} isInUse */
  #use(isInUse) {
    this.#isInUse = isInUse;
    this.#element.classList.toggle("in-use", isInUse);
    this.#sides.forEach((side, index) =>
      side.setAttribute("aria-pressed", String(isInUse === (index === 1))),
    );
  }

  #addEmpty() {
    const taken = this.#files.all.map(({ name }) => name);
    this.#files.addProgram({ name: freeName(`${_("program")}.txt`, taken), text: "" });
    this.#use(true);
    this.editor.view.focus();
  }

  /** @param {HTMLDialogElement} menu */
  #openMenu(menu) {
    const candidates = this.#files.all.filter((file) => !isGrammar(file));
    this.#boxes.replaceChildren(
      html("legend", {}, _("Files that are tied to it")),
      ...candidates.map((file) => tieBox(this.#files, file)),
    );
    menu.showModal();
  }
}
