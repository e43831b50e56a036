// The panes beside the editor. Only the one in sight follows the text.
import { button, html } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";
import { announceLostWorker } from "./banner.js";
import { WorkerLost } from "./compiler.js";
import { inTurns } from "./turns.js";

const TYPING_PAUSE_MS = 250;

export class Panes {
  element = html("section", { class: "panes" });
  #panes;
  #tabs;
  #shown;
  #timer = 0;
  #refresh = inTurns(async () => {
    try {
      await this.#shown.refresh?.();
    } catch (error) {
      if (!(error instanceof WorkerLost)) {
        throw error;
      }
      announceLostWorker(error);
    }
  });

  /**
   * @param {import("./files.js").Files} files
   * @param {Pane[]} panes
   */
  constructor(files, panes) {
    this.#panes = panes;
    this.#shown = panes[0];
    this.#tabs = panes.map((pane) => button(pane.name, pane.name, () => this.show(pane)));
    this.#tabs.forEach((tab) => (tab.className = "tab"));
    this.element.append(html("nav", { class: "tabs", "aria-label": _("Panes") }, ...this.#tabs));
    this.element.append(...panes.map(({ element }) => element));
    files.addEventListener("change", () => {
      clearTimeout(this.#timer);
      this.#timer = window.setTimeout(this.#refresh, TYPING_PAUSE_MS);
    });
    this.show(panes[0]);
  }

  /** @param {Pane} pane */
  show(pane) {
    this.#shown = pane;
    this.#panes.forEach((each, index) => {
      each.element.hidden = each !== pane;
      this.#tabs[index].ariaPressed = String(each === pane);
    });
    this.#refresh();
  }
}
