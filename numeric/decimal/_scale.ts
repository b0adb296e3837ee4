import { bigIntOf, decimalOf } from "./_digits.ts";
import { POWERS_OF_TEN } from "./_scan.ts";

/** Values as safe integers, each to be multiplied by `10 ** exponent`. */
export interface Scaled {
  readonly integers: readonly number[];
  readonly exponent: number;
}

// Below this, a decimal has at most 15 digits and is the only such decimal that gives its double.
const SHORT_BOUND = 1e15;

/** The decimal places of a value of at most 15 digits and 22 places, without strings; else -1. */
export function shortPlaces(value: number): number {
  for (let places = 0; places < POWERS_OF_TEN.length; places++) {
    const scaled = Math.round(value * POWERS_OF_TEN[places]);
    if (!(Math.abs(scaled) < SHORT_BOUND)) break;
    if (scaled / POWERS_OF_TEN[places] === value) return places;
  }
  return -1;
}

/** The values scaled to safe integers by one power of ten, or `null` if there is no such power. */
export function commonScale(...values: number[]): Scaled | null {
  if (values.every(Number.isSafeInteger)) return { integers: values, exponent: 0 };
  if (!values.every(Number.isFinite)) return null;

  const places = values.map(shortPlaces);
  if (!places.includes(-1)) {
    const most = Math.max(...places);
    const integers = values.map((value) => Math.round(value * POWERS_OF_TEN[most]));
    if (integers.every((n) => Math.abs(n) < SHORT_BOUND)) return { integers, exponent: -most };
  }

  const decimals = values.map(decimalOf);
  const exponent = Math.min(...decimals.filter((d) => d.digits).map((d) => d.exponent));
  const integers = decimals.map((decimal) => Number(bigIntOf(decimal, exponent)));
  return integers.every(Number.isSafeInteger) ? { integers, exponent } : null;
}

/** The double nearest to `integer * 10 ** exponent`, for a safe integer. */
export function unscale(integer: number, exponent: number): number {
  return exponent <= 0 && -exponent < POWERS_OF_TEN.length
    ? integer / POWERS_OF_TEN[-exponent]
    : Number(`${integer}e${exponent}`);
}
