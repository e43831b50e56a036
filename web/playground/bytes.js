// Bytes to text and back, and to the user's disk.
import { html } from "../explorer/dom.js";

const MAX_ARGUMENTS = 8192; // of one call

/** @param {Uint8Array} bytes */
export function toBase64(bytes) {
  let text = "";
  for (let start = 0; start < bytes.length; start += MAX_ARGUMENTS) {
    text += String.fromCharCode(...bytes.subarray(start, start + MAX_ARGUMENTS));
  }
  return btoa(text);
}

/** @param {string} base64 */
export function fromBase64(base64) {
  const text = atob(base64);
  return new Uint8Array(text.length).map((zero, index) => text.charCodeAt(index));
}

/**
 * @param {BlobPart} contents
 * @param {ReadableWritablePair[]} filters
 */
export function pipe(contents, ...filters) {
  const source = new Blob([contents]).stream();
  return new Response(filters.reduce((stream, filter) => stream.pipeThrough(filter), source));
}

/**
 * @param {string} name
 * @param {BlobPart} contents
 */
export function download(name, contents) {
  // With a type of text, a browser would add ".txt" to the name.
  const href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
