// The tests of sign and kind that several families share. NaN passes none of them.

export function isAboveZero(value: number): boolean {
  return value > 0;
}

export function isBelowZero(value: number): boolean {
  return value < 0;
}

export function isZeroOrAbove(value: number): boolean {
  return value >= 0;
}

export function isZeroOrBelow(value: number): boolean {
  return value <= 0;
}

export function isAboveOrBelowZero(value: number): boolean {
  return Math.abs(value) > 0;
}

export function hasFraction(value: number): boolean {
  return Number.isFinite(value) && !Number.isInteger(value);
}

export function isIntegerAboveZero(value: number): boolean {
  return Number.isInteger(value) && value > 0;
}

export function isIntegerZeroOrAbove(value: number): boolean {
  return Number.isInteger(value) && value >= 0;
}

// `&` keeps the low bits of an integer of any size, and is quicker than `%` on a double.
export function isEvenInteger(value: number): boolean {
  return Number.isInteger(value) && (value & 1) === 0;
}

export function isOddInteger(value: number): boolean {
  return Number.isInteger(value) && (value & 1) === 1;
}

/** Whether `value` has a ratio's two bigint terms, with a denominator above 0. */
export function hasRatioTerms(
  value: unknown,
): value is { readonly numerator: bigint; readonly denominator: bigint } {
  const terms = value as { numerator?: unknown; denominator?: unknown } | null | undefined;
  return typeof terms?.numerator === "bigint" && typeof terms.denominator === "bigint" &&
    terms.denominator > 0n;
}
