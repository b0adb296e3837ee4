// Evenly spaced numbers, from the decimals or fractions that their ends stand for.
import { interpolate } from "../float/_lerp.ts";
import { SHORT_BOUND } from "./_scale.ts";
import { readStep, type Step } from "./_step.ts";

/** The number `units / scale`. Both are whole, or else NaN. */
export type Terms = Pick<Step, "units" | "scale">;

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

/** A number as the short decimal or the fraction that it stands for; else NaN. */
export function intendedTermsOf(value: number): Terms {
  const { units, scale } = readStep(Math.abs(value));
  return { units: value < 0 ? -units : units, scale };
}

/** Both numerators, and the denominator that they share. Exact while all three are short. */
export function overCommonScale(a: Terms, b: Terms): [number, number, number] {
  const larger = Math.max(a.scale, b.scale);
  const scale = larger % a.scale === 0 && larger % b.scale === 0 ? larger : a.scale * b.scale;
  return [a.units * (scale / a.scale), b.units * (scale / b.scale), scale];
}
