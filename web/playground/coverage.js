// How much of its grammar the files of the current language use between them.
import { button, html, inline, scroller } from "../explorer/dom.js";
import { ruleText } from "../explorer/state.js";
import { _ } from "../explorer/words.js";
import { download } from "./bytes.js";
import { isExample } from "./files.js";
import { languageOf } from "./languages.js";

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
 */
function listRules(title, rules) {
  const items = rules.map((rule) =>
    html(
      "li",
      {},
      inline("position", String(rule.number)),
      html("code", {}, ruleText(rule)),
      rule.uses > 0 && inline("role", `${rule.uses}×`),
    ),
  );
  return rules.length > 0 ? [html("h3", {}, title), html("ul", {}, ...items)] : [];
}

/**
 * @param {Language} language
 * @param {Coverage} coverage
 */
function describe({ title }, { total, percentage, used, missing }) {
  const summary = _("%s's grammar: %u of %u alternatives", title, used.length, total);
  return [
    html("h2", {}, summary, inline("share", `${percentage}%`)),
    html("progress", { max: total, value: used.length, "aria-label": summary }),
    ...listRules(_("Alternatives missing"), missing),
    ...listRules(_("Alternatives used"), used),
  ];
}

/** @implements {Pane} */
export class CoveragePane {
  name = _("Coverage");
  #choices = html("fieldset", {});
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
  #compiler;

  /**
   * @param {import("./files.js").Files} files
   * @param {import("./compiler.js").Compiler} compiler
   */
  constructor(files, compiler) {
    this.#files = files;
    this.#compiler = compiler;
  }

  async refresh() {
    const boxes = () => [...this.#choices.querySelectorAll("input")];
    const focused = boxes().findIndex((box) => box === document.activeElement);
    const legend = html("legend", {}, _("Files that count"));
    this.#choices.replaceChildren(legend, ...this.#candidates.map((file) => this.#choice(file)));
    boxes()[focused]?.focus();

    const language = languageOf(this.#files.current.name);
    const { remarks, output } = await this.#measure(true);
    this.#report.replaceChildren(
      ...remarks.map(({ text, isFault }) =>
        html("p", { class: isFault ? "notice" : "counted" }, text),
      ),
      ...(output ? describe(language, JSON.parse(output)) : []),
    );
  }

  get #candidates() {
    const language = languageOf(this.#files.current.name);
    return this.#files.all.filter(({ name }) => languageOf(name) === language);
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
    const parsed = await this.#compiler.ask("compile", { stage: "coverage", json, files });
    const checked = await this.#compiler.ask("compile", { stage: "check", files });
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
