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
 * Rounds up to a multiple of `step`, by default 1, exactly in decimal. The step is not a count of
 * digits: two decimal places are the step 0.01.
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
/** {@linkcode ceil}, but it throws for bad arguments. */
export const strictCeil: typeof ceil = /* @__PURE__ */ strict("strictCeil", ceilRule);

const floorRule = /* @__PURE__ */ rule(
  NaN,
  { value: FINITE, step: STEP },
  (value: number, step = 1) => step === 1 ? Math.floor(value) : roundToStep(value, step, "floor"),
);
/**
 * Rounds down to a multiple of `step`, by default 1, exactly in decimal. The step is not a count of
 * digits: two decimal places are the step 0.01.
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
/** {@linkcode floor}, but it throws for bad arguments. */
export const strictFloor: typeof floor = /* @__PURE__ */ strict("strictFloor", floorRule);

const roundRule = /* @__PURE__ */ rule(
  NaN,
  { value: FINITE, step: STEP },
  (value: number, step = 1) =>
    step === 1 ? Math.round(value) : roundToStep(value, step, "halfCeil"),
);
/**
 * Rounds to the nearest multiple of `step`, by default 1, exactly in decimal. Ties go up, negative
 * ones too. The step is not a count of digits: `round(19.99, 2)` is 20. For two decimal places, use
 * the step 0.01 or `Num.round(value, 2)`.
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
/** {@linkcode round}, but it throws for bad arguments. */
export const strictRound: typeof round = /* @__PURE__ */ strict("strictRound", roundRule);
