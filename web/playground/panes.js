// The panes beside the editor. Only the one in sight follows the text.
import { button, html, icon } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";
import { announceLostWorker } from "./banner.js";
import { WorkerLost } from "./compiler.js";
import { inTurns } from "./turns.js";

const CORNERS = "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10";
const TYPING_PAUSE_MS = 250;

export class Panes {
  element = html("section", { class: "panes" });
  #fill = button(icon(CORNERS), _("Fill the window"), () => this.#toggleFilling());
  #row = html("nav", { class: "tabs", "aria-label": _("Panes") });
  #bar = html("div", { class: "bar" }, this.#row, this.#fill);
  /** @type {Pane[]} */
  #offered = [];
  /** @type {Map<Pane[], Pane>} which pane of each set was shown last */
  #shown = new Map();
  #timer = 0;
  #refresh = inTurns(async () => {
    try {
      await this.shown?.refresh?.();
    } catch (error) {
      if (!(error instanceof WorkerLost)) {
        throw error;
      }
      announceLostWorker(error);
    }
  });

  /** @param {import("./files.js").Files} files */
  constructor(files) {
    files.addEventListener("change", () => {
      clearTimeout(this.#timer);
      this.#timer = window.setTimeout(this.#refresh, TYPING_PAUSE_MS);
    });
    this.#fill.setAttribute("aria-pressed", "false");
  }

  get shown() {
    return this.#shown.get(this.#offered);
  }

  /**
   * A program has one set of panes, and a grammar another.
   * @param {Pane[]} panes
   * @param {Pane} first shown unless another was chosen before
   */
  offer(panes, first) {
    if (panes !== this.#offered) {
      const tabs = panes.map((pane) => button(pane.name, pane.name, () => this.show(pane)));
      tabs.forEach((tab) => (tab.className = "tab"));
      this.#offered = panes;
      this.#row.replaceChildren(...tabs);
      this.element.replaceChildren(this.#bar, ...panes.map(({ element }) => element));
      this.show(this.shown ?? first);
    }
  }

  /** @param {Pane} pane */
  show(pane) {
    this.#shown.set(this.#offered, pane);
    this.#offered.forEach((each, index) => {
      each.element.hidden = each !== pane;
      this.#row.children[index].setAttribute("aria-pressed", String(each === pane));
    });
    this.#row.children[this.#offered.indexOf(pane)].scrollIntoView({ block: "nearest" });
    this.#refresh();
  }

  #toggleFilling() {
    const isFilling = this.element.parentElement?.classList.toggle("filled");
    this.#fill.setAttribute("aria-pressed", String(isFilling));
  }
}
