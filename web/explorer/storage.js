// The little that a page remembers of its user's choices.

const SETTING_PREFIX = "sarapatel.v1.setting.";

/**
 * A browser may refuse any use of its storage, and what is there may be damaged.
 * @template T
 * @param {() => T} use
 */
export function attempt(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** @param {string} name */
export function recall(name) {
  return attempt(() => localStorage.getItem(SETTING_PREFIX + name));
}

/**
 * @param {string} name
 * @param {string} value
 */
export function remember(name, value) {
  attempt(() => localStorage.setItem(SETTING_PREFIX + name, value));
}
