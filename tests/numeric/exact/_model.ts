import { assertStrictEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { nearBound, written } from "../../support/decimals.ts";
import { Decimal, MODES } from "../../support/oracle.ts";
import { anyBits, shortDecimal } from "../../support/property.ts";

/** Room for the exact product of several doubles beside others of any size. */
export const Wide = Decimal.clone({ precision: 2000 });

export const operand = fc.oneof(
  shortDecimal,
  written(1, 4, -4, 3),
  written(1, 8, -12, 12),
  written(13, 17, -3, 16),
  written(1, 3, -323, 307),
  nearBound,
  anyBits,
  fc.constantFrom(0, -0, 1, -1, 0.5, 8, 5e-324, Number.MAX_VALUE),
);

export const precision = fc.oneof(
  fc.integer({ min: -3, max: 6 }).map((digits) => ({ digits })),
  fc.integer({ min: -25, max: 25 }).map((digits) => ({ digits })),
  fc.integer({ min: -320, max: 340 }).map((digits) => ({ digits })),
  fc.oneof(fc.constantFrom(0.05, 0.25, 3, Math.PI), written(1, 10, -30, 30))
    .map((step) => ({ step: Math.abs(step) })),
);

/** Asserts that `compute` gives the number that prints as `exact`, or throws if there is none. */
export function givesExactly(compute, exact, message) {
  const value = exact.toNumber();
  if (Number.isFinite(value) && exact.eq(value)) assertStrictEquals(compute(), value + 0, message);
  else assertThrows(compute, RangeError, "{ digits }", message);
}

/** Asserts the unrounded result of `compute(options)`, and the rounded one in each mode. */
export function agrees(compute, exact, precision) {
  givesExactly(() => compute(), exact, "unrounded");
  const step = precision.step ?? `1e${-precision.digits}`;
  for (const roundingMode in MODES) {
    const rounded = exact.toNearest(step, MODES[roundingMode]);
    givesExactly(() => compute({ ...precision, roundingMode }), rounded, roundingMode);
  }
}
