// The bar at the top: the file, its diagnostics, and the settings for a projector.
import { _, program, spanOf } from "./data.js";
import { button, html, icon, inline } from "./dom.js";
import { select } from "./selection.js";

const TEXT_SIZES = { least: 0.6, most: 2.4, step: 0.125 };
const HALF_MOON = "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2v12M10 3v10M12 4v8";

const root = document.documentElement;

/** @param {number} steps */
function resizeText(steps) {
  const { least, most, step } = TEXT_SIZES;
  const zoom = Number(getComputedStyle(root).getPropertyValue("--zoom")) + steps * step;
  root.style.setProperty("--zoom", String(Math.max(least, Math.min(zoom, most))));
}

/**
 * A button that counts the diagnostics of one severity and goes from each to the next.
 * @param {HTMLElement} origin
 * @param {Diagnostic["severity"]} severity
 * @param {(count: number) => string} caption
 */
function tour(origin, severity, caption) {
  const stops = program.diagnostics.filter((diagnostic) => diagnostic.severity === severity);
  let visits = 0;
  const element = button(caption(stops.length), caption(stops.length), () =>
    select({ span: spanOf(stops[visits++ % stops.length]), origin }),
  );
  element.className = `count ${severity}`;
  return stops.length > 0 ? element : "";
}

/** @param {HTMLElement} header */
export function fillHeader(header) {
  root.lang = program.locale;
  root.classList.toggle("dark", matchMedia("(prefers-color-scheme: dark)").matches);
  document.title = `${program.file} · ${program.title}`;
  header.append(
    html("h1", {}, program.file),
    inline("language", program.title),
    tour(header, "error", (count) => _("Errors: %u", count)),
    tour(header, "warning", (count) => _("Warnings: %u", count)),
    inline(
      "settings",
      button("A−", _("Smaller text"), () => resizeText(-1)),
      button("A+", _("Larger text"), () => resizeText(1)),
      button(icon(HALF_MOON), _("Light or dark"), () => root.classList.toggle("dark")),
    ),
  );
}
