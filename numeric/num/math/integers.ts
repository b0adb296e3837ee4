import { refuse } from "../../../internal/_message.ts";
import { greatestCommonDivisor } from "../../integer/_integer_math.ts";
import type { Checked, Meets } from "../brands/_facts.ts";
import type { Int, Natural, NonZero, Whole } from "../brands/brands.ts";

/** @internal */
export type IntArgument<N extends number> = Checked<N, Int, "an integer: check it with Num.Int">;

/** The result of `gcd`. */
export type Gcd<A extends number, B extends number> = true extends
  Meets<A, NonZero> | Meets<B, NonZero> ? Natural
  : Whole;

/**
 * The greatest common divisor. It is 0 only for two zeros. An integer past the safe range counts as
 * it is stored, so 1e23 is no multiple of 10: use `Num.BigInt.gcd` there.
 *
 * @throws {RangeError} when an argument is not an integer.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.gcd(12, -18), 6);
 * ```
 */
export function gcd<A extends number, B extends number>(
  a: A & IntArgument<A>,
  b: B & IntArgument<B>,
): Gcd<A, B> {
  return greatestCommonDivisor(asMagnitude(a), asMagnitude(b)) as Gcd<A, B>;
}

/**
 * The least common multiple, which is 0 if either is 0.
 *
 * @throws {RangeError} when an argument is not an integer, or the result is past the safe range.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.lcm(4, 6), 12);
 * ```
 */
export function lcm<A extends number, B extends number>(
  a: A & IntArgument<A>,
  b: B & IntArgument<B>,
): Whole {
  const first = asMagnitude(a);
  const second = asMagnitude(b);
  if (first === 0) return 0 as Whole;
  const multiple = (first / greatestCommonDivisor(first, second)) * second;
  if (Number.isSafeInteger(multiple)) return multiple as Whole;
  throw new RangeError(
    `Cannot take the lcm of ${a} and ${b}: expected a result up to ${Number.MAX_SAFE_INTEGER}`,
  );
}

function asMagnitude(value: number): number {
  if (Number.isInteger(value)) return Math.abs(value);
  throw refuse("find the divisors of", value, "an integer");
}
