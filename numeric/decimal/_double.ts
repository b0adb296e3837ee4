/** Nine times the relative error of one rounding, which covers a few operations and their operands. */
export const RELATIVE_ERROR = 1e-15;

/** Below this, doubles have fewer bits, and so `RELATIVE_ERROR` does not hold. */
export const MIN_NORMAL = 2.2250738585072014e-308;

export function withoutNegativeZero(value: number): number {
  return value === 0 ? 0 : value;
}
