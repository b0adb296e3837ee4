// The endless progression `start + index * step`. It knows no end, so an end cannot change an item.
// An item is the double nearest to the exact sum if `start` and `step` are short decimals or
// fractions, and is computed in binary if not. No error builds up, as each comes from its index.
import { decimalOf, fractionOf } from "../../decimal/_digits.ts";
import {
  commonScale,
  POWERS_OF_TEN,
  printsShort,
  SHORT_BOUND,
  shortScale,
  shortUnits,
} from "../../decimal/_scale.ts";
import { intendedTermsOf, overCommonScale, type Terms } from "../../decimal/_spacing.ts";
import { shortCount, type Step, stepOf } from "../../decimal/_step.ts";
import { productError, sumError } from "../../float/_products.ts";
import { doubleOfRatio } from "../ratio/_nearest.ts";

/** An item is `(first + index * stride) / scale`, while that numerator is below `bound` in size. */
export interface Progression {
  readonly first: number;
  readonly stride: number;
  readonly scale: number;
  readonly bound: number;
  /** Gives the other items. */
  readonly slowItem: (index: number) => number;
}

export function itemAt(progression: Progression, index: number): number {
  const { first, stride, scale, bound, slowItem } = progression;
  const units = first + index * stride;
  return Math.abs(units) < bound ? units / scale : slowItem(index);
}

/** The first `count` items. */
export function firstItems(progression: Progression, count: number): number[] {
  const { first, stride, scale, bound } = progression;
  const items = new Array<number>(count);
  // A loop without a call or a branch is nearly twice as fast.
  if (Math.abs(first + count * stride) < bound) {
    for (let i = 0; i < count; i++) items[i] = (first + i * stride) / scale;
  } else {
    for (let i = 0; i < count; i++) items[i] = itemAt(progression, i);
  }
  return items;
}

/** The progression from a finite start by a finite step other than 0. */
export function progressionOf(start: number, step: number): Progression {
  const size = stepOf(Math.abs(step));
  const stride = { units: Math.sign(step) * size.units, scale: size.scale };
  if (size.isFraction) {
    const first = termsBesideFraction(start, size);
    return !Number.isNaN(first.units) || printsShort(start)
      ? exact(start, first, step, stride)
      : slow((index) => start + index * stride.units / stride.scale);
  }
  // A step with 16 digits or more, such as `Math.PI`, is the result of binary arithmetic.
  if (!printsShort(step) && !Number.isInteger(step)) return binary(start, step);
  const decimal = () => exact(start, decimalTermsOf(start), step, stride);
  if (printsShort(start) && printsShort(step)) return decimal();

  // With 16 digits, items are decimal as far as they scale to safe integers.
  const units = commonScale(start, step);
  if (units === null) return binary(start, step);
  const [near, far] = [decimal(), binary(start, step)];
  const isSafe = (index: number) => Number.isSafeInteger(units[0] + index * units[1]);
  return slow((index) => itemAt(isSafe(index) ? near : far, index));
}

function binary(start: number, step: number): Progression {
  // Halving is exact at the sizes where the product overflows.
  const slowItem = (index: number) => (start / 2 + index * (step / 2)) * 2;
  return { first: start, stride: step, scale: 1, bound: Infinity, slowItem };
}

/** Whole numbers over one scale: in doubles if these hold them, and else in bigints. */
function exact(start: number, startTerms: Terms, step: number, stepTerms: Terms): Progression {
  const [first, stride, scale] = overCommonScale(startTerms, stepTerms);
  const isScaleExact = scale < SHORT_BOUND || POWERS_OF_TEN.includes(scale);
  if (isScaleExact && Math.max(Math.abs(first), Math.abs(stride)) < SHORT_BOUND) {
    const slowItem = (index: number) => compensatedItem(first, index, stride, scale);
    return { first, stride, scale, bound: SHORT_BOUND, slowItem };
  }
  const [p, q] = bigTermsOf(start, startTerms);
  const [r, s] = bigTermsOf(step, stepTerms);
  return slow((index) =>
    doubleOfRatio({ numerator: p * s + BigInt(index) * r * q, denominator: q * s })
  );
}

/** `(first + index * stride) / scale`, rounded once although the numerator is too long for a double. */
function compensatedItem(first: number, index: number, stride: number, scale: number): number {
  const product = index * stride;
  const units = first + product;
  const lostUnits = productError(index, stride) + sumError(first, product);
  const quotient = units / scale;
  const remainder = (units - quotient * scale) - productError(quotient, scale) + lostUnits;
  return quotient + remainder / scale;
}

function slow(slowItem: Progression["slowItem"]): Progression {
  return { first: 0, stride: 0, scale: 1, bound: 0, slowItem };
}

function bigTermsOf(value: number, { units, scale }: Terms): [bigint, bigint] {
  return Number.isNaN(units) ? fractionOf(decimalOf(value)) : [BigInt(units), BigInt(scale)];
}

function decimalTermsOf(value: number): Terms {
  const scale = shortScale(value);
  return { units: shortUnits(value, scale), scale };
}

/** Beside a step that is a fraction, the start may be a multiple of it or a fraction of its own. */
function termsBesideFraction(start: number, step: Step): Terms {
  const count = shortCount(start, step);
  return Number.isNaN(count)
    ? intendedTermsOf(start)
    : { units: count * step.units, scale: step.scale };
}
