/** Linear interpolation that is exact at 0 and 1, monotonic in `t`, and not clamped. */
export function interpolate(start: number, end: number, t: number): number {
  // The plus tells the engine that every path gives a number, so that none is boxed.
  if (t === 0 || t === 1) return +endAt(start, end, t);
  // With the ends on both sides of 0 their difference could overflow, and this form is monotonic.
  if ((start <= 0 && end >= 0) || (start >= 0 && end <= 0)) return t * end + (1 - t) * start;
  // Any `t` but 1 moves the product by more than the difference was rounded, so the sum is never on
  // the wrong side of `end`.
  return start + t * (end - start);
}

// Arithmetic would lose the sign of a zero here, and make NaN of an infinite other end.
function endAt(start: number, end: number, t: 0 | 1): number {
  return t === 1 || Number.isNaN(end) ? end : start;
}
