// One run of a program, in a worker of its own. Each slice is asked for once the last has been
// shown, so output cannot pile up.
import { Compiler } from "./compiler.js";

/** @typedef {{steps: number, inputs: number, frames: Frames}} Pause */

export class Execution {
  // The user has Stop, and a long wait may be the program's own doing.
  #compiler = new Compiler({ isPatient: true });
  #program;
  #console;
  /** @type {(string | null)[]} all that has been typed; null is the end of the input */
  #inputs = [];
  #inputsGiven = 0;
  /** @type {Question<"advance">} */
  #aim = {};
  /** @type {Pause[]} in a stepped run, each place that the user has seen; the last is on show */
  pauses = [];
  /** @type {DeskCheck | undefined} as far as the last of them */
  deskCheck;

  /**
   * @param {Question<"start">} program
   * @param {import("./console.js").Console} console
   */
  constructor(program, console) {
    this.#program = program;
    this.#console = console;
  }

  /** Gives the reason if the program cannot run. */
  async start() {
    this.#console.clear();
    this.#inputsGiven = 0;
    return (await this.#compiler.ask("start", this.#program)).refusal;
  }

  /**
   * It takes effect at the next slice, so it also pauses a program that is running.
   * @param {Goal} goal
   * @param {number[]} breakpoints
   */
  aim(goal, breakpoints) {
    this.#aim = { goal, breakpoints };
  }

  /** Runs until the program pauses or ends. */
  async advance() {
    const progress = await this.#runUntil(undefined);
    if (this.#program.isStepped) {
      const { frames, deskCheck } = await this.#compiler.ask("inspect", {});
      this.pauses.push({ steps: progress.steps, inputs: this.#inputs.length, frames });
      this.deskCheck = deskCheck;
    }
    return progress;
  }

  /** Replays the run as far as the pause before this one. What was typed after that is forgotten. */
  async retreat() {
    this.pauses.pop();
    const { steps, inputs } = this.pauses[this.pauses.length - 1];
    this.#inputs.length = inputs;
    await this.start();
    const progress = await this.#runUntil(steps);
    this.deskCheck = (await this.#compiler.ask("inspect", {})).deskCheck;
    return progress;
  }

  /** What is under way is then rejected with WorkerLost, or never settles. */
  end() {
    this.#compiler.end();
    this.#console.stopReading();
  }

  /** @param {number | undefined} lastStep */
  async #runUntil(lastStep) {
    for (;;) {
      const question = lastStep === undefined ? this.#aim : { lastStep };
      this.#aim = {};
      const progress = await this.#compiler.ask("advance", question);
      this.#console.write(progress.output, "printed");
      if (progress.state === "reading") {
        await this.#giveInput();
      } else if (progress.state !== "running") {
        return progress;
      }
    }
  }

  async #giveInput() {
    if (this.#inputsGiven === this.#inputs.length) {
      this.#inputs.push(await this.#console.read());
    }
    const text = this.#inputs[this.#inputsGiven++];
    this.#console.write(text ?? "", "typed");
    await this.#compiler.ask("input", { text });
  }
}
