// The bar at the top: the file, its diagnostics, and the settings for a projector.
import { program, spanOf } from "./data.js";
import { button, html, inline } from "./dom.js";
import { select } from "./selection.js";
import { applySettings } from "./settings.js";
import { _ } from "./words.js";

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
  document.title = `${program.file} · ${program.title}`;
  header.append(
    html("h1", {}, program.file),
    inline("language", program.title),
    tour(header, "error", (count) => _("Errors: %u", count)),
    tour(header, "warning", (count) => _("Warnings: %u", count)),
    applySettings(),
  );
}
