// How much of a grammar its programs use between them: the files of the current language, or the
// programs that are tied to the current grammar.
import { button, html, inline, scroller } from "../explorer/dom.js";
import { ruleText } from "../explorer/state.js";
import { _ } from "../explorer/words.js";
import { download } from "./bytes.js";
import { isExample } from "./files.js";
import { lineButton } from "./following.js";
import { isGrammar, languageOf } from "./languages.js";

/**
 * The coverage is to be that of the user's own work, unless the user chooses otherwise.
 * @param {StoredFile} file
 */
function counts(file) {
  return file.counts ?? !isExample(file);
}

/**
 * @param {string} name
 * @param {boolean} parses
 * @param {boolean} compiles
 */
function describeFile(name, parses, compiles) {
  if (!parses) {
    return _("%s does not count until it parses.", name);
  }
  return compiles ? _("%s counts.", name) : _("%s counts, but has errors.", name);
}

/**
 * @param {string} title
 * @param {CountedRule[]} rules
 * @param {import("@codemirror/view").EditorView} view
 */
function listRules(title, rules, view) {
  const items = rules.map((rule) =>
    html(
      "li",
      {},
      rule.line ? lineButton(view, rule.line) : inline("position", String(rule.number)),
      html("code", {}, ruleText(rule)),
      rule.uses > 0 && inline("role", `${rule.uses}×`),
    ),
  );
  return rules.length > 0 ? [html("h3", {}, title), html("ul", {}, ...items)] : [];
}

/**
 * @param {SourceFile} file
 * @param {Coverage} coverage
 * @param {import("@codemirror/view").EditorView} view
 */
function describe(file, { total, percentage, used, missing }, view) {
  const summary = isGrammar(file)
    ? _("%s: %u of %u alternatives", file.name, used.length, total)
    : _("%s's grammar: %u of %u alternatives", languageOf(file.name).title, used.length, total);
  return [
    html("h2", {}, summary, inline("share", `${percentage}%`)),
    html("progress", { max: total, value: used.length, "aria-label": summary }),
    ...listRules(_("Alternatives missing"), missing, view),
    ...listRules(_("Alternatives used"), used, view),
  ];
}

/** @implements {Pane} */
export class CoveragePane {
  name = _("Coverage");
  #choices = html("fieldset", { class: "choices" });
  #report = scroller("report", this.name);
  element = html(
    "div",
    { class: "coverage" },
    this.#choices,
    this.#report,
    html(
      "footer",
      {},
      button(_("Save the report"), _("Save the report"), () => this.#save()),
    ),
  );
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
  }

  async refresh() {
    const boxes = () => [...this.#choices.querySelectorAll("input")];
    const focused = boxes().findIndex((box) => box === document.activeElement);
    const legend = html("legend", {}, _("Files that count"));
    this.#choices.replaceChildren(legend, ...this.#candidates.map((file) => this.#choice(file)));
    boxes()[focused]?.focus();

    const { current } = this.#files;
    const { remarks, output } = await this.#measure(true);
    this.#report.replaceChildren(
      ...remarks.map(({ text, isFault }) =>
        html("p", { class: isFault ? "notice" : "counted" }, text),
      ),
      ...(output ? describe(current, JSON.parse(output), this.#view) : []),
    );
  }

  get #candidates() {
    const { current, grammar, programs, topLevel } = this.#files;
    const language = languageOf(current.name);
    return grammar
      ? programs
      : topLevel.filter((file) => !isGrammar(file) && languageOf(file.name) === language);
  }

  /** @param {OpenFile} file */
  #choice(file) {
    const box = html("input", { type: "checkbox" });
    box.checked = counts(file);
    box.addEventListener("change", () => this.#files.edit({ counts: box.checked }, file));
    return html("label", {}, box, file.name);
  }

  /** @param {boolean} json */
  async #measure(json) {
    const files = this.#candidates.filter(counts).map(({ name, text }) => ({ name, text }));
    const inputs = { files, grammar: this.#files.grammar };
    const checked = await this.#compiler.ask("compile", { stages: ["check"], ...inputs });
    if (checked.isGrammarRefused) {
      const text = _("Coverage needs a grammar that has productions, and no errors.");
      return { remarks: [{ text, isFault: true }], output: "" };
    }
    const parsed = await this.#compiler.ask("compile", { stages: ["coverage"], json, ...inputs });
    const remarks = files.map(({ name }, i) => ({
      text: describeFile(name, parsed.statuses[i] === 0, checked.statuses[i] === 0),
      isFault: checked.statuses[i] !== 0,
    }));
    const none = {
      text: _("No file counts yet. Tick those that are your own work."),
      isFault: true,
    };
    return { remarks: files.length > 0 ? remarks : [none], output: parsed.output };
  }

  async #save() {
    const { remarks, output } = await this.#measure(false);
    download("coverage.txt", [...remarks.map(({ text }) => text), "", output].join("\n"));
  }
}
