// Tells the user how safe the files are in this browser.
import { button } from "../explorer/dom.js";
import { recall, remember } from "../explorer/storage.js";
import { _ } from "../explorer/words.js";
import { announce } from "./banner.js";
import { saveAllFiles } from "./transfer.js";

/** @param {import("./files.js").Files} files */
export function warnOfLoss(files) {
  const warn = (/** @type {string} */ text) =>
    announce(
      text,
      button(_("Save all"), _("Save all"), () => saveAllFiles(files)),
    );

  // A browser that loses the files loses this setting too, so the warning comes back.
  if (!recall("warned")) {
    const banner = warn(
      _(
        "Only this browser has your files. It may lose them if this page is moved, downloaded again, or not visited for a week.",
      ),
    );
    banner.lastElementChild?.addEventListener("click", () => remember("warned", "yes"));
  }

  /** @type {HTMLElement | undefined} */
  let refusal;
  files.addEventListener("change", () => {
    if (files.unstored.size > 0) {
      refusal ??= warn(
        _("This browser will not store your work. Save your files before you close the page."),
      );
    } else {
      refusal?.remove();
      refusal = undefined;
    }
  });
  addEventListener("beforeunload", (event) => files.unstored.size > 0 && event.preventDefault());
}
