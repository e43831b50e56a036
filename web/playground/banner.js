// What the page has to tell the user, under the header.
import { button, html } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";

const BRIEF_MS = 10_000;

export const banners = html("div", { class: "banners", role: "status" });

/**
 * It stays until it is closed, or the same is said again.
 * @param {string} text
 * @param {Node[]} extras
 */
export function announce(text, ...extras) {
  [...banners.children].find((old) => old.firstChild?.textContent === text)?.remove();
  const close = button("×", _("Close"), () => banner.remove());
  const banner = html("div", { class: "banner" }, html("p", {}, text), ...extras, close);
  banners.append(banner);
  return banner;
}

/** @param {string} text why a command did nothing */
export function announceBriefly(text) {
  const banner = announce(text);
  setTimeout(() => banner.remove(), BRIEF_MS);
}

/** @param {unknown} error what it died of */
export function announceLostWorker(error) {
  // The limit on a tree's height leaves room on most browsers' stacks, but not on all.
  announce(
    /call stack|recursion/.test(String(error))
      ? _("The program nests too deeply for this browser. Your text is safe.")
      : _("The compiler stopped unexpectedly. Your text is safe, and you can go on."),
  );
}
