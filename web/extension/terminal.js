// A program on the machine, in a terminal with no shell behind it.
import * as vscode from "vscode";
import { _ } from "../explorer/words.js";
import { fileOf } from "./documents.js";

/** @type {Record<string, "interrupt" | "end" | "enter" | undefined>} */
const COMMANDS = { "\x03": "interrupt", "\x04": "end", "\x1a": "end", "\r": "enter" };
/** @type {Record<string, RegExp | undefined>} what each key takes off the end of the line */
const ERASERS = {
  "\x7f": /.$/u, // Backspace
  "\b": /\S*\s*$/, // Ctrl+Backspace
  "\x17": /\S*\s*$/, // the same, as VS Code sends it, and Ctrl+W
  "\x15": /.*/, // Ctrl+U
};
// eslint-disable-next-line no-control-regex -- such as an arrow key sends
const ESCAPE_SEQUENCE = /\x1b(?:[[O][\d;]*.)?/g;
// A terminal has no way to say that it is behind.
const CHARACTERS_PER_MS = 200;

/** @implements {vscode.Pseudoterminal} */
class ProgramTerminal {
  /** @type {vscode.EventEmitter<string>} */
  #screen = new vscode.EventEmitter();
  onDidWrite = this.#screen.event;
  /** The line being typed. */
  #line = "";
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
      const [command, eraser] = [COMMANDS[key], ERASERS[key]];
      if (command === "interrupt") {
        this.close();
      } else if (command === "end") {
        this.#typed.push(...(this.#line ? [this.#line, null] : [null]));
        this.#line = "";
      } else if (command === "enter") {
        this.#typed.push(`${this.#line}\n`);
        this.#line = "";
        this.#write("\n");
      } else if (eraser) {
        const erased = eraser.exec(this.#line)?.[0] ?? "";
        this.#line = this.#line.slice(0, this.#line.length - erased.length);
        this.#write("\b \b".repeat([...erased].length));
      } else if (key >= " " || key === "\t") {
        this.#line += key;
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
