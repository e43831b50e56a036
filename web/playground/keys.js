/**
 * A key press by its name, such as "Ctrl+S". A Mac's Command counts as Ctrl.
 * @param {KeyboardEvent} event
 */
export function keysOf({ ctrlKey, metaKey, shiftKey, altKey, key = "", code }) {
  // Caps Lock changes a letter's case. A Mac's Option, or another alphabet, changes the letter.
  const letter = /^[a-z]$/i.test(key) ? key.toUpperCase() : /^Key(.)$/.exec(code)?.[1];
  const held = [(ctrlKey || metaKey) && "Ctrl", shiftKey && "Shift", altKey && "Alt"];
  return [...held.filter(Boolean), letter ?? key].join("+");
}
