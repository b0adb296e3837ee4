import {
  hasFraction,
  isAboveOrBelowZero,
  isAboveZero,
  isBelowZero,
  isEvenInteger,
  isIntegerAboveZero,
  isIntegerZeroOrAbove,
  isOddInteger,
  isZeroOrAbove,
  isZeroOrBelow,
} from "../../checks/_predicates.ts";
import { type Brand, defineBrand } from "./_brand.ts";
import type {
  IntFacts,
  Known,
  NegativeFacts,
  NonNegativeFacts,
  NonPositiveFacts,
  PositiveFacts,
  ZeroFacts,
} from "./_facts.ts";

export type { Brand };

/** A number above 0. */
export type Positive = Known<PositiveFacts>;
/**
 * Checks for a number above 0.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([0.5, 0].map(Num.Positive.is), [true, false]);
 * ```
 */
export const Positive: Brand<Positive> = /* @__PURE__ */ defineBrand(
  "a number above 0",
  isAboveZero,
);

/** A number below 0. */
export type Negative = Known<NegativeFacts>;
/**
 * Checks for a number below 0.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([-2, 0].map(Num.Negative.is), [true, false]);
 * ```
 */
export const Negative: Brand<Negative> = /* @__PURE__ */ defineBrand(
  "a number below 0",
  isBelowZero,
);

/** A number from 0 up. */
export type NonNegative = Known<NonNegativeFacts>;
/**
 * Checks for a number from 0 up.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([0, -1].map(Num.NonNegative.is), [true, false]);
 * ```
 */
export const NonNegative: Brand<NonNegative> = /* @__PURE__ */ defineBrand(
  "a number from 0 up",
  isZeroOrAbove,
);

/** A number up to 0. */
export type NonPositive = Known<NonPositiveFacts>;
/**
 * Checks for a number up to 0.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([0, 1].map(Num.NonPositive.is), [true, false]);
 * ```
 */
export const NonPositive: Brand<NonPositive> = /* @__PURE__ */ defineBrand(
  "a number up to 0",
  isZeroOrBelow,
);

/** A number other than 0. */
export type NonZero = Known<"not 0">;
/**
 * Checks for a number other than 0.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([-1, NaN].map(Num.NonZero.is), [true, false]);
 * ```
 */
export const NonZero: Brand<NonZero> = /* @__PURE__ */ defineBrand(
  "a number other than 0",
  isAboveOrBelowZero,
);

/** 0 or -0. */
export type Zero = Known<ZeroFacts>;
/**
 * Checks for 0 or -0.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([-0, 1e-9].map(Num.Zero.is), [true, false]);
 * ```
 */
export const Zero: Brand<Zero> = /* @__PURE__ */ defineBrand("0 or -0", (value) => value === 0);

/** A finite number. */
export type Finite = Known<"finite">;
/**
 * Checks for a finite number.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([1e308, Infinity].map(Num.Finite.is), [true, false]);
 * ```
 */
export const Finite: Brand<Finite> = /* @__PURE__ */ defineBrand(
  "a finite number",
  (value) => Number.isFinite(value),
);

/** An integer. */
export type Int = Known<IntFacts>;
/**
 * Checks for an integer.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([-3, 1.5].map(Num.Int.is), [true, false]);
 * ```
 */
export const Int: Brand<Int> = /* @__PURE__ */ defineBrand(
  "an integer",
  (value) => Number.isInteger(value),
);

/** A safe integer. */
export type SafeInt = Known<IntFacts | "safe">;
/**
 * Checks for a safe integer.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([2 ** 53 - 1, 2 ** 53].map(Num.SafeInt.is), [true, false]);
 * ```
 */
export const SafeInt: Brand<SafeInt> = /* @__PURE__ */ defineBrand(
  "a safe integer",
  (value) => Number.isSafeInteger(value),
);

/** A finite number that is not whole. */
export type Float = Known<"finite" | "fraction" | "not 0">;
/**
 * Checks for a finite number that is not whole.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([1.5, 2].map(Num.Float.is), [true, false]);
 * ```
 */
export const Float: Brand<Float> = /* @__PURE__ */ defineBrand(
  "a finite number that is not whole",
  hasFraction,
);

/** An integer from 1 up. */
export type Natural = Known<IntFacts | PositiveFacts>;
/**
 * Checks for an integer from 1 up.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([1, 0].map(Num.Natural.is), [true, false]);
 * ```
 */
export const Natural: Brand<Natural> = /* @__PURE__ */ defineBrand(
  "an integer from 1 up",
  isIntegerAboveZero,
);

/** An integer from 0 up. */
export type Whole = Known<IntFacts | NonNegativeFacts>;
/**
 * Checks for an integer from 0 up.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([0, -1].map(Num.Whole.is), [true, false]);
 * ```
 */
export const Whole: Brand<Whole> = /* @__PURE__ */ defineBrand(
  "an integer from 0 up",
  isIntegerZeroOrAbove,
);

/** An even integer. */
export type Even = Known<IntFacts | "even">;
/**
 * Checks for an even integer.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([-4, 3].map(Num.Even.is), [true, false]);
 * ```
 */
export const Even: Brand<Even> = /* @__PURE__ */ defineBrand("an even integer", isEvenInteger);

/** An odd integer. */
export type Odd = Known<IntFacts | "odd" | "not 0" | "safe">;
/**
 * Checks for an odd integer.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([-3, 1.5].map(Num.Odd.is), [true, false]);
 * ```
 */
export const Odd: Brand<Odd> = /* @__PURE__ */ defineBrand("an odd integer", isOddInteger);
