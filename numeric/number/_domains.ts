/** The good values of one parameter. */
export interface Domain {
  readonly expected: string;
  /** Whether an argument is good. `previous` is the argument before it, already found good. */
  readonly accepts: (value: unknown, previous?: unknown) => boolean;
  /** Whether every bad argument is of the wrong kind, even a number. */
  readonly refusesOnlyKinds?: boolean;
}

// The same limit as on `Number.prototype.toFixed`.
const MAX_DIGITS = 100;

export const FINITE: Domain = { expected: "a finite number", accepts: isFiniteNumber };

export const NON_ZERO: Domain = {
  expected: "a finite number other than 0",
  accepts: (value) => isFiniteNumber(value) && value !== 0,
};

export const STEP: Domain = {
  expected: "a finite number above 0",
  accepts: (value) => value === undefined || (isFiniteNumber(value) && value > 0),
};

export const TOLERANCE: Domain = {
  expected: "a finite number from 0 up",
  accepts: (value) => value === undefined || (isFiniteNumber(value) && value >= 0),
};

export const UPPER_BOUND: Domain = {
  expected: "a finite number from the lower bound up",
  accepts: (value, lower) => isFiniteNumber(value) && value >= (lower as number),
};

export const OPEN_UPPER_BOUND: Domain = {
  expected: "a finite number above the lower bound",
  accepts: (value, lower) => isFiniteNumber(value) && value > (lower as number),
};

export const PLACES: Domain = /* @__PURE__ */ digitCountFrom(0);

export const SIGNIFICANT_DIGITS: Domain = /* @__PURE__ */ digitCountFrom(1);

export const NUMERIC: Domain = {
  expected: "a number or a bigint",
  accepts: (value) => typeof value === "number" || typeof value === "bigint",
  refusesOnlyKinds: true,
};

export const TEXT: Domain = {
  expected: "a string",
  accepts: (value) => typeof value === "string",
  refusesOnlyKinds: true,
};

export const LIST: Domain = {
  expected: "an array",
  accepts: (value) => Array.isArray(value),
  refusesOnlyKinds: true,
};

export const SWITCH: Domain = {
  expected: "a boolean",
  accepts: (value) => value === undefined || typeof value === "boolean",
  refusesOnlyKinds: true,
};

function isFiniteNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

function digitCountFrom(least: number): Domain {
  return {
    expected: `an integer from ${least} to ${MAX_DIGITS}`,
    accepts: (value) =>
      typeof value === "number" && Number.isInteger(value) && value >= least && value <= MAX_DIGITS,
  };
}
