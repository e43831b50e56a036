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
    const row = html("nav", { class: "tabs", "aria-label": _("Panes") }, ...this.#tabs);
    this.element.append(html("div", { class: "bar" }, row, this.#fill));
    this.element.append(...panes.map(({ element }) => element));
    files.addEventListener("change", () => {
      clearTimeout(this.#timer);
      this.#timer = window.setTimeout(this.#refresh, TYPING_PAUSE_MS);
    });
    this.#fill.setAttribute("aria-pressed", "false");
    this.show(panes[0]);
  }

  /** @param {Pane} pane */
  show(pane) {
    this.#shown = pane;
    this.#panes.forEach((each, index) => {
      each.element.hidden = each !== pane;
      this.#tabs[index].setAttribute("aria-pressed", String(each === pane));
    });
    this.#refresh();
  }

  #toggleFilling() {
    const isFilling = this.element.parentElement?.classList.toggle("filled");
    this.#fill.setAttribute("aria-pressed", String(isFilling));
  }
}
