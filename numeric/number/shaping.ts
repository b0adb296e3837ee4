import { interpolate } from "../float/_lerp.ts";
import { floorModulo, wrapInto } from "../decimal/_remainder.ts";
import { placesBelow, POWERS_OF_TEN, SHORT_BOUND, shortUnits } from "../decimal/_scale.ts";
import { FINITE, NON_ZERO, OPEN_UPPER_BOUND, UPPER_BOUND } from "./_domains.ts";
import { lenient, rule, strict } from "./_rule.ts";

const clampRule = /* @__PURE__ */ rule(
  NaN,
  { value: FINITE, min: FINITE, max: UPPER_BOUND },
  (value: number, min: number, max: number) => Math.min(max, Math.max(min, value)),
);
/**
 * The nearest number from `min` to `max`, or NaN unless all three are finite and the bounds in
 * order, where `Num.clamp` takes infinities and throws for reversed bounds.
 *
 * @example
 * ```ts
 * import { clamp } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(clamp(150, 0, 100), 100);
 * ```
 */
export const clamp: (value: number, min: number, max: number) => number = /* @__PURE__ */ lenient(
  clampRule,
);
/**
 * {@linkcode clamp}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite, or the bounds are reversed.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictClamp } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictClamp(150, 100, 0), RangeError);
 * ```
 */
export const strictClamp: typeof clamp = /* @__PURE__ */ strict("strictClamp", clampRule);

const fractionRule = /* @__PURE__ */ rule(NaN, { value: FINITE }, fractionalPart);
/**
 * What follows the decimal point, with the value's sign.
 *
 * @example
 * ```ts
 * import { fraction } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(fraction(19.99), 0.99);
 * ```
 */
export const fraction: (value: number) => number = /* @__PURE__ */ lenient(fractionRule);
/**
 * {@linkcode fraction}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictFraction } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictFraction(Infinity), RangeError);
 * ```
 */
export const strictFraction: typeof fraction = /* @__PURE__ */ strict(
  "strictFraction",
  fractionRule,
);

const lerpRule = /* @__PURE__ */ rule(
  NaN,
  { start: FINITE, end: FINITE, amount: FINITE },
  interpolate,
);
/**
 * The point at `amount` on the line from `start` (at 0) to `end` (at 1), or NaN unless all three
 * are finite, where `Num.lerp` takes infinities. It is not clamped.
 *
 * @example
 * ```ts
 * import { lerp } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lerp(10, 20, 0.5), 15);
 * ```
 */
export const lerp: (start: number, end: number, amount: number) => number = /* @__PURE__ */ lenient(
  lerpRule,
);
/**
 * {@linkcode lerp}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictLerp } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictLerp(10, 20, NaN), RangeError);
 * ```
 */
export const strictLerp: typeof lerp = /* @__PURE__ */ strict("strictLerp", lerpRule);

const moduloRule = /* @__PURE__ */ rule(NaN, { value: FINITE, divisor: NON_ZERO }, floorModulo);
/**
 * The remainder with the divisor's sign, where `Num.mod` is never negative. It is exact in decimal
 * for operands of up to 15 significant digits. Bad arguments give NaN.
 *
 * @example
 * ```ts
 * import { modulo } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(modulo(7, -5), -3);
 * ```
 */
export const modulo: (value: number, divisor: number) => number = /* @__PURE__ */ lenient(
  moduloRule,
);
/**
 * {@linkcode modulo}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite, or `divisor` is 0.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictModulo } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictModulo(7, 0), RangeError);
 * ```
 */
export const strictModulo: typeof modulo = /* @__PURE__ */ strict("strictModulo", moduloRule);

const wrapRule = /* @__PURE__ */ rule(
  NaN,
  { value: FINITE, min: FINITE, max: OPEN_UPPER_BOUND },
  wrapInto,
);
/**
 * Brings `value` into `[min, max)` by whole widths, and gives NaN for bad bounds, where `Num.wrap`
 * throws.
 *
 * @example
 * ```ts
 * import { wrap } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(wrap(370, 0, 360), 10);
 * ```
 */
export const wrap: (value: number, min: number, max: number) => number = /* @__PURE__ */ lenient(
  wrapRule,
);
/**
 * {@linkcode wrap}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite, or `max` is not above `min`.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictWrap } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictWrap(370, 0, 0), RangeError);
 * ```
 */
export const strictWrap: typeof wrap = /* @__PURE__ */ strict("strictWrap", wrapRule);

function fractionalPart(value: number): number {
  const whole = Math.trunc(value);
  if (whole === value) return 0;
  if (whole === 0) return value;
  const places = placesBelow(Math.abs(value), SHORT_BOUND);
  if (places > 0) {
    const scale = POWERS_OF_TEN[places];
    const units = shortUnits(value, scale);
    if (!Number.isNaN(units)) return (units - whole * scale) / scale;
  }
  // A number with both a whole part and a fraction never prints with an exponent.
  const text = String(value);
  return Math.sign(value) * Number(text.slice(text.indexOf(".")));
}
