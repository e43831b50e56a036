// Builds elements. Strings become text nodes, so nothing from the program is ever read as markup.

/** @typedef {Node | string | false | undefined} Child */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Record<string, string | number>} attributes
 * @param {Child[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  for (const child of children) {
    if (child) {
      element.append(child);
    }
  }
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {Child[]} children
 */
export function html(tag, attributes, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {Child[]} children
 */
export function svg(tag, attributes, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @param {string} classes
 * @param {Child[]} children
 */
export function inline(classes, ...children) {
  return html("span", { class: classes }, ...children);
}

/**
 * A box that the keyboard can reach, and so scroll.
 * @param {string} classes
 * @param {string} name
 */
export function scroller(classes, name) {
  return html("div", { class: classes, tabindex: 0, role: "group", "aria-label": name });
}

/**
 * @param {Child} face
 * @param {string} description
 * @param {() => void} act
 */
export function button(face, description, act) {
  const attributes = { type: "button", title: description, "aria-label": description };
  const element = html("button", attributes, face);
  element.addEventListener("click", act);
  return element;
}

/** @param {string} outline an SVG path in a square of 16 */
export function icon(outline) {
  const attributes = { class: "icon", viewBox: "0 0 16 16", "aria-hidden": "true" };
  return svg("svg", attributes, svg("path", { d: outline }));
}

/**
 * @param {string} text
 * @param {number} limit
 */
export function oneLine(text, limit) {
  const kept = Array.from(text.replaceAll("\n", "\\n"));
  return kept.length > limit ? kept.slice(0, limit - 1).join("") + "…" : kept.join("");
}

/**
 * Scrolls `pane` so that `element` is in sight, and in the middle if it was not.
 * @param {Element} pane
 * @param {Element} element
 */
export function reveal(pane, element) {
  const [outer, inner] = [pane.getBoundingClientRect(), element.getBoundingClientRect()];
  if (inner.top < outer.top || inner.bottom > outer.top + pane.clientHeight) {
    pane.scrollTop += inner.top - outer.top - Math.max(0, outer.height - inner.height) / 2;
  }
  if (inner.left < outer.left || inner.right > outer.left + pane.clientWidth) {
    pane.scrollLeft += inner.left - outer.left - Math.max(0, outer.width - inner.width) / 2;
  }
}

/**
 * Gives `press` the keys that no one else has taken. It returns true for those that it uses.
 * @param {HTMLElement} element
 * @param {(key: string, event: KeyboardEvent) => boolean} press
 */
export function onKey(element, press) {
  element.addEventListener("keydown", (event) => {
    const isForBrowser = event.ctrlKey || event.metaKey || event.altKey;
    if (!event.defaultPrevented && !isForBrowser && press(event.key, event)) {
      event.preventDefault();
    }
  });
}
