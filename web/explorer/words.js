// The page's own words. The build takes their Portuguese from the compiler's catalogue.

export let locale = "en";

/** @param {string} tag such as "pt-PT" or "en-US" */
export function chooseLocale(tag) {
  locale = /^pt\b/i.test(tag) ? "pt-BR" : "en";
}

/**
 * Translates, then fills each %s or %u. `english` must be a literal: the build finds the words by
 * looking for the calls.
 * @param {string} english
 * @param {(string | number | undefined)[]} values
 */
export function _(english, ...values) {
  const text = locale === "en" ? english : PORTUGUESE[english];
  return text.replace(/%[su]/g, () => String(values.shift()));
}
