// Evenly spaced numbers. Each item is computed from its index, so that no error builds up.
import { refuse } from "../../../internal/_message.ts";
import { asIntegerIn } from "../../checks/_arguments.ts";
import { interpolate } from "../../float/_lerp.ts";
import { bigDecimalOf, coefficientAt, doubleOf } from "../../decimal/_big_decimal.ts";
import { decimalOf, fractionOf } from "../../decimal/_digits.ts";
import { nearestDouble } from "../../decimal/_quotient.ts";
import { areDecimal, isShort, SHORT_BOUND, shortScale, shortUnits } from "../../decimal/_scale.ts";
import { readStep, shortCount, type Step, stepOf } from "../../decimal/_step.ts";

/** Finite numbers, with a step that leads from `start` toward another `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
  readonly step: number;
  readonly inclusive: boolean;
}

/** The number `units / scale`. */
type Terms = Pick<Step, "units" | "scale">;

type ItemAt = (index: number) => number;

const MAX_ITEMS = 33_554_432;

// Within this many steps of 0, a step is over forty times the gap between two doubles.
const MAX_CLEAR_STEPS = 1e14;

/** Throws unless a list may have this length. */
export function checkLength(length: number): void {
  asIntegerIn("make a list of length", length, 0, MAX_ITEMS);
}

/** The items of a range. */
export function progression(range: Range): number[] {
  const { start, end, step, inclusive } = range;
  if (!(isSmallInteger(start) && isSmallInteger(end) && isSmallInteger(step))) {
    return anyProgression(range);
  }
  const steps = (end - start) / step;
  return integers(start, step, inclusive ? Math.floor(steps) + 1 : Math.ceil(steps));
}

/** `count` integers, in a loop of their own so that the engine keeps such lists as integers. */
export function integers(first: number, stride: number, count: number): number[] {
  checkLength(count);
  const items = new Array<number>(count);
  for (let i = 0, item = first; i < items.length; i++, item += stride) items[i] = item;
  return items;
}

/** `count` numbers from one finite end to the other. */
export function evenlySpaced(start: number, end: number, count: number): number[] {
  if (count <= 2) return [start, end].slice(0, count);
  const items = new Array<number>(count);
  const gaps = count - 1;
  const [first, last, scale] = overCommonScale(intendedTermsOf(start), intendedTermsOf(end));
  if (Math.max(Math.abs(first), Math.abs(last), scale) * gaps < SHORT_BOUND) {
    const stride = last - first;
    for (let i = 0; i < gaps; i++) items[i] = (first * gaps + i * stride) / (scale * gaps);
  } else {
    for (let i = 0; i < gaps; i++) items[i] = interpolate(start, end, i / gaps);
  }
  items[0] = start;
  items[gaps] = end;
  return items;
}

function isSmallInteger(value: number): boolean {
  return (value | 0) === value;
}

function anyProgression(range: Range): number[] {
  const { start, end } = range;
  const step = stepOf(Math.abs(range.step));
  if (step.isFraction) {
    const first = termsOfStart(start, step);
    return shortProgression(range, first, step) ??
      collect(range, fractionItems(range, first, step));
  }
  if (!areDecimal(start, end, range.step)) return binaryProgression(range);
  const first = decimalTermsOf(start);
  return shortProgression(range, first, step) ?? collect(range, decimalItems(range));
}

/** A number as the short decimal or the fraction that it stands for; else NaN. */
function intendedTermsOf(value: number): Terms {
  const { units, scale } = readStep(Math.abs(value));
  return { units: value < 0 ? -units : units, scale };
}

function decimalTermsOf(value: number): Terms {
  const scale = shortScale(value);
  return { units: shortUnits(value, scale), scale };
}

function termsOfStart(start: number, step: Step): Terms {
  const count = shortCount(start, step);
  return Number.isNaN(count)
    ? intendedTermsOf(start)
    : { units: count * step.units, scale: step.scale };
}

/** Both numerators, and the denominator that they share. Exact while all three are short. */
function overCommonScale(a: Terms, b: Terms): [number, number, number] {
  const larger = Math.max(a.scale, b.scale);
  const scale = larger % a.scale === 0 && larger % b.scale === 0 ? larger : a.scale * b.scale;
  return [a.units * (scale / a.scale), b.units * (scale / b.scale), scale];
}

function isWithin(item: number, { end, step, inclusive }: Range): boolean {
  if (item === end) return inclusive;
  return step > 0 ? item < end : item > end;
}

/** The items by integer arithmetic in doubles, where that is exact. */
function shortProgression(range: Range, start: Terms, step: Terms): number[] | undefined {
  const [first, size, scale] = overCommonScale(start, step);
  const last = range.end * scale;
  if (!(Math.max(Math.abs(first), Math.abs(last), size, scale) < SHORT_BOUND)) return undefined;
  return distinctItems(range, first, range.step < 0 ? -size : size, scale);
}

function binaryProgression(range: Range): number[] {
  const { start, end, step } = range;
  const stepsFromZero = Math.max(Math.abs(start), Math.abs(end)) / Math.abs(step);
  return stepsFromZero < MAX_CLEAR_STEPS && Number.isFinite(end - start)
    ? distinctItems(range, start, step, 1)
    : collect(range, binaryItems(range));
}

/** The items `(first + i * stride) / scale`, for a stride that is well above their rounding error. */
function distinctItems(range: Range, first: number, stride: number, scale: number): number[] {
  // The quotient is less than one off, so this starts at or above the true count.
  let count = Math.floor((range.end * scale - first) / stride) + 2;
  while (!isWithin((first + (count - 1) * stride) / scale, range)) count--;
  checkLength(count);
  const items = new Array<number>(count);
  items[0] = range.start;
  for (let i = 1; i < count; i++) items[i] = (first + i * stride) / scale;
  return items;
}

/** The items one by one, for ranges in which rounding could make two of them equal. */
function collect(range: Range, itemAt: ItemAt): number[] {
  const { start, end, step } = range;
  // Halving keeps the distance between the ends from overflowing.
  const estimate = Math.ceil((end / 2 - start / 2) / step * 2);
  if (isWithin(itemAt(MAX_ITEMS), range)) checkLength(Math.max(estimate, MAX_ITEMS + 1));

  const items = new Array<number>(Math.min(estimate, MAX_ITEMS));
  items[0] = start;
  let count = 1;
  for (let previous = start; previous !== end; count++) {
    const item = itemAt(count);
    if (!isWithin(item, range)) break;
    if (item === previous) refuseStep(step, item);
    items[count] = item;
    previous = item;
  }
  items.length = count;
  return items;
}

function refuseStep(step: number, item: number): never {
  refuse("count by", step, `a step that is large enough to change ${item}`);
}

function binaryItems({ start, end, step }: Range): ItemAt {
  // Halving is exact at the sizes where the distance between the ends overflows.
  const factor = Number.isFinite(end - start) ? 1 : 2;
  return (index) => (start / factor + index * (step / factor)) * factor;
}

function decimalItems(range: Range): ItemAt {
  const [start, step] = [range.start, range.step].map(bigDecimalOf);
  const exponent = Math.min(start.exponent, step.exponent);
  const [first, stride] = [coefficientAt(start, exponent), coefficientAt(step, exponent)];
  return (index) => doubleOf({ coefficient: first + BigInt(index) * stride, exponent });
}

function fractionItems(range: Range, start: Terms, step: Step): ItemAt {
  const units = range.step < 0 ? -step.units : step.units;
  const hasTerms = !Number.isNaN(start.units);
  if (!hasTerms && !isShort(range.start)) {
    return (index) => range.start + index * units / step.scale;
  }
  const [first, scale] = hasTerms
    ? [BigInt(start.units), BigInt(start.scale)]
    : fractionOf(decimalOf(range.start));
  const stepScale = BigInt(step.scale);
  return (index) =>
    nearestDouble(first * stepScale + BigInt(index * units) * scale, scale * stepScale);
}
