// Numbers by their count of digits, and models of the library's decimal rules on decimal.js.
import fc from "fast-check";
import { Decimal, MODES } from "./oracle.ts";

/** Numbers written with `least` to `most` significant digits, the first at a power in the range. */
export function written(least, most, minPower, maxPower) {
  return fc.noBias(fc.tuple(
    fc.boolean(),
    fc.bigInt(10n ** 16n, 10n ** 17n - 1n),
    fc.integer({ min: least, max: most }),
    fc.integer({ min: minPower, max: maxPower }),
  )).map(([negative, digits, count, power]) =>
    Number(`${negative ? "-" : ""}.${String(digits).slice(0, count)}e${power + 1}`)
  );
}

/** Numbers whose digits lie within a few units of a bound of the fast paths, at any scale. */
export const nearBound = fc.noBias(fc.tuple(
  fc.constantFrom(10n ** 14n, 10n ** 15n, 2n ** 51n, 2n ** 52n, 2n ** 53n),
  fc.bigInt(-12n, 12n),
  fc.integer({ min: -24, max: 1 }),
  fc.constantFrom("", "-"),
)).map(([bound, offset, exponent, sign]) => Number(`${sign}${bound + offset}e${exponent}`));

/** Pairs `[p, q]` for which `p / q` is a step that stands for that fraction. */
export const fraction = fc.noBias(fc.oneof(
  fc.tuple(fc.integer({ min: 1, max: 400 }), fc.integer({ min: 3, max: 400 })),
  fc.tuple(fc.integer({ min: 1, max: 1e5 }), fc.integer({ min: 3, max: 1e5 })),
)).filter(([p, q]) => new Decimal(p / q).precision() > 10);

/** The double nearest to `count * p / q`. */
export function multipleOf(count, [p, q]) {
  return Decimal.mul(count, p).div(q).toNumber();
}

/** `value` rounded to a multiple of `p / q`, where the double of a multiple or a tie counts as it. */
export function nearestFraction(value, [p, q], mode) {
  const steps = Decimal.mul(value, q).div(p);
  const marks = [steps.floor(), steps.ceil(), steps.floor().plus(0.5)];
  const count = marks.find((mark) => multipleOf(mark, [p, q]) === value) ?? steps;
  return multipleOf(count.toDecimalPlaces(0, MODES[mode]), [p, q]);
}

/** Whether remainders and ranges over these values are documented to be exact in decimal. */
export function areDecimal(...values) {
  const decimals = values.filter(Boolean).map((value) => new Decimal(value).abs());
  if (decimals.every((decimal) => decimal.precision() <= 15)) return true;
  const unit = Math.min(...decimals.map((decimal) => decimal.e + 1 - decimal.precision()));
  return decimals.every((decimal) => decimal.div(`1e${unit}`).lte(Number.MAX_SAFE_INTEGER));
}
