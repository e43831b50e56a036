// How much of its grammar the files of the current language use between them.
import { button, html, inline } from "../explorer/dom.js";
import { ruleText } from "../explorer/state.js";
import { _ } from "../explorer/words.js";
import { download } from "./bytes.js";
import { languageOf } from "./files.js";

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
  #report = html("div", { class: "report", tabindex: 0, role: "group", "aria-label": this.name });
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
  /** @type {WeakSet<SourceFile>} */
  #leftOut = new WeakSet();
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
    const legend = html("legend", {}, _("Files that count"));
    this.#choices.replaceChildren(legend, ...this.#candidates.map((file) => this.#choice(file)));
    await this.#measure();
  }

  get #candidates() {
    const language = languageOf(this.#files.current.name);
    return this.#files.all.filter(({ name }) => languageOf(name) === language);
  }

  /** @param {SourceFile} file */
  #choice(file) {
    const box = html("input", { type: "checkbox" });
    box.checked = !this.#leftOut.has(file);
    box.addEventListener("change", () => {
      this.#leftOut[box.checked ? "delete" : "add"](file);
      this.#measure();
    });
    return html("label", {}, box, file.name);
  }

  /** @param {boolean} json */
  async #compile(json) {
    const counted = this.#candidates.filter((file) => !this.#leftOut.has(file));
    const files = counted.map(({ name, text }) => ({ name, text }));
    return { files, ...(await this.#compiler.ask("compile", { stage: "coverage", json, files })) };
  }

  async #measure() {
    const language = languageOf(this.#files.current.name);
    const { files, statuses, output } = await this.#compile(true);
    const notices = files
      .filter((file, index) => statuses[index] !== 0)
      .map(({ name }) =>
        html("p", { class: "notice" }, _("%s does not count until it parses.", name)),
      );
    this.#report.replaceChildren(
      ...notices,
      ...(output ? describe(language, JSON.parse(output)) : []),
    );
  }

  async #save() {
    const { output, messages } = await this.#compile(false);
    download({ name: "coverage.txt", text: messages + output });
  }
}
