// The compiler cannot compare two generic checked parameters, hence the casts to `never`.
import { atan2, type Radians } from "./angles.ts";
import {
  add,
  divide,
  type Divisor,
  max,
  min,
  mod,
  multiply,
  power,
  subtract,
} from "./arithmetic.ts";
import type { Int, NonZero, Whole } from "../brands/brands.ts";
import { type Gcd, gcd, type IntArgument, lcm } from "./integers.ts";
import { lerp, mapRange, wrap } from "./mapping.ts";
import type { Max, Min, Mod } from "../brands/results.ts";
import { round } from "./rounding.ts";
import { range, type RangeOptions, rangeStep, times } from "./sequences.ts";

/**
 * `add` with one term fixed.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.addWith(2)(3), 5);
 * ```
 */
export function addWith(a: number): (b: number) => number {
  return (b) => add(a, b);
}

/**
 * `subtract` with the minuend fixed, so the value that comes later is what is taken away.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.subtractWith(10)(3), 7);
 * ```
 */
export function subtractWith(minuend: number): (subtrahend: number) => number {
  return (subtrahend) => subtract(minuend, subtrahend);
}

/**
 * `multiply` with one factor fixed.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.multiplyWith(2)(4), 8);
 * ```
 */
export function multiplyWith(factor: number): (value: number) => number {
  return (value) => multiply(value, factor);
}

/**
 * `divide` with the divisor fixed.
 *
 * @throws {RangeError} when the result is called and the divisor is 0 or NaN.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.divideWith(2)(10), 5);
 * ```
 */
export function divideWith<N extends number>(
  divisor: N & Divisor<N>,
): (dividend: number) => number {
  return (dividend) => divide<N>(dividend, divisor);
}

/**
 * `min` with one side fixed.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.minWith(5)(9), 5);
 * ```
 */
export function minWith<A extends number>(a: A): <B extends number>(b: B) => Min<A, B> {
  return (b) => min(a, b);
}

/**
 * `max` with one side fixed.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.maxWith(5)(9), 9);
 * ```
 */
export function maxWith<A extends number>(a: A): <B extends number>(b: B) => Max<A, B> {
  return (b) => max(a, b);
}

/**
 * `power` with the exponent fixed.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.powerWith(2)(3), 9);
 * ```
 */
export function powerWith(exponent: number): (base: number) => number {
  return (base) => power(base, exponent);
}

/**
 * `round` with the precision fixed. Use it with `map`, which would give `round` each index as its
 * precision.
 *
 * @throws {RangeError} when the result is called and `precision` is not an integer.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([1.005, 2].map(Num.roundWith(2)), [1.01, 2]);
 * ```
 */
export function roundWith(precision?: number): (value: number) => number {
  return (value) => round(value, precision);
}

/**
 * `atan2` with `y` fixed.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.atan2With(1)(0), Math.PI / 2);
 * ```
 */
export function atan2With(y: number): (x: number) => Radians {
  return (x) => atan2(y, x);
}

/**
 * `gcd` with one side fixed.
 *
 * @throws {RangeError} when the result is called and a side is not an integer.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.gcdWith(12)(18), 6);
 * ```
 */
export function gcdWith<A extends number>(
  a: A & IntArgument<A>,
): <B extends number>(b: B & IntArgument<B>) => Gcd<A, B> {
  return ((b: Int) => gcd<A, Int>(a, b)) as never;
}

/**
 * `lcm` with one side fixed.
 *
 * @throws {RangeError} when the result is called and a side is not an integer, or the multiple is
 * past the safe range.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.lcmWith(4)(6), 12);
 * ```
 */
export function lcmWith<A extends number>(
  a: A & IntArgument<A>,
): <B extends number>(b: B & IntArgument<B>) => Whole {
  return ((b: Int) => lcm<A, Int>(a, b)) as never;
}

/**
 * `mod` with the dividend fixed.
 *
 * @throws {RangeError} when the result is called and the divisor is 0 or NaN.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.modOn(7)(3), 1);
 * ```
 */
export function modOn(dividend: number): <N extends number>(divisor: N & Divisor<N>) => Mod {
  return ((divisor: NonZero) => mod(dividend, divisor)) as never;
}

/**
 * `mod` with the divisor fixed.
 *
 * @throws {RangeError} when the result is called and the divisor is 0 or NaN.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.modWith(3)(7), 1);
 * ```
 */
export function modWith<N extends number>(divisor: N & Divisor<N>): (dividend: number) => Mod {
  return (dividend) => mod<N>(dividend, divisor);
}

/**
 * `times` with the function fixed.
 *
 * @throws {RangeError} when the result is called and `count` is not an integer from 0 to `2 ** 25`.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.timesWith((i) => i * i)(3), [0, 1, 4]);
 * ```
 */
export function timesWith<T>(make: (index: number) => T): (count: number) => T[] {
  return (count) => times(count, make);
}

/**
 * `lerp` with the ends fixed.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.lerpBetween(10, 20)(0.5), 15);
 * ```
 */
export function lerpBetween(start: number, end: number): (t: number) => number {
  return (t) => lerp(start, end, t);
}

/**
 * `wrap` with the bounds fixed.
 *
 * @throws {RangeError} when the result is called and a bound is not finite, or `max` is not above
 * `min`.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.wrapWithin(0, 360)(-10), 350);
 * ```
 */
export function wrapWithin(min: number, max: number): (value: number) => number {
  return (value) => wrap(value, min, max);
}

/**
 * `mapRange` with both ranges fixed.
 *
 * @throws {RangeError} when the result is called and `fromMin` equals `fromMax`.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.mapRangeFrom(0, 10, 0, 100)(5), 50);
 * ```
 */
export function mapRangeFrom(
  fromMin: number,
  fromMax: number,
  toMin: number,
  toMax: number,
): (value: number) => number {
  return (value) => mapRange(value, fromMin, fromMax, toMin, toMax);
}

/**
 * `range` with the start fixed.
 *
 * @throws {RangeError} when the result is called and `Num.range` refuses the range.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.rangeFrom(1)(4), [1, 2, 3]);
 * ```
 */
export function rangeFrom(start: number): (end: number, options?: RangeOptions) => number[] {
  return (end, options) => range(start, end, options);
}

/**
 * `range` with the end fixed.
 *
 * @throws {RangeError} when the result is called and `Num.range` refuses the range.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.rangeTo(4)(1), [1, 2, 3]);
 * ```
 */
export function rangeTo(end: number): (start: number, options?: RangeOptions) => number[] {
  return (start, options) => range(start, end, options);
}

/**
 * `rangeStep` with the step fixed.
 *
 * @throws {RangeError} when the result is called and `Num.range` refuses the range.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.rangeStepWith(2)(0, 5), [0, 2, 4]);
 * ```
 */
export function rangeStepWith(step: number): (start: number, end: number) => number[] {
  return (start, end) => rangeStep(start, end, step);
}
