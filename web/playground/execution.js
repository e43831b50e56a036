// One run of a program, in a worker of its own. Each slice is asked for once the last has been
// shown, so output cannot pile up.
import { Compiler } from "./compiler.js";

/** @typedef {{events: number, inputs: number, frames: Frames}} Pause */

/**
 * What a run needs of the page while it is under way.
 * @typedef {object} Watcher
 * @property {import("./console.js").Console} console
 * @property {(statementLines: number[] | undefined) => number[]} breakpoints as they are now
 * @property {(inspection: Answer<"inspect"> | undefined) => void} showWait for input
 * @property {() => void} showRunning
 */

export class Execution {
  // The user has Stop, and a long wait may be the program's own doing.
  #compiler = new Compiler({ isPatient: true });
  #program;
  #watcher;
  /** @type {(string | null)[]} all that has been typed; null is the end of the input */
  #inputs = [];
  #inputsGiven = 0;
  /** @type {Goal | undefined} until the machine has been told */
  #goal;
  /** @type {number[]} as the machine has them */
  #breakpoints = [];
  /** @type {number[] | undefined} in order; only a stepped run knows them */
  #statementLines;
  /** @type {Pause[]} in a stepped run, each place that the user has seen; the last is on show */
  pauses = [];
  /** @type {DeskCheck | undefined} as far as the last of them */
  deskCheck;

  /**
   * @param {Question<"start">} program
   * @param {Watcher} watcher
   */
  constructor(program, watcher) {
    this.#program = program;
    this.#watcher = watcher;
  }

  get isStepped() {
    return this.#program.isStepped;
  }

  /** Gives the reason if the program cannot run. */
  async start() {
    this.#watcher.console.clear();
    this.#inputsGiven = 0;
    this.#breakpoints = [];
    const { refusal, statementLines } = await this.#compiler.ask("start", this.#program);
    this.#statementLines = this.isStepped ? statementLines?.sort((a, b) => a - b) : undefined;
    return refusal;
  }

  /**
   * It takes effect at the next slice, so it also pauses a program that is running.
   * @param {Goal} goal
   */
  aim(goal) {
    this.#goal = goal;
  }

  /** Runs until the program pauses or ends. */
  async advance() {
    let progress = await this.#runSlice(this.#takeAim());
    while (progress.state === "running" || progress.state === "reading") {
      if (progress.state === "reading") {
        await this.#awaitInput();
        await this.#giveInput();
      } else {
        this.#watcher.showRunning();
      }
      progress = await this.#runSlice(this.#takeAim());
    }
    if (this.isStepped) {
      const { frames, deskCheck } = await this.#compiler.ask("inspect", {});
      this.pauses.push({ events: progress.events, inputs: this.#inputsGiven, frames });
      this.deskCheck = deskCheck;
    }
    return progress;
  }

  /** Goes back to the pause before this one. What was read after that is forgotten. */
  async retreat() {
    this.pauses.pop();
    const { events, inputs } = this.pauses[this.pauses.length - 1];
    this.#inputs.length = inputs;
    const progress = await this.#replay(inputs, events);
    this.deskCheck = (await this.#compiler.ask("inspect", {})).deskCheck;
    return progress;
  }

  /** What is under way is then rejected with WorkerLost, or never settles. */
  end() {
    this.#compiler.end();
    this.#watcher.console.stopReading();
  }

  /** The goal and the breakpoints, as far as they are news to the machine. */
  #takeAim() {
    const [goal, before] = [this.#goal, this.#breakpoints];
    this.#goal = undefined;
    this.#breakpoints = this.isStepped ? this.#watcher.breakpoints(this.#statementLines) : [];
    const isSame = String(this.#breakpoints) === String(before);
    return { goal, breakpoints: isSame ? undefined : this.#breakpoints };
  }

  /** @param {Question<"advance">} question */
  async #runSlice(question) {
    const progress = await this.#compiler.ask("advance", question);
    this.#watcher.console.write(progress.output, "printed");
    return progress;
  }

  /**
   * Runs again from the start, until `lastEvent` or until it wants more than that many inputs.
   * @param {number} inputs
   * @param {number} [lastEvent]
   */
  async #replay(inputs, lastEvent) {
    await this.start();
    for (;;) {
      const progress = await this.#runSlice({ lastEvent });
      if (progress.state === "reading" && this.#inputsGiven < inputs) {
        await this.#giveInput();
      } else if (progress.state !== "running") {
        return progress;
      }
    }
  }

  async #awaitInput() {
    if (this.#inputsGiven < this.#inputs.length) {
      return;
    }
    this.#watcher.showWait(this.isStepped ? await this.#compiler.ask("inspect", {}) : undefined);
    this.#inputs.push(...(await this.#watcher.console.read()));
    // A plain run cannot pause, so a breakpoint that was set meanwhile needs a stepped one.
    if (!this.isStepped && this.#watcher.breakpoints(undefined).length > 0) {
      this.#program = { ...this.#program, isStepped: true };
      await this.#replay(this.#inputsGiven);
    }
  }

  async #giveInput() {
    const text = this.#inputs[this.#inputsGiven++];
    this.#watcher.console.write(text ?? "", "typed");
    await this.#compiler.ask("input", { text });
  }
}
