/**
 * What every fixed-width type offers. Each function calculates on the operands as they are given,
 * and then converts the result as {@linkcode FixedWidth.from} does. So the integer types truncate,
 * and every type turns NaN into 0. Only an operand of the wrong kind throws, with a `TypeError`.
 */
export interface FixedWidth<T extends number | bigint> {
  /** The lowest value. For floats it is `-MAX`. */
  readonly MIN: T;
  /** The highest value. For floats it is the largest finite one. */
  readonly MAX: T;
  /** The width in bits. */
  readonly BITS: number;
  /**
   * Whether `value` is a value of this type.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([255, 256, 1.5].map(U8.is), [true, false, false]);
   * ```
   */
  is(value: unknown): boolean;
  /**
   * Makes any number fit, where `tryFrom` would give `null`. It truncates (floats: rounds to the
   * format) and clamps to `MIN..MAX`. NaN becomes 0.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([300, -5, 1.9, NaN].map(U8.from), [255, 0, 1, 0]);
   * ```
   */
  from(value: T | number): T;
  /**
   * The value if it fits exactly, else `null`. As in `toBigInt`, a number must be stored as it
   * prints, which a long id from JSON is not.
   *
   * @example
   * ```ts
   * import { U16, U64 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([8080, 70_000, "80"].map(U16.tryFrom), [8080, null, null]);
   * assertEquals(U64.tryFrom(JSON.parse("1234567890123456789")), null);
   * ```
   */
  tryFrom(value: unknown): T | null;
  /**
   * `a + b`, stopping at `MIN` or `MAX`, unlike `checkedAdd` and `wrappingAdd`.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U8.add(250, 10), 255);
   * ```
   */
  add(a: T, b: T): T;
  /**
   * `a - b`, stopping at `MIN` or `MAX`, unlike `checkedSub` and `wrappingSub`.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U8.sub(5, 10), 0);
   * ```
   */
  sub(a: T, b: T): T;
  /**
   * `a * b` in binary, stopping at `MIN` or `MAX`, where `Exact.multiply` is decimal. The integer
   * types truncate the product, so for money use `Exact.multiply(19.99, 100, { digits: 0 })`, which
   * is 1999.
   *
   * @example
   * ```ts
   * import { U32, U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U8.mul(100, 3), 255);
   * assertEquals(U32.mul(19.99, 100), 1998);
   * ```
   */
  mul(a: T, b: T): T;
  /**
   * `a / b`, saturating. Integers truncate. `x / 0` is `MAX` or `MIN` by sign, and `0 / 0` is 0.
   *
   * @example
   * ```ts
   * import { I8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([I8.div(-7, 2), I8.div(7, 0)], [-3, 127]);
   * ```
   */
  div(a: T, b: T): T;
  /**
   * The remainder with the sign of `a`, where `Num.mod` is never negative. It is 0 for a zero
   * divisor.
   *
   * @example
   * ```ts
   * import { I8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(I8.mod(-7, 3), -1);
   * ```
   */
  mod(a: T, b: T): T;
  /**
   * `base ** exponent`, saturating. Returns at once for any exponent.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([U8.pow(2, 7), U8.pow(2, 8)], [128, 255]);
   * ```
   */
  pow(base: T, exponent: T): T;
  /**
   * `-value`, saturating.
   *
   * @example
   * ```ts
   * import { I8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([I8.neg(5), I8.neg(-128)], [-5, 127]);
   * ```
   */
  neg(value: T): T;
  /**
   * The magnitude, saturating.
   *
   * @example
   * ```ts
   * import { I8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([I8.abs(-5), I8.abs(-128)], [5, 127]);
   * ```
   */
  abs(value: T): T;
  /**
   * The lower of the two. If either is NaN, it gives 0.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U8.min(2, 7), 2);
   * ```
   */
  min(a: T, b: T): T;
  /**
   * The higher of the two. If either is NaN, it gives 0.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U8.max(2, 7), 7);
   * ```
   */
  max(a: T, b: T): T;
  /**
   * `value` brought between `min` and `max`, with NaN counted as 0, where `Num.clamp` passes NaN
   * through. If the bounds are reversed, `max` wins. A bound that is NaN gives 0.
   *
   * @example
   * ```ts
   * import { F64 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([F64.clamp(9, 1, 3), F64.clamp(NaN, 1, 3)], [3, 1]);
   * ```
   */
  clamp(value: T, min: T, max: T): T;
  /**
   * `a + b`, or `null` where `add` would clamp or meet NaN.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([U8.checkedAdd(250, 5), U8.checkedAdd(250, 6)], [255, null]);
   * ```
   */
  checkedAdd(a: T, b: T): T | null;
  /**
   * `a - b`, or `null` where `sub` would clamp or meet NaN.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([U8.checkedSub(5, 5), U8.checkedSub(5, 6)], [0, null]);
   * ```
   */
  checkedSub(a: T, b: T): T | null;
  /**
   * `a * b`, or `null` where `mul` would clamp or meet NaN. It truncates as `mul` does.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([U8.checkedMul(16, 15), U8.checkedMul(16, 16)], [240, null]);
   * ```
   */
  checkedMul(a: T, b: T): T | null;
  /**
   * `a / b`, or `null` where `div` would clamp or meet NaN.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([U8.checkedDiv(7, 2), U8.checkedDiv(7, 0)], [3, null]);
   * ```
   */
  checkedDiv(a: T, b: T): T | null;
  /**
   * `base ** exponent`, or `null` where `pow` would clamp or meet NaN.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([U8.checkedPow(2, 7), U8.checkedPow(2, 8)], [128, null]);
   * ```
   */
  checkedPow(base: T, exponent: T): T | null;
  /**
   * `c` if `a <= b`, else `d`.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U8.ter(200, 127, 0, 255), 255);
   * ```
   */
  ter(a: T, b: T, c: T, d: T): T;
  /**
   * Shifts an integer left by `count`, which is clamped to `0..BITS`. Multiplies a float by
   * `2 ** count`.
   *
   * @example
   * ```ts
   * import { F64, U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([U8.shl(0b1100_0001, 1), F64.shl(1.5, 2)], [0b1000_0010, 6]);
   * ```
   */
  shl(value: T, count: T | number): T;
  /**
   * Shifts an integer right, keeping its sign. Divides a float by `2 ** count`.
   *
   * @example
   * ```ts
   * import { F64, I8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([I8.shr(-8, 1), F64.shr(3, 1)], [-4, 1.5]);
   * ```
   */
  shr(value: T, count: T | number): T;
  /**
   * A uniform draw from the whole range of an integer type, or from `[0, 1)` for a float.
   * `Random.seed` makes the draws repeatable.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assert } from "@std/assert";
   *
   * assert(U8.is(U8.getRandom()));
   * ```
   */
  getRandom(): T;
  /**
   * A uniform draw from the type's values in `[min, max)`. An empty range gives `from(min)`.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assert } from "@std/assert";
   *
   * assert([1, 2, 3].includes(U8.getRandomFromRange(1, 4)));
   * ```
   */
  getRandomFromRange(min: T, max: T): T;
}

/** A fixed-width integer type. Bit operations read the low `BITS` bits of their operands. */
export interface FixedInteger<T extends number | bigint> extends FixedWidth<T> {
  /**
   * The value modulo `2 ** BITS`, as a typed array stores it. For bounds of your own, use
   * `Num.wrap`.
   *
   * @example
   * ```ts
   * import { I8, U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([U8.wrap(260), I8.wrap(200)], [4, -56]);
   * ```
   */
  wrap(value: T | number): T;
  /**
   * `a + b` modulo `2 ** BITS`.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U8.wrappingAdd(250, 10), 4);
   * ```
   */
  wrappingAdd(a: T, b: T): T;
  /**
   * `a - b` modulo `2 ** BITS`.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U8.wrappingSub(5, 10), 251);
   * ```
   */
  wrappingSub(a: T, b: T): T;
  /**
   * `a * b` modulo `2 ** BITS`.
   *
   * @example
   * ```ts
   * import { U32 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U32.wrappingMul(U32.MAX, U32.MAX), 1);
   * ```
   */
  wrappingMul(a: T, b: T): T;
  /**
   * Bitwise and.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U8.and(0b1100, 0b1010), 0b1000);
   * ```
   */
  and(a: T, b: T): T;
  /**
   * Bitwise or.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U8.or(0b1100, 0b1010), 0b1110);
   * ```
   */
  or(a: T, b: T): T;
  /**
   * Bitwise exclusive or.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U8.xor(0b1100, 0b1010), 0b0110);
   * ```
   */
  xor(a: T, b: T): T;
  /**
   * Every bit flipped.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U8.not(0b0000_1111), 0b1111_0000);
   * ```
   */
  not(value: T): T;
  /**
   * Rotates left. The count wraps.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U8.rotl(0b1000_0001, 1), 0b0000_0011);
   * ```
   */
  rotl(value: T, count: T | number): T;
  /**
   * Rotates right. The count wraps.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U8.rotr(0b1000_0001, 1), 0b1100_0000);
   * ```
   */
  rotr(value: T, count: T | number): T;
  /**
   * The number of leading zero bits.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U8.clz(0b0001_0100), 3);
   * ```
   */
  clz(value: T): T;
  /**
   * The number of trailing zero bits.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U8.ctz(0b0001_0100), 2);
   * ```
   */
  ctz(value: T): T;
  /**
   * The number of bits that are set.
   *
   * @example
   * ```ts
   * import { U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(U8.popcount(0b0001_0100), 2);
   * ```
   */
  popcount(value: T): T;
}

/** Floats: the usual functions, in radians. Integers: curves that span the type's range. */
export interface Curves {
  /**
   * The sine. For integers one period spans the range.
   *
   * @example
   * ```ts
   * import { F64, U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([F64.sin(Math.PI / 2), U8.sin(64)], [1, 255]);
   * ```
   */
  sin(value: number): number;
  /**
   * The cosine. For integers one period spans the range.
   *
   * @example
   * ```ts
   * import { F64, U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([F64.cos(0), U8.cos(0), U8.cos(128)], [1, 255, 0]);
   * ```
   */
  cos(value: number): number;
  /**
   * The tangent. For integers it runs from the lowest value to the highest.
   *
   * @example
   * ```ts
   * import { F64, U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([F64.tan(0), U8.tan(0), U8.tan(255)], [0, 0, 255]);
   * ```
   */
  tan(value: number): number;
  /**
   * The natural logarithm. For integers it is scaled so that `log(MAX)` is `MAX`.
   *
   * @example
   * ```ts
   * import { F64, U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([F64.log(Math.E), U8.log(16), U8.log(255)], [1, 128, 255]);
   * ```
   */
  log(value: number): number;
  /**
   * The inverse of `log`.
   *
   * @example
   * ```ts
   * import { F64, U8 } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([F64.exp(0), U8.exp(128)], [1, 16]);
   * ```
   */
  exp(value: number): number;
}
