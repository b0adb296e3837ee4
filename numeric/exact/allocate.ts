import { refuse } from "../../internal/_message.ts";
import { asFinite, asIntegerIn } from "../checks/_arguments.ts";
import {
  type BigDecimal,
  bigDecimalOf,
  bigInteger,
  coefficientAt,
  doubleOf,
  termsOf,
  times,
} from "../decimal/_big_decimal.ts";
import { checkedStep } from "../decimal/_precision.ts";
import { shortScale, shortUnits } from "../decimal/_scale.ts";
import { shortCount, type Step } from "../decimal/_step.ts";
import { multipleOfFraction } from "./_long.ts";
import { asArray, checkOperand } from "./_operands.ts";
import { asResult, outcomeOf, rationalOf } from "./_printing.ts";
import { checkHasUnit } from "./_rounding.ts";
import type { Unit } from "./options.ts";

const MAX_PARTS = 1_000_000;

// A unit beyond this many places, either way, gives the same parts or the same refusal.
const MAX_DIGITS = 1100;

/**
 * Splits `amount` into multiples of a unit that add up to it exactly. `shares` is a count of up to
 * 1,000,000 equal parts, or a list of weights of one sign. Spare units go to the largest
 * remainders, and on a tie to the earlier part. A negative amount mirrors the positive one.
 *
 * @throws {RangeError} for an amount that is no multiple of the unit, a count out of range, weights
 * that are all 0 or differ in sign, and if no number prints as a part.
 * @throws {TypeError} for a unit without `digits` or a `step`.
 * @example
 * ```ts
 * import { Exact } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Exact.allocate(100, 3, { digits: 2 }), [33.34, 33.33, 33.33]);
 * assertEquals(Exact.allocate(0.05, [3, 7], { digits: 2 }), [0.02, 0.03]);
 * ```
 */
export function allocate(amount: number, shares: number | Iterable<number>, unit: Unit): number[] {
  checkOperand(amount);
  const weights = weightsOf(shares);
  checkHasUnit("allocate in", unit);
  const step = checkedStep(unit.digits, unit.step);
  return shortParts(amount, weights, step) ?? longParts(amount, weights, step, unit);
}

function weightsOf(shares: number | Iterable<number>): readonly number[] {
  if (typeof shares === "number") {
    return new Array(asIntegerIn("allocate to a count of", shares, 1, MAX_PARTS)).fill(1);
  }
  const weights = asArray(shares);
  let sign = 0;
  for (const weight of weights) {
    asFinite("allocate by weight", weight);
    if (sign * weight < 0) refuse("allocate by weight", weight, "weights of one sign");
    sign ||= Math.sign(weight);
  }
  if (sign === 0) refuse("allocate by weights that add up to", 0, "a weight other than 0");
  return sign < 0 ? weights.map(Math.abs) : weights;
}

function shortParts(amount: number, weights: readonly number[], step: Step): number[] | undefined {
  const count = shortCount(Math.abs(amount), step);
  const scale = weights.reduce((largest, weight) => Math.max(largest, shortScale(weight)), 1);
  const integers = weights.map((weight) => shortUnits(weight, scale));
  const total = integers.reduce((a, b) => a + b);
  if (!Number.isSafeInteger(Math.max(count, 1) * total)) return undefined;
  const units = amount < 0 ? -step.units : step.units;
  return apportion(count, integers, total).map((part) =>
    part === 0 ? 0 : part * units / step.scale
  );
}

function longParts(amount: number, weights: readonly number[], step: Step, unit: Unit): number[] {
  const size = sizeOf(step, unit);
  const count = countUnits(Math.abs(amount), size, step);
  if (count === null) refuse("allocate", amount, `a multiple of ${unit.step ?? doubleOf(size)}`);
  const decimals = weights.map(bigDecimalOf);
  const exponent = decimals.reduce((least, weight) => Math.min(least, weight.exponent), 0);
  const integers = decimals.map((weight) => coefficientAt(weight, exponent));
  return apportion(count, integers, integers.reduce((a, b) => a + b)).map((part) => {
    const units = rationalOf(times(bigInteger(amount < 0 ? -part : part), size));
    const outcome = step.isFraction ? multipleOfFraction(units, step.scale) : outcomeOf(units);
    return asResult(outcome, true);
  });
}

/** The unit itself, or the numerator of a unit that is a fraction. */
function sizeOf({ units, isFraction }: Step, { digits = 0, step }: Unit): BigDecimal {
  if (step !== undefined) return bigDecimalOf(isFraction ? units : step);
  return { coefficient: 1n, exponent: -Math.min(MAX_DIGITS, Math.max(-MAX_DIGITS, digits)) };
}

function countUnits(magnitude: number, size: BigDecimal, step: Step): bigint | null {
  const count = shortCount(magnitude, step);
  if (!Number.isNaN(count)) return BigInt(count);
  const scaled = times(bigDecimalOf(magnitude), bigInteger(step.isFraction ? step.scale : 1));
  const [numerator, denominator] = termsOf(scaled, size);
  return numerator % denominator === 0n ? numerator / denominator : null;
}

/**
 * Shares out `count` by the method of largest remainders, in safe integers or in bigints.
 * TypeScript cannot type arithmetic on a type parameter, hence the one signature for each.
 */
function apportion(count: number, weights: number[], total: number): number[];
function apportion(count: bigint, weights: bigint[], total: bigint): bigint[];
// deno-lint-ignore no-explicit-any
function apportion(count: any, weights: any[], total: any): unknown[] {
  const remainders = weights.map((weight) => count * weight % total);
  const parts = weights.map((weight, i) => (count * weight - remainders[i]) / total);
  const spare = Number(parts.reduce((left, part) => left - part, count));
  // The sort is stable, so the earlier part wins a tie.
  const order = weights.map((_, i) => i).sort((i, j) => Number(remainders[j] - remainders[i]));
  for (let i = 0; i < spare; i++) parts[order[i]]++;
  return parts;
}
