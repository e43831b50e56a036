// A program on the machine, in a terminal with no shell behind it.
import * as vscode from "vscode";
import { _ } from "../explorer/words.js";
import { fileOf } from "./documents.js";

const KEYS = { interrupt: "\x03", end: "\x04", erase: "\x7f", enter: "\r" };
// eslint-disable-next-line no-control-regex -- such as an arrow key sends
const ESCAPE_SEQUENCE = /\x1b(?:[[O][\d;]*.)?/g;
// A terminal has no way to say that it is behind.
const CHARACTERS_PER_MS = 200;

/** @implements {vscode.Pseudoterminal} */
class ProgramTerminal {
  /** @type {vscode.EventEmitter<string>} */
  #screen = new vscode.EventEmitter();
  onDidWrite = this.#screen.event;
  /** @type {string[]} the characters of the line being typed */
  #line = [];
  /** @type {(string | null)[]} lines that the program has yet to ask for; null ends the input */
  #typed = [];
  #wake = () => {};
  /** @type {Ask | undefined} while the program runs */
  #ask;
  #program;

  /**
   * @param {Ask} ask
   * @param {Question<"start">} program
   */
  constructor(ask, program) {
    this.#ask = ask;
    this.#program = program;
  }

  async open() {
    try {
      const refusal = this.#ask?.("start", this.#program).refusal;
      this.#write(refusal ?? (await this.#run()));
    } catch (error) {
      this.#write(`\n${error}\n`);
    }
    this.close();
  }

  close() {
    this.#ask = undefined;
    this.#wake();
  }

  /** @param {string} keys */
  handleInput(keys) {
    for (const key of this.#ask ? keys.replace(ESCAPE_SEQUENCE, "") : "") {
      if (key === KEYS.interrupt) {
        this.close();
      } else if (key === KEYS.end) {
        this.#typed.push(this.#line.splice(0).join("") || null);
      } else if (key === KEYS.enter) {
        this.#typed.push(`${this.#line.splice(0).join("")}\n`);
        this.#write("\n");
      } else if (key === KEYS.erase) {
        this.#write(this.#line.pop() ? "\b \b" : "");
      } else {
        this.#line.push(key);
        this.#write(key);
      }
    }
    this.#wake();
  }

  /** Gives the words that close the run. */
  async #run() {
    while (this.#ask) {
      const { state, output, report } = this.#ask("advance", {});
      this.#write(output);
      if (state === "ended") {
        return `\n${report ?? _("The program has ended.")}\n`;
      }
      if (state !== "reading") {
        await new Promise((resolve) => setTimeout(resolve, output.length / CHARACTERS_PER_MS));
      } else if (this.#typed.length > 0) {
        this.#ask("input", { text: this.#typed.shift() ?? null });
      } else {
        await new Promise((resolve) => (this.#wake = () => resolve(undefined)));
      }
    }
    return `\n${_("Stopped.")}\n`;
  }

  /** @param {string} text */
  #write(text) {
    if (text) {
      this.#screen.fire(text.replaceAll("\n", "\r\n"));
    }
  }
}

/** @type {vscode.Terminal | undefined} */
let terminal;

/**
 * Takes the place of the last run.
 * @param {() => Promise<Ask>} start
 * @param {vscode.TextDocument} document
 * @param {string} words the program's arguments
 */
export async function runInTerminal(start, document, words) {
  const file = fileOf(document);
  const pty = new ProgramTerminal(await start(), { file, arguments: words, isStepped: false });
  terminal?.dispose();
  terminal = vscode.window.createTerminal({ name: file.name, pty, isTransient: true });
  terminal.show();
}
