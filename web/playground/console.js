// What a program prints, and the place to type what it reads.
import { button, html, inline } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";
import { keysOf } from "./keys.js";

// Only the end of a long output is kept.
const MAX_CHARACTERS = 100_000;
const MAX_LINES = 2000;

/** @typedef {"printed" | "typed" | "fault" | "remark"} Look */

/**
 * Where the part of `text` that is to be kept begins.
 * @param {string} text
 */
function startOfTail(text) {
  const least = Math.max(0, text.length - MAX_CHARACTERS);
  let start = text.length;
  for (let lines = 0; lines <= MAX_LINES && start > least; lines++) {
    start = text.lastIndexOf("\n", start - 1);
  }
  return start > least ? start + 1 : least;
}

export class Console {
  #text = html("pre", {});
  #cut = html("p", { class: "remark", hidden: "" }, _("Earlier output is no longer shown."));
  #field = html("textarea", {
    rows: 1,
    "aria-label": _("Input"),
    placeholder: _("Type, then press Enter"),
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "send",
  });
  #prompt = html(
    "div",
    { class: "prompt", hidden: "" },
    this.#field,
    button(_("Send"), _("Send"), () => this.#sendLine()),
    button(_("End of input"), _("End of input"), () => this.#endInput()),
  );
  element = html(
    "div",
    { class: "console", role: "log", tabindex: 0, "aria-label": _("Console") },
    this.#cut,
    this.#text,
    this.#prompt,
  );
  /** @type {{text: string, look: Look}[]} */
  #pieces = [];
  #frame = 0;
  /** @type {(inputs: (string | null)[]) => void} */
  #answer = () => {};

  constructor() {
    // A phone's keyboard does not say which key was pressed, but only what it would type.
    this.#field.addEventListener("beforeinput", (event) => {
      if (event.inputType === "insertLineBreak" || event.data === "\n") {
        event.preventDefault();
        this.#sendLine();
      }
    });
    this.#field.addEventListener("keydown", (event) => {
      if (keysOf(event) === "Ctrl+D") {
        event.preventDefault();
        this.#endInput();
      }
    });
  }

  clear() {
    this.#pieces = [];
    this.#cut.hidden = true;
    this.#drawSoon();
  }

  /**
   * @param {string} text
   * @param {Look} look
   */
  write(text, look) {
    const last = this.#pieces.at(-1);
    if (!text) {
      return;
    }
    if (last?.look === look) {
      last.text += text;
    } else {
      this.#pieces.push({ text, look });
    }
    this.#trim();
    this.#drawSoon();
  }

  /**
   * Waits for some lines, or null for the end of the input, or both.
   * @returns {Promise<(string | null)[]>}
   */
  read() {
    this.#prompt.hidden = false;
    this.#field.focus();
    return new Promise((resolve) => {
      this.#answer = (inputs) => {
        this.stopReading();
        resolve(inputs);
      };
    });
  }

  stopReading() {
    if (this.#prompt.contains(document.activeElement)) {
      this.element.focus();
    }
    this.#prompt.hidden = true;
    this.#field.value = "";
  }

  get #typed() {
    return this.#field.value.replace(/\n?$/, "\n");
  }

  #sendLine() {
    this.#answer([this.#typed]);
  }

  #endInput() {
    this.#answer(this.#field.value ? [this.#typed, null] : [null]);
  }

  #trim() {
    let surplus = startOfTail(this.#pieces.map(({ text }) => text).join(""));
    this.#cut.hidden &&= surplus === 0;
    for (const piece of this.#pieces) {
      [piece.text, surplus] = [piece.text.slice(surplus), Math.max(0, surplus - piece.text.length)];
    }
    this.#pieces = this.#pieces.filter(({ text }) => text);
  }

  #drawSoon() {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      this.#text.replaceChildren(...this.#pieces.map(({ text, look }) => inline(look, text)));
      this.element.scrollTop = this.element.scrollHeight;
    });
  }
}
