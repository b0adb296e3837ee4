// Integers and their halves are doubles, so at the step 1 the engine's rounding is exact in decimal.
import { roundToStep } from "../decimal/_round.ts";
import { FINITE, STEP } from "./_domains.ts";
import { lenient, rule, strict } from "./_rule.ts";

const ceilRule = /* @__PURE__ */ rule(
  NaN,
  { value: FINITE, step: STEP },
  (value: number, step = 1) => step === 1 ? Math.ceil(value) : roundToStep(value, step, "ceil"),
);
/**
 * Rounds up to a multiple of a **step**, where the root's `ceil` takes options and `Num.ceil` gives
 * an integer. The step is 1 by default, and two decimal places are the step 0.01. It is exact in
 * decimal. Bad arguments give NaN.
 *
 * @example
 * ```ts
 * import { ceil } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ceil(10.2), 11);
 * assertEquals(ceil(10.5, 0), NaN);
 * ```
 */
export const ceil: (value: number, step?: number) => number = /* @__PURE__ */ lenient(ceilRule);
/**
 * {@linkcode ceil}, but it throws for bad arguments. It takes a **step**, not a count of digits.
 *
 * @throws {RangeError} when a number is NaN or infinite, or `step` is not above 0.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictCeil } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictCeil(10.5, 0), RangeError);
 * ```
 */
export const strictCeil: typeof ceil = /* @__PURE__ */ strict("strictCeil", ceilRule);

const floorRule = /* @__PURE__ */ rule(
  NaN,
  { value: FINITE, step: STEP },
  (value: number, step = 1) => step === 1 ? Math.floor(value) : roundToStep(value, step, "floor"),
);
/**
 * Rounds down to a multiple of a **step**, where the root's `floor` takes options and `Num.floor`
 * gives an integer. The step is 1 by default, and two decimal places are the step 0.01. It is exact
 * in decimal. Bad arguments give NaN.
 *
 * @example
 * ```ts
 * import { floor } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(floor(4.35, 0.01), 4.35);
 * ```
 */
export const floor: (value: number, step?: number) => number = /* @__PURE__ */ lenient(floorRule);
/**
 * {@linkcode floor}, but it throws for bad arguments. It takes a **step**, not a count of digits.
 *
 * @throws {RangeError} when a number is NaN or infinite, or `step` is not above 0.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictFloor } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictFloor(10.5, 0), RangeError);
 * ```
 */
export const strictFloor: typeof floor = /* @__PURE__ */ strict("strictFloor", floorRule);

const roundRule = /* @__PURE__ */ rule(
  NaN,
  { value: FINITE, step: STEP },
  (value: number, step = 1) =>
    step === 1 ? Math.round(value) : roundToStep(value, step, "halfCeil"),
);
/**
 * Rounds to the nearest multiple of a **step**, where `Num.round` takes a count of digits and
 * `Exact.round` takes options. So `round(19.99, 2)` is 20, and two decimal places are the step
 * 0.01. The step is 1 by default. It is exact in decimal, and ties go up, negative ones too. Bad
 * arguments give NaN.
 *
 * @example
 * ```ts
 * import { round } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(round(1.13, 0.05), 1.15);
 * assertEquals(round(19.99, 2), 20);
 * ```
 */
export const round: (value: number, step?: number) => number = /* @__PURE__ */ lenient(roundRule);
/**
 * {@linkcode round}, but it throws for bad arguments. It takes a **step**, not a count of digits.
 *
 * @throws {RangeError} when a number is NaN or infinite, or `step` is not above 0.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictRound } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictRound(10.5, 0), RangeError);
 * ```
 */
export const strictRound: typeof round = /* @__PURE__ */ strict("strictRound", roundRule);
