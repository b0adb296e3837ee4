// The tests of sign and kind that `Num`'s brands and `./number` share. NaN passes none of them.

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
