/** Linear interpolation that is exact at 0 and 1, monotonic in `t`, and not clamped. */
export function interpolate(start: number, end: number, t: number): number {
  // With the ends on both sides of 0 their difference could overflow, and this form is monotonic.
  if ((start <= 0 && end >= 0) || (start >= 0 && end <= 0)) return t * end + (1 - t) * start;
  if (t === 1) return end;
  const value = start + t * (end - start);
  // Rounding must not carry the value across `end`.
  const liesAboveEnd = end > start ? t > 1 : t < 1;
  return liesAboveEnd ? Math.max(end, value) : Math.min(end, value);
}
