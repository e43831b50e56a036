// The pane that grades the grammar on show against a reference, and puts the findings on its lines.
import { button, html, inline, scroller } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";
import { announce, announceBriefly } from "../playground/banner.js";
import { Compiler } from "../playground/compiler.js";
import { lineButton } from "../playground/following.js";
import { isGrammar } from "../playground/languages.js";
import { graded, lineMarks } from "../playground/marks.js";
import { chooseFiles, readFiles } from "../playground/transfer.js";
import { ClassTable } from "./class.js";

const MAX_UNTRIED_LISTED = 8;
/** Stands for the reference that the compiler has in it. */
const SARAPATEL = { name: "Sarapatel", text: "" };

/** @param {string} text */
const notice = (text) => html("p", { class: "notice" }, text);

/** @param {Grade} grade */
function describeShare({ stage, working, parts, share, total, findings }) {
  const summary = _("Stage %u: %u of %u alternatives and tokens work", stage, working, parts);
  const passes = _("All %u test programs pass. That is evidence, not proof.", total);
  return [
    html("h2", {}, summary, inline("share", `${share}%`)),
    html("progress", { max: parts, value: working, "aria-label": summary }),
    ...(findings.some(({ fault }) => fault) ? [] : [html("p", {}, passes)]),
  ];
}

/** @param {Finding} finding */
function headline({ fault, message }) {
  return `${fault ? _("fault") : _("remark")}: ${message}`;
}

/** @param {string[]} untried */
function describeUntried(untried) {
  const listed = untried.slice(0, MAX_UNTRIED_LISTED).map((each) => `\`${each}\``);
  const rest = untried.length - listed.length;
  const text = `${_("Because of this, these could not be tried:")} ${listed.join(", ")}`;
  return inline("explanation", text, rest > 0 && _(", and %u more", rest));
}

/** @implements {Pane} */
export class GradingPane {
  name = _("Grading");
  #references = html("select", {});
  #stages = html(
    "select",
    {},
    html("option", { value: 0 }, _("By its sections")),
    ...["2", "3", "4"].map((stage) => html("option", {}, stage)),
  );
  #findings = html("div", { class: "findings" });
  element = html("div", { class: "grading" });
  /** @type {SourceFile[]} the keys and grammars that were opened as references, and are not stored */
  #opened = [];
  /** @type {SourceFile[]} as listed, after the prompt to choose one */
  #offered = [];
  /** @type {SourceFile | undefined} */
  #reference;
  #compiler = new Compiler();
  #class;
  #files;
  #view;
  #panes;
  #treePane;

  /**
   * @param {import("../playground/files.js").Files} files
   * @param {import("../playground/editor.js").Editor} editor
   * @param {import("../playground/panes.js").Panes} panes
   * @param {Pane} treePane where a finding's program is tried
   */
  constructor(files, editor, panes, treePane) {
    this.#files = files;
    this.#view = editor.view;
    this.#panes = panes;
    this.#treePane = treePane;
    this.#class = new ClassTable(files, (chosen) => this.take(chosen));
    const opener = _("Open a key or a reference…");
    const report = scroller("report", this.name);
    this.element.append(report);
    report.append(
      html(
        "div",
        { class: "stepper" },
        html("label", {}, _("Reference"), " ", this.#references),
        button(opener, opener, () => chooseFiles((chosen) => this.#openReferences(chosen))),
        html("label", {}, _("Stage"), " ", this.#stages),
      ),
      this.#findings,
      this.#class.element,
    );
    this.#references.addEventListener("change", () => {
      this.#reference = this.#offered[this.#references.selectedIndex - 1];
      panes.show(this);
    });
    this.#stages.addEventListener("change", () => panes.show(this));
    files.addEventListener("key", (event) =>
      this.#adopt(/** @type {CustomEvent} */ (event).detail),
    );
    // Out of sight, the pane would leave its findings on the lines after they were mended.
    new IntersectionObserver(() => panes.shown !== this && this.#mark([])).observe(this.element);
  }

  /**
   * An answer key among the files becomes the reference, and the grammars join the class.
   * @param {Iterable<File>} chosen
   */
  async take(chosen) {
    const sources = await readFiles(chosen, (name) => isGrammar({ name, text: "" }));
    const grammars = sources.filter((source) => !source.isKey && isGrammar(source));
    const keys = sources.filter(({ isKey }) => isKey);
    if (grammars.length + keys.length === 0) {
      announceBriefly(_("There is no grammar or answer key among those files."));
    }
    keys.forEach((key) => this.#adopt(key));
    this.#class.add(grammars);
  }

  async refresh() {
    this.#listReferences();
    const [reference, stage] = [this.#reference, Number(this.#stages.value)];
    const terms = reference && {
      reference: reference === SARAPATEL ? undefined : { ...reference },
      stage,
    };
    this.#class.gradeOn(terms);
    if (!terms) {
      this.#mark([]);
      this.#findings.replaceChildren(
        notice(_("Choose a reference: your teacher's answer key, a grammar, or Sarapatel.")),
      );
      return;
    }
    const { doc } = this.#view.state;
    const file = { name: this.#files.current.name, text: doc.toString() };
    const answer = await this.#compiler.ask("grade", { file, ...terms });
    if (doc === this.#view.state.doc && this.#panes.shown === this) {
      this.#show(answer);
    }
  }

  /** @param {Iterable<File>} chosen */
  async #openReferences(chosen) {
    (await readFiles(chosen)).forEach((source) => this.#adopt(source));
  }

  /** @param {SourceFile} reference */
  #adopt(reference) {
    this.#opened = [...this.#opened.filter(({ name }) => name !== reference.name), reference];
    this.#reference = reference;
    if (this.#files.grammar) {
      this.#panes.show(this);
    } else {
      announce(_("%s is an answer key. Open a grammar, and Grading will use it.", reference.name));
    }
  }

  #listReferences() {
    this.#offered = [SARAPATEL, ...this.#opened, ...this.#files.all.filter(isGrammar)];
    this.#reference = this.#offered.find((each) => each === this.#reference);
    const names = [_("Choose…"), ...this.#offered.map(({ name }) => name)];
    this.#references.replaceChildren(...names.map((name) => html("option", {}, name)));
    this.#references.selectedIndex = this.#reference
      ? this.#offered.indexOf(this.#reference) + 1
      : 0;
  }

  /** @param {Answer<"grade">} answer */
  #show(answer) {
    /** @type {Grade | undefined} */
    const grade = "json" in answer ? JSON.parse(answer.json) : undefined;
    // The errors of a grammar that does not build are on its lines already.
    const findings = grade?.stage ? grade.findings : [];
    const refusal = "refusal" in answer && answer.refusal;
    this.#findings.replaceChildren(
      ...(grade?.stage
        ? describeShare(grade)
        : [notice(refusal || _("The grammar has errors. Mend those that are listed under it."))]),
      ...findings.map((finding) => this.#describe(finding)),
    );
    this.#mark(findings);
  }

  /** @param {Finding} finding */
  #describe(finding) {
    const { kind, fault, line, program, rule, untried } = finding;
    const tryOut = () => {
      this.#files.addProgram({ name: `${_("finding")}.txt`, text: program, counts: false });
      this.#panes.show(this.#treePane);
    };
    return html(
      "div",
      { class: fault ? "problem error" : "problem" },
      lineButton(this.#view, line),
      html(
        "p",
        {},
        headline(finding),
        kind !== "build" && html("code", {}, program || _("(an empty file)")),
        rule && inline("explanation", rule),
        untried.length > 0 && describeUntried(untried),
      ),
      kind !== "build" && button(_("Try this program"), _("Try this program"), tryOut),
    );
  }

  /** @param {Finding[]} findings */
  #mark(findings) {
    const ranges = findings.flatMap((finding) => {
      const look = finding.fault ? "failed-line" : "remarked-line";
      return lineMarks(this.#view.state.doc, finding.line, look, headline(finding));
    });
    this.#view.dispatch({ effects: graded.set.of(ranges) });
  }
}
