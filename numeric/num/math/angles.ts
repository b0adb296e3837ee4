import { refuse } from "../../../internal/_message.ts";
import { asFinite, asNumber } from "../../checks/_arguments.ts";
import { wrapInto } from "../../decimal/_remainder.ts";
import { defineBrand } from "../brands/_brand.ts";
import type { Checked, Known, NotIn } from "../brands/_facts.ts";
import type { Brand } from "../brands/brands.ts";
import type { InRange } from "../brands/in_range.ts";
import type { Cos, Sin } from "../brands/results.ts";
import { TAU } from "./basics.ts";
import type { FiniteArgument } from "./rounding.ts";

/** A finite angle in degrees. */
export type Degrees = Known<"finite" | "degrees">;

/** A finite angle in radians. */
export type Radians = Known<"finite" | "radians">;

/** Checks for an angle, and brings it into the first turn. */
export interface AngleBrand<T extends number, Other extends "degrees" | "radians">
  extends Brand<T> {
  /**
   * The same direction, from 0 up to but not including one turn.
   *
   * @throws {RangeError} when the angle is not finite.
   * @example
   * ```ts
   * import { Num } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Num.Degrees.normalize(450), 90);
   * ```
   */
  normalize(angle: number & NotIn<Other>): T;
}

/**
 * Checks for an angle in degrees.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Degrees.normalize(-90), 270);
 * ```
 */
export const Degrees: AngleBrand<Degrees, "radians"> = /* @__PURE__ */ defineAngle(360);

/**
 * Checks for an angle in radians.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Radians.normalize(-Num.PI), Math.PI);
 * ```
 */
export const Radians: AngleBrand<Radians, "degrees"> = /* @__PURE__ */ defineAngle(TAU);

/** @internal */
type UnitArgument<N extends number> = Checked<
  N,
  InRange<-1, 1>,
  "a number from -1 to 1: check it with Num.InRange"
>;

/**
 * The sine of a finite angle in radians.
 *
 * @throws {RangeError} when the angle is not finite.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.sin(0), 0);
 * ```
 */
export function sin<N extends number>(angle: N & FiniteArgument<N> & NotIn<"degrees">): Sin {
  return Math.sin(asFinite("take the sine of", angle)) as Sin;
}

/**
 * The cosine of a finite angle in radians.
 *
 * @throws {RangeError} when the angle is not finite.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.cos(Num.PI), -1);
 * ```
 */
export function cos<N extends number>(angle: N & FiniteArgument<N> & NotIn<"degrees">): Cos {
  return Math.cos(asFinite("take the cosine of", angle)) as Cos;
}

/**
 * The tangent of an angle in radians.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.tan(0), 0);
 * ```
 */
export function tan(angle: number & NotIn<"degrees">): number {
  return Math.tan(asNumber(angle));
}

/**
 * The angle with this sine.
 *
 * @throws {RangeError} when `value` is not from -1 to 1.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.asin(1), Math.PI / 2);
 * ```
 */
export function asin<N extends number>(value: N & UnitArgument<N>): Radians {
  return Math.asin(asUnit("take the arcsine of", value)) as Radians;
}

/**
 * The angle with this cosine.
 *
 * @throws {RangeError} when `value` is not from -1 to 1.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.acos(-1), Math.PI);
 * ```
 */
export function acos<N extends number>(value: N & UnitArgument<N>): Radians {
  return Math.acos(asUnit("take the arccosine of", value)) as Radians;
}

/**
 * The angle with this tangent.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.atan(1), Math.PI / 4);
 * ```
 */
export function atan(value: number): Radians {
  return Math.atan(asNumber(value)) as Radians;
}

/**
 * The angle of the point `(x, y)`.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.atan2(1, 0), Math.PI / 2);
 * ```
 */
export function atan2(y: number, x: number): Radians {
  return Math.atan2(asNumber(y), asNumber(x)) as Radians;
}

/**
 * Degrees as radians.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.degToRad(180), Math.PI);
 * ```
 */
export function degToRad(degrees: number & NotIn<"radians">): Radians {
  return ((asNumber(degrees) / 180) * Math.PI) as Radians;
}

/**
 * Radians as degrees.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.radToDeg(Num.PI), 180);
 * ```
 */
export function radToDeg(radians: number & NotIn<"degrees">): Degrees {
  return ((asNumber(radians) / Math.PI) * 180) as Degrees;
}

function asUnit(action: string, value: number): number {
  if (typeof value === "number" && Math.abs(value) <= 1) return value;
  throw refuse(action, value, "a number from -1 to 1");
}

function defineAngle<T extends number>(turn: number): AngleBrand<T, never> {
  const brand = defineBrand<T>("a finite angle", Number.isFinite);
  return Object.freeze({
    ...brand,
    normalize: (angle: number) => wrapInto(brand.from(angle), 0, turn) as T,
  });
}
