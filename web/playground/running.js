// Run, Step and Stop, and the pane in which a program is watched.
import { button, html, icon, inline, scroller } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";
import { announceLostWorker } from "./banner.js";
import { breakpointLines, moveBreakpoints } from "./breakpoints.js";
import { WorkerLost } from "./compiler.js";
import { Console } from "./console.js";
import { showDeskCheck } from "./desk.js";
import { Execution } from "./execution.js";
import { lineMarks, reached, showMarks } from "./marks.js";
import { drawCalls } from "./variables.js";

const ICONS = {
  run: "M4.5 2.5l8.5 5.5-8.5 5.5z",
  stop: "M3.5 3.5h9v9h-9z",
  back: "M5.5 2.5l-3 3 3 3M2.5 5.5h7a4 4 0 0 1 0 8H6",
  into: "M8 1.5v8M4.5 6L8 9.5 11.5 6M8 13.5v.5",
  over: "M2 9a6 6 0 0 1 11.5-1.5M14 3.5v4.5H9.5M8 13v.5",
  out: "M8 10V2M4.5 5.5L8 2l3.5 3.5M8 13.5v.5",
};

/**
 * @param {keyof typeof ICONS} picture
 * @param {string} caption
 * @param {string} keys
 * @param {() => void} act
 */
function control(picture, caption, keys, act) {
  const element = button(icon(ICONS[picture]), caption, act);
  element.append(inline("caption", caption));
  element.title = keys ? `${caption} (${keys})` : caption;
  element.className = picture;
  return element;
}

/** @implements {Pane} */
export class RunningPane {
  name = _("Console");
  #run = control("run", _("Run"), "Ctrl+Enter", () => this.#goOrBegin("end"));
  #stop = control("stop", _("Stop"), "Shift+F5", () => this.#halt());
  #step = control("into", _("Step"), "F7", () => this.#goOrBegin("line"));
  controls = html("div", { class: "controls" }, this.#run, this.#step, this.#stop);

  #back = control("back", _("Back"), "Shift+F7", () => this.#retreat());
  #onward = [
    control("into", _("Into"), "F7", () => this.#go("line")),
    control("over", _("Over"), "F8", () => this.#go("over")),
    control("out", _("Out"), "Shift+F8", () => this.#go("out")),
    control("run", _("Continue"), "F10", () => this.#go("end")),
  ];
  #calls = scroller("calls", _("Variables"));
  #desk = scroller("desk", _("Desk check"));
  #console = new Console();
  #arguments = html("input", { autocapitalize: "off", spellcheck: "false" });
  #status = html("span", { role: "status" });
  element = html(
    "div",
    { class: "running" },
    html("div", { class: "stepper" }, this.#back, ...this.#onward),
    this.#calls,
    html("h3", {}, _("Desk check")),
    this.#desk,
    this.#console.element,
    html("footer", {}, this.#status, html("label", {}, _("Arguments"), this.#arguments)),
  );

  shortcuts = {
    "Ctrl+Enter": () => this.#goOrBegin("end"),
    "Shift+F5": () => this.#halt(),
    F10: () => this.#go("end"),
    F8: () => this.#go("over"),
    F7: () => this.#go("line"),
    "Shift+F8": () => this.#go("out"),
    "Shift+F7": () => this.#retreat(),
  };

  /** @type {Execution | undefined} */
  #execution;
  /** @type {"idle" | "running" | "paused" | "ended"} a run that has ended can still step back */
  #state = "idle";
  /** @type {import("@codemirror/state").Text | undefined} the text that was started */
  #doc;
  #files;
  #view;
  #reveal;
  #invitation;

  /**
   * @param {import("./files.js").Files} files
   * @param {import("./editor.js").Editor} editor
   * @param {() => void} reveal brings this pane into sight
   * @param {Element} invitation shown until the first run
   */
  constructor(files, editor, reveal, invitation) {
    this.#files = files;
    this.#view = editor.view;
    this.#reveal = reveal;
    // Lines and variables mean nothing in another text.
    editor.addEventListener("text", () => (this.#isStepped ? this.#halt() : this.#unmark()));
    const showArguments = () => (this.#arguments.value = files.current.arguments ?? "");
    files.addEventListener("change", showArguments);
    this.#arguments.addEventListener("input", () =>
      files.edit({ arguments: this.#arguments.value }),
    );
    showArguments();
    this.#console.write(_("What the program prints will appear here."), "remark");
    this.#invitation = invitation;
    this.#console.element.after(invitation);
    this.#enter("idle", "");
  }

  get #isStepped() {
    return this.#execution?.isStepped ?? false;
  }

  /**
   * @param {"idle" | "running" | "paused" | "ended"} state
   * @param {string} status
   */
  #enter(state, status) {
    this.#state = state;
    // A screen reader would say it again.
    if (this.#status.textContent !== status) {
      this.#status.textContent = status;
    }
    this.element.classList.toggle("stepping", this.#isStepped);
    this.#stop.disabled = state === "idle";
    // A button that is disabled loses the keyboard's focus.
    this.#back.setAttribute("aria-disabled", String(!this.#canRetreat));
    this.#onward.forEach((each) => each.setAttribute("aria-disabled", String(state === "ended")));
  }

  #halt(status = this.#state === "idle" ? "" : _("Stopped.")) {
    this.#execution?.end();
    this.#execution = undefined;
    this.#unmark();
    this.#enter("idle", status);
  }

  /** @param {Goal} goal */
  #begin(goal) {
    this.#halt();
    this.#invitation.remove();
    const { name, text } = this.#files.current;
    const isStepped = goal !== "end" || breakpointLines(this.#view.state).length > 0;
    const program = { file: { name, text }, arguments: this.#arguments.value, isStepped };
    const execution = new Execution(program, {
      console: this.#console,
      breakpoints: (statementLines) => this.#breakpoints(statementLines),
      showWait: (inspection) => this.#showWait(inspection),
      showRunning: () => this.#showRunning(),
    });
    [this.#execution, this.#doc] = [execution, this.#view.state.doc];
    this.#calls.replaceChildren();
    this.#desk.replaceChildren();
    execution.aim(goal);
    this.#follow(async () => (await execution.start()) ?? execution.advance());
  }

  /** @param {number[] | undefined} statementLines */
  #breakpoints(statementLines) {
    if (this.#view.state.doc !== this.#doc) {
      return [];
    }
    if (statementLines) {
      moveBreakpoints(this.#view, statementLines);
    }
    return breakpointLines(this.#view.state);
  }

  /**
   * A program that is being stepped goes on. Only Stop takes it back to its start.
   * @param {Goal} goal
   */
  #goOrBegin(goal) {
    if (this.#isStepped && this.#state !== "ended") {
      this.#go(goal);
    } else {
      this.#begin(goal);
    }
  }

  /** @param {Goal} goal */
  #go(goal) {
    const execution = this.#execution;
    if (!execution) {
      this.#begin(goal === "end" ? goal : "line");
    } else if (this.#isStepped) {
      execution.aim(goal);
      if (this.#state === "paused") {
        this.#follow(() => execution.advance());
      }
    }
  }

  get #canRetreat() {
    return this.#state !== "running" && (this.#execution?.pauses.length ?? 0) > 1;
  }

  #retreat() {
    const execution = this.#execution;
    if (execution && this.#canRetreat) {
      this.#follow(() => execution.retreat());
    }
  }

  /** @param {() => Promise<Progress | string>} move gives a string if the program is refused */
  async #follow(move) {
    const execution = this.#execution;
    this.#reveal();
    this.#enter("running", _("Running…"));
    try {
      const outcome = await move();
      if (typeof outcome === "string") {
        this.#halt(_("The program was not run."));
        this.#console.write(outcome, "fault");
      } else {
        this.#show(outcome);
      }
    } catch (error) {
      if (!(error instanceof WorkerLost)) {
        throw error;
      }
      if (execution === this.#execution) {
        this.#halt();
        announceLostWorker(error);
      }
    }
  }

  // The place and the variables of the last pause are no longer so.
  #showRunning() {
    if (this.#calls.hasChildNodes()) {
      this.#calls.replaceChildren();
      this.#unmark();
    }
    this.#enter("running", _("Running…"));
  }

  /** @param {Answer<"inspect"> | undefined} inspection */
  #showWait(inspection) {
    this.#enter("running", _("Waiting for input."));
    if (inspection) {
      const { frames, deskCheck } = inspection;
      this.#calls.replaceChildren(...drawCalls(frames, this.#execution?.pauses.at(-1)?.frames));
      showDeskCheck(this.#desk, deskCheck);
      this.#markLine(frames.calls[0].line, undefined);
    }
  }

  /** @param {Progress} progress */
  #show({ state, status, fault, report }) {
    const { pauses = [], deskCheck } = this.#execution ?? {};
    const [now, before] = [-1, -2].map((index) => pauses.at(index)?.frames);
    if (now && deskCheck) {
      this.#calls.replaceChildren(...(state === "paused" || fault ? drawCalls(now, before) : []));
      showDeskCheck(this.#desk, deskCheck);
    }
    if (now && state === "paused") {
      const { line } = now.calls[0];
      this.#markLine(line, undefined);
      this.#enter(
        "paused",
        now.returned
          ? _("Paused on line %u, back from %s.", line, now.returned.name)
          : _("Paused before line %u.", line),
      );
      return;
    }
    const ending = status
      ? _("The program has ended with status %u.", status)
      : _("The program has ended.");
    if (now) {
      this.#unmark();
      this.#enter("ended", ending);
    } else {
      this.#halt(ending);
    }
    this.#console.write(report ?? "", "fault");
    if (fault?.line) {
      this.#markLine(fault.line, fault.message);
    }
  }

  /**
   * @param {number} number
   * @param {string | undefined} fault
   */
  #markLine(number, fault) {
    const { doc } = this.#view.state;
    if (doc === this.#doc) {
      showMarks(
        this.#view,
        reached,
        lineMarks(doc, number, fault ? "failed-line" : "paused-line", fault),
      );
    }
  }

  #unmark() {
    showMarks(this.#view, reached, []);
  }
}
