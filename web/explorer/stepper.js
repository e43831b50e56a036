// Buttons, keys and a slider that move through a sequence.
import { button, html, icon } from "./dom.js";
import { _ } from "./words.js";

const PLAY_INTERVAL_MS = 700;
const ICONS = {
  first: "M4 3v10M12 3L7 8l5 5",
  back: "M10 3L5 8l5 5",
  forward: "M6 3l5 5-5 5",
  last: "M12 3v10M4 3l5 5-5 5",
  play: "M5 3l8 5-8 5z",
  pause: "M5 3v10M11 3v10",
};

export class Stepper {
  #count;
  #onMove;
  #slider;
  #counter = html("output", {});
  #play = button(icon(ICONS.play), _("Play or pause"), () => this.#setPlaying(!this.#timer));
  #timer = 0;
  index = 0;

  /**
   * @param {number} count
   * @param {(index: number) => void} onMove called when the user moves
   */
  constructor(count, onMove) {
    this.#count = count;
    this.#onMove = onMove;
    this.#slider = html("input", { type: "range", min: 1, max: count, "aria-label": _("Step") });
    this.#slider.addEventListener("input", () => this.move(this.#slider.valueAsNumber - 1));
    this.#counter.style.minWidth = `${`${count} / ${count}`.length}ch`;
    this.element = html(
      "div",
      { class: "stepper" },
      button(icon(ICONS.first), _("First step"), () => this.press("Home")),
      button(icon(ICONS.back), _("Previous step"), () => this.press("ArrowLeft")),
      this.#play,
      button(icon(ICONS.forward), _("Next step"), () => this.press("ArrowRight")),
      button(icon(ICONS.last), _("Last step"), () => this.press("End")),
      this.#slider,
      this.#counter,
    );
    this.set(0);
  }

  /**
   * Shows a position without calling `onMove`.
   * @param {number} index
   */
  set(index) {
    this.index = Math.max(0, Math.min(index, this.#count - 1));
    this.#slider.valueAsNumber = this.index + 1;
    this.#counter.value = `${this.index + 1} / ${this.#count}`;
  }

  /** @param {number} index */
  move(index) {
    this.set(index);
    this.#onMove(this.index);
  }

  /**
   * Adds a button that goes from one step of some kind to the next, if there are any.
   * @template T
   * @param {string} caption
   * @param {T[]} steps
   * @param {(step: T) => boolean} isStop
   */
  addJump(caption, steps, isStop) {
    const stops = steps.flatMap((step, index) => (isStop(step) ? [index] : []));
    const jump = () => this.move(stops.find((index) => index > this.index) ?? stops[0]);
    if (stops.length > 0) {
      this.element.append(button(caption, caption, jump));
    }
  }

  /**
   * A presenter's remote control sends Page Up and Page Down.
   * @param {string} key
   */
  press(key) {
    const all = this.#count;
    const move = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1, Home: -all, End: all }[
      key
    ];
    if (move !== undefined) {
      this.#setPlaying(false);
      this.move(this.index + move);
    }
    return move !== undefined;
  }

  /** @param {boolean} isPlaying */
  #setPlaying(isPlaying) {
    clearInterval(this.#timer);
    this.#timer = isPlaying ? window.setInterval(() => this.#tick(), PLAY_INTERVAL_MS) : 0;
    this.#play.firstElementChild?.firstElementChild?.setAttribute(
      "d",
      isPlaying ? ICONS.pause : ICONS.play,
    );
  }

  #tick() {
    const isInSight = this.element.offsetParent !== null;
    if (isInSight && this.index + 1 < this.#count) {
      this.move(this.index + 1);
    } else {
      this.#setPlaying(false);
    }
  }
}
