// The settings for a projector: the size of the text, and light or dark.
import { button, icon, inline } from "./dom.js";
import { recall, remember } from "./storage.js";
import { _, locale } from "./words.js";

const TEXT_SIZES = { least: 0.6, most: 2.4, step: 0.125 };
const SMALLER = "M1 13L4.5 5L8 13M2.3 10.5h4.4M10.5 5h4.5";
const LARGER = "M1 14L5.5 3L10 14M2.6 10.5h5.8M10.5 4h4.5M12.75 1.75v4.5";
const HALF_MOON = "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2v12M10 3v10M12 4v8";

const root = document.documentElement;

/** @param {number} zoom */
function setZoom(zoom) {
  root.style.setProperty(
    "--zoom",
    String(Math.max(TEXT_SIZES.least, Math.min(zoom, TEXT_SIZES.most))),
  );
}

/** @param {number} steps */
function resizeText(steps) {
  setZoom(Number(root.style.getPropertyValue("--zoom")) + steps * TEXT_SIZES.step);
  remember("zoom", root.style.getPropertyValue("--zoom"));
}

function switchTheme() {
  remember("theme", root.classList.toggle("dark") ? "dark" : "light");
}

/** Gives the page its language, and the settings last chosen. Returns their buttons. */
export function applySettings() {
  const systemTheme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.lang = locale;
  root.classList.toggle("dark", (recall("theme") ?? systemTheme) === "dark");
  setZoom(Number(recall("zoom")) || 1);
  return inline(
    "settings",
    button(icon(SMALLER), _("Smaller text"), () => resizeText(-1)),
    button(icon(LARGER), _("Larger text"), () => resizeText(1)),
    button(icon(HALF_MOON), _("Light or dark"), switchTheme),
  );
}
