// A class's grammars, graded one after another into a table. They are not among the user's files
// unless one is opened.
import { button, html } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";
import { download } from "../playground/bytes.js";
import { Compiler } from "../playground/compiler.js";
import { freeName } from "../playground/files.js";
import { chooseFiles } from "../playground/transfer.js";
import { inTurns } from "../playground/turns.js";

/**
 * @typedef {Omit<Question<"grade">, "file">} Terms
 * @typedef {{file: SourceFile, answer?: Answer<"grade">}} Entry
 */

/** @param {Entry} entry */
function cellsOf({ answer }) {
  /** @type {Grade | undefined} */
  const grade = answer && "json" in answer ? JSON.parse(answer.json) : undefined;
  if (!grade?.stage) {
    const refusal = answer && "refusal" in answer ? answer.refusal : "…";
    return [html("td", { colspan: 5 }, grade ? _("does not build") : refusal)];
  }
  const { stage, working, parts, share, untried, findings } = grade;
  const faults = findings.filter(({ fault }) => fault).length;
  const values = [
    stage,
    `${working}/${parts} (${share}%)`,
    untried,
    faults,
    findings.length - faults,
  ];
  return values.map((value) => html("td", {}, String(value)));
}

export class ClassTable {
  /** @type {Entry[]} */
  #entries = [];
  /** @type {Terms | undefined} */
  #terms;
  #compiler = new Compiler({ isPatient: true });
  #rows = html("tbody", {});
  #table = html("table", {});
  #status = html("p", { role: "status" });
  #savers = [
    button(_("Save the table"), _("Save the table"), () => this.#saveTable()),
    button(_("Save the reports"), _("Save the reports"), () => this.#saveReports()),
  ];
  #clear = button(_("Clear the table"), _("Clear the table"), () => this.#empty());
  #files;

  #gradeAll = inTurns(async () => {
    for (let entry; this.#terms && (entry = this.#entries.find(({ answer }) => !answer));) {
      const terms = this.#terms;
      const answer = await this.#compiler
        .ask("grade", { file: entry.file, ...terms })
        .catch(() => ({ refusal: _("The grader stopped unexpectedly on this file.") }));
      entry.answer = terms === this.#terms ? answer : undefined;
      this.#draw();
    }
    this.#compiler.end();
  });

  /**
   * @param {import("../playground/files.js").Files} files
   * @param {(chosen: Iterable<File>) => void} take
   */
  constructor(files, take) {
    this.#files = files;
    const titles = [_("File"), _("Stage"), _("Working"), _("Not tried"), _("Faults"), _("Remarks")];
    const heading = html("tr", {}, ...titles.map((title) => html("th", {}, title)));
    this.#table.append(html("thead", {}, heading), this.#rows);
    const opener = button(_("Grade a class…"), _("Grade a class…"), () => chooseFiles(take));
    this.element = html(
      "div",
      { class: "class" },
      html("h3", {}, _("A whole class")),
      this.#status,
      html("div", { class: "stepper" }, opener, ...this.#savers, this.#clear),
      this.#table,
    );
    this.#draw();
  }

  /** @param {SourceFile[]} grammars */
  add(grammars) {
    for (const { name, text } of grammars) {
      const files = this.#entries.map(({ file }) => file);
      if (!files.some((file) => file.name === name && file.text === text)) {
        const taken = files.map((file) => file.name);
        this.#entries.push({ file: { name: freeName(name, taken), text } });
      }
    }
    this.#draw();
    this.element.scrollIntoView({ block: "nearest" });
    this.#gradeAll();
  }

  /**
   * Grades everyone again if the reference or the stage has changed.
   * @param {Terms | undefined} terms
   */
  gradeOn(terms) {
    const old = this.#terms;
    if (terms?.stage !== old?.stage || terms?.reference?.text !== old?.reference?.text) {
      this.#terms = terms;
      this.#entries = this.#entries.map(({ file }) => ({ file }));
      this.#draw();
      this.#gradeAll();
    }
  }

  get #reports() {
    return this.#entries.flatMap(({ answer }) => (answer && "json" in answer ? answer : []));
  }

  #empty() {
    this.#entries = [];
    this.#draw();
  }

  #saveTable() {
    // Each has a line of titles.
    const rows = this.#reports.map(({ csv }, index) => csv.slice(index && csv.indexOf("\n") + 1));
    download(`${_("marks")}.csv`, rows.join(""));
  }

  #saveReports() {
    download(`${_("reports")}.txt`, this.#reports.map(({ text }) => text).join("\n"));
  }

  #draw() {
    const [count, done] = [
      this.#entries.length,
      this.#entries.filter(({ answer }) => answer).length,
    ];
    this.#status.textContent =
      count === 0
        ? _("Drop the class's grammars here, or a ZIP archive of their folders.")
        : _("Graded %u of %u.", done, count);
    this.#table.hidden = this.#clear.hidden = count === 0;
    this.#savers.forEach((saver) => (saver.hidden = done < count || this.#reports.length === 0));
    this.#rows.replaceChildren(
      ...this.#entries.map((entry) => {
        const { name, text } = entry.file;
        const opener = button(name, name, () => {
          this.#files.add({ name: name.replaceAll("/", "_"), text });
          this.element.parentElement?.scrollTo(0, 0); // to its findings
        });
        opener.className = "link";
        return html("tr", {}, html("td", {}, opener), ...cellsOf(entry));
      }),
    );
  }
}
