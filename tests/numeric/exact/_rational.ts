// A model of `Exact` on pairs of bigints `[numerator, denominator]`, the second above 0.
import { assertStrictEquals, assertThrows } from "@std/assert";

const abs = (n) => n < 0n ? -n : n;

export const times = ([a, b], [c, d]) => [a * c, b * d];
export const plus = ([a, b], [c, d]) => [a * d + c * b, b * d];
export const over = ([a, b], [c, d]) => c < 0n ? [-a * d, -b * c] : [a * d, b * c];
export const productOf = (values) => values.reduce(times, [1n, 1n]);

/** The decimal that a number prints as. */
export function asDecimal(value) {
  const [mantissa, power] = value.toExponential().split("e");
  const exponent = Number(power) - (mantissa.split(".")[1] ?? "").length;
  const [digits, scale] = [BigInt(mantissa.replace(".", "")), 10n ** BigInt(Math.abs(exponent))];
  return exponent < 0 ? [digits, scale] : [digits * scale, 1n];
}

/** The `p / q` with terms up to 100,000 that a number of over 10 digits is; else its decimal. */
export function asFactor(value) {
  if (value.toExponential().replace(/e.*|\D/g, "").length <= 10) return asDecimal(value);
  let [rest, unit] = asDecimal(Math.abs(value));
  let [p, q, lastP, lastQ] = [1n, 0n, 0n, 1n];
  while (unit !== 0n) {
    [p, q, lastP, lastQ] = [rest / unit * p + lastP, rest / unit * q + lastQ, p, q];
    [rest, unit] = [unit, rest % unit];
    if (p > 100_000n || q > 100_000n) break;
    if (Number(p) / Number(q) === Math.abs(value)) return [value < 0 ? -p : p, q];
  }
  return asDecimal(value);
}

/** For each mode, whether a value between two integers goes up. `half` is its side of the tie. */
const GOES_UP = {
  floor: () => false,
  ceil: () => true,
  trunc: (below) => below < 0n,
  expand: (below) => below >= 0n,
  halfCeil: (_, half) => half >= 0n,
  halfFloor: (_, half) => half > 0n,
  halfTrunc: (below, half) => half > 0n || (half === 0n && below < 0n),
  halfExpand: (below, half) => half > 0n || (half === 0n && below >= 0n),
  halfEven: (below, half) => half > 0n || (half === 0n && below % 2n !== 0n),
};

export const MODE_NAMES = Object.keys(GOES_UP);
const RULES = Object.values(GOES_UP);

/** The value rounded to an integer in each mode, in the order of `MODE_NAMES`. */
export function roundedInEachMode([numerator, denominator]) {
  const rest = (numerator % denominator + denominator) % denominator;
  const below = (numerator - rest) / denominator;
  const [above, half] = [below + 1n, 2n * rest - denominator];
  return RULES.map((goesUp) => rest !== 0n && goesUp(below, half) ? above : below);
}

/** The number that prints as the value, if there is one. */
export function numberOf([numerator, denominator]) {
  const places = 20 + String(denominator).length - String(abs(numerator)).length;
  const scale = 10n ** BigInt(Math.abs(places));
  const digits = places < 0 ? numerator / (denominator * scale) : numerator * scale / denominator;
  const value = Number(`${digits}e${-places}`);
  if (!Number.isFinite(value)) return undefined;
  const [p, q] = asDecimal(value);
  return p * denominator === numerator * q ? value : undefined;
}

/**
 * Asserts what `compute(options)` gives in each mode. `valueBy(read)` is the exact value, where
 * `read` turns an operand into a pair.
 */
export function agreesInEachMode(compute, valueBy, { digits, step }) {
  const power = 10n ** BigInt(Math.abs(digits ?? 0));
  const unit = step ? asDecimal(step) : digits < 0 ? [power, 1n] : [1n, power];
  const [ofFactors, ofDecimals] = [asFactor, asDecimal].map((read) =>
    roundedInEachMode(over(valueBy(read), unit)).map((count) => numberOf(times([count, 1n], unit)))
  );
  MODE_NAMES.forEach((roundingMode, i) => {
    gives(
      () => compute({ digits, step, roundingMode }),
      ofFactors[i] ?? ofDecimals[i],
      roundingMode,
    );
  });
}

/** Asserts that number, or else the error for a result that no number prints as. */
export function gives(compute, expected, message) {
  if (expected !== undefined) assertStrictEquals(compute(), expected, message);
  else assertThrows(compute, RangeError, "Cannot give the exact result", message);
}
