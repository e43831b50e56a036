// Arithmetic on spans.

/** @param {Span} span */
export function isEmpty(span) {
  return span.start === span.end;
}

/**
 * @param {Span} outer
 * @param {Span} inner
 */
export function covers(outer, inner) {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/**
 * @param {Span} a
 * @param {Span} b
 */
export function overlaps(a, b) {
  return a.start < b.end && b.start < a.end;
}

/**
 * @param {Span} a
 * @param {Span} b
 */
export function hull(a, b) {
  return { start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) };
}

/**
 * The index of the first span that ends after `offset`, or else their number.
 * @param {Span[]} spans in source order
 * @param {number} offset
 */
export function indexAt(spans, offset) {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    [low, high] = spans[middle].end > offset ? [low, middle] : [middle + 1, high];
  }
  return low;
}
