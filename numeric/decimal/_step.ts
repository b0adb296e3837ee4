// What a step stands for. `1 / 60` prints as 0.016666666666666666, but whoever wrote it meant a sixtieth.
import { MAX_PLACES, POWERS_OF_TEN, SHORT_BOUND, shortScale, shortUnits } from "./_scale.ts";

/** A number as `units / scale`, both whole. They are NaN for a decimal that is not short. */
export interface Step {
  readonly units: number;
  readonly scale: number;
  /** Whether it stands for that fraction, rather than for the decimal that it prints. */
  readonly isFraction: boolean;
}

const MAX_TERM = 100_000;

// A decimal of up to 10 digits shares its double with no other fraction of such terms.
const PLAIN_DECIMAL_BOUND = 1e10;

const NOT_SHORT: Step = { units: NaN, scale: NaN, isFraction: false };
const STEPS_OF_DIGITS = /* @__PURE__ */ listStepsOfDigits();

// A loop rounds to one step again and again, and reading it takes longer than rounding to it.
let latestSize = 1;
let latestStep: Step = { units: 1, scale: 1, isFraction: false };

/** What a finite step above 0 stands for. */
export function stepOf(size: number): Step {
  if (size !== latestSize) {
    latestSize = size;
    latestStep = readStep(size);
  }
  return latestStep;
}

/** The step of a whole count of decimal places, negative too. */
export function stepOfDigits(digits: number): Step {
  return Math.abs(digits) <= MAX_PLACES ? STEPS_OF_DIGITS[digits + MAX_PLACES] : NOT_SHORT;
}

/** How many steps give a `value` that is the double of a multiple below 1e15 units; else NaN. */
export function shortCount(value: number, { units, scale }: Step): number {
  const count = Math.floor(value * scale / units + 0.5);
  return count * units / scale === value && Math.abs(count * units) < SHORT_BOUND ? count : NaN;
}

/** Like `stepOf`, for a number from 0 up that is read once. */
export function readStep(size: number): Step {
  const scale = shortScale(size);
  const units = shortUnits(size, scale);
  const decimal = { units, scale, isFraction: false };
  return units < PLAIN_DECIMAL_BOUND ? decimal : findFraction(size) ?? decimal;
}

function listStepsOfDigits(): Step[] {
  const whole = POWERS_OF_TEN.map((units) => ({ units, scale: 1, isFraction: false }));
  const broken = POWERS_OF_TEN.map((scale) => ({ units: 1, scale, isFraction: false }));
  return [...whole.reverse(), ...broken.slice(1)];
}

// A fraction that is so near to `size` is one of the convergents of its continued fraction.
function findFraction(size: number): Step | undefined {
  let earlierUnits = 1;
  let earlierScale = 0;
  let units = Math.floor(size);
  let scale = 1;
  let rest = size - units;
  while (units <= MAX_TERM && scale <= MAX_TERM) {
    if (units / scale === size) return { units, scale, isFraction: true };
    const term = Math.floor(1 / rest);
    rest = 1 / rest - term;
    [earlierUnits, units] = [units, term * units + earlierUnits];
    [earlierScale, scale] = [scale, term * scale + earlierScale];
  }
  return undefined;
}
