// The one piece of source that is selected. Any view may set it, and the others follow.

/**
 * @typedef {object} Choice
 * @property {Span} span
 * @property {HTMLElement} origin the element of the view that made it
 * @property {Span} [related] the parser's lookahead, or a name's declaration
 * @property {number} [grammarLine] the line of a SableCC grammar that made it
 */

/** @type {((choice: Choice) => void)[]} */
const followers = [];

/** @param {(choice: Choice) => void} follower */
export function followSelection(follower) {
  followers.push(follower);
}

/** @param {Choice} choice */
export function select(choice) {
  followers.forEach((follower) => follower(choice));
}
