/**
 * What every fixed-width type offers. Each function calculates on the operands as they are given,
 * and then converts the result as {@linkcode FixedWidth.from} does. So the integer types truncate,
 * and every type turns NaN into 0.
 */
export interface FixedWidth<T extends number | bigint> {
  /** The lowest value. For floats it is `-MAX`. */
  readonly MIN: T;
  /** The highest value. For floats it is the largest finite one. */
  readonly MAX: T;
  /** The width in bits. */
  readonly BITS: number;
  /** Whether `value` is a value of this type. */
  is(value: unknown): boolean;
  /** Truncates (floats: rounds to the format) and clamps to `MIN..MAX`. NaN becomes 0. */
  from(value: T | number): T;
  /** The value if it fits exactly, else `null`. */
  tryFrom(value: unknown): T | null;
  /** `a + b`, saturating. */
  add(a: T, b: T): T;
  /** `a - b`, saturating. */
  sub(a: T, b: T): T;
  /**
   * `a * b`, saturating. The integer types truncate the binary product, so `U32.mul(19.99, 100)` is
   * 1998. For decimals such as money, use `Exact.multiply(19.99, 100, { digits: 0 })`, which is 1999.
   */
  mul(a: T, b: T): T;
  /** `a / b`, saturating. Integers truncate. `x / 0` is `MAX` or `MIN` by sign, and `0 / 0` is 0. */
  div(a: T, b: T): T;
  /** The remainder, with the sign of `a`. It is 0 for a zero divisor. */
  mod(a: T, b: T): T;
  /** `base ** exponent`, saturating. Returns at once for any exponent. */
  pow(base: T, exponent: T): T;
  /** `-value`, saturating. */
  neg(value: T): T;
  /** The magnitude, saturating. */
  abs(value: T): T;
  /** The lower of the two. */
  min(a: T, b: T): T;
  /** The higher of the two. */
  max(a: T, b: T): T;
  /** `value`, raised to `min` and then lowered to `max`. */
  clamp(value: T, min: T, max: T): T;
  /** `a + b`, or `null` where `add` would clamp or meet NaN. */
  checkedAdd(a: T, b: T): T | null;
  /** `a - b`, or `null` where `sub` would clamp or meet NaN. */
  checkedSub(a: T, b: T): T | null;
  /** `a * b`, or `null` where `mul` would clamp or meet NaN. It truncates as `mul` does. */
  checkedMul(a: T, b: T): T | null;
  /** `a / b`, or `null` where `div` would clamp or meet NaN. */
  checkedDiv(a: T, b: T): T | null;
  /** `base ** exponent`, or `null` where `pow` would clamp or meet NaN. */
  checkedPow(base: T, exponent: T): T | null;
  /** `c` if `a <= b`, else `d`. */
  ter(a: T, b: T, c: T, d: T): T;
  /** Integers: shifts left by `count` clamped to `0..BITS`. Floats: times `2 ** count`. */
  shl(value: T, count: T | number): T;
  /** Integers: shifts right, keeping the sign. Floats: over `2 ** count`. */
  shr(value: T, count: T | number): T;
  /** Integers: uniform on the whole range. Floats: uniform on `[0, 1)`. */
  getRandom(): T;
  /** Uniform on the type's values in `[min, max)`. An empty range gives `from(min)`. */
  getRandomFromRange(min: T, max: T): T;
}

/** A fixed-width integer type. Bit operations read the low `BITS` bits of their operands. */
export interface FixedInteger<T extends number | bigint> extends FixedWidth<T> {
  /** The value modulo `2 ** BITS`. */
  wrap(value: T | number): T;
  /** `a + b` modulo `2 ** BITS`. */
  wrappingAdd(a: T, b: T): T;
  /** `a - b` modulo `2 ** BITS`. */
  wrappingSub(a: T, b: T): T;
  /** `a * b` modulo `2 ** BITS`. */
  wrappingMul(a: T, b: T): T;
  /** Bitwise and. */
  and(a: T, b: T): T;
  /** Bitwise or. */
  or(a: T, b: T): T;
  /** Bitwise exclusive or. */
  xor(a: T, b: T): T;
  /** Every bit flipped. */
  not(value: T): T;
  /** Rotates left. The count wraps. */
  rotl(value: T, count: T | number): T;
  /** Rotates right. The count wraps. */
  rotr(value: T, count: T | number): T;
  /** The number of leading zero bits. */
  clz(value: T): T;
  /** The number of trailing zero bits. */
  ctz(value: T): T;
  /** The number of bits that are set. */
  popcount(value: T): T;
}

/** Floats: the usual functions, in radians. Integers: curves that span the type's range. */
export interface Curves {
  /** The sine. For integers one period spans the range. */
  sin(value: number): number;
  /** The cosine. For integers one period spans the range. */
  cos(value: number): number;
  /** The tangent. For integers it runs from the lowest value to the highest. */
  tan(value: number): number;
  /** The natural logarithm. For integers it is scaled so that `log(MAX)` is `MAX`. */
  log(value: number): number;
  /** The inverse of `log`. */
  exp(value: number): number;
}
