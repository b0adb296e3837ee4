import type { Domain } from "./_rule.ts";

export const FINITE: Domain = {
  expected: "a finite number",
  accepts: (value) => Number.isFinite(value),
};

export const NON_ZERO: Domain = /* @__PURE__ */ finite("other than 0", (value) => value !== 0);

export const STEP: Domain = /* @__PURE__ */ optional(
  /* @__PURE__ */ finite("above 0", (value) => value > 0),
);

export const TOLERANCE: Domain = /* @__PURE__ */ optional(
  /* @__PURE__ */ finite("from 0 up", (value) => value >= 0),
);

export const UPPER_BOUND: Domain = /* @__PURE__ */ finite(
  "from the lower bound up",
  (value, lower) => value >= lower,
);

export const OPEN_UPPER_BOUND: Domain = /* @__PURE__ */ finite(
  "above the lower bound",
  (value, lower) => value > lower,
);

export const PLACES: Domain = /* @__PURE__ */ digitCount(0);

export const SIGNIFICANT_DIGITS: Domain = /* @__PURE__ */ digitCount(1);

export const NUMERIC: Domain = /* @__PURE__ */ kind(
  "a number or a bigint",
  (value) => typeof value === "number" || typeof value === "bigint",
);

export const TEXT: Domain = /* @__PURE__ */ kind("a string", (value) => typeof value === "string");

export const LIST: Domain = /* @__PURE__ */ kind("an array", (value) => Array.isArray(value));

export const SWITCH: Domain = /* @__PURE__ */ optional(
  /* @__PURE__ */ kind("a boolean", (value) => typeof value === "boolean"),
);

function finite(expected: string, holds: (value: number, previous: number) => boolean): Domain {
  return {
    expected: "a finite number " + expected,
    accepts: (value, previous) =>
      Number.isFinite(value) && holds(value as number, previous as number),
  };
}

// The same upper limit as on `Number.prototype.toFixed`.
function digitCount(least: number): Domain {
  return {
    expected: `an integer from ${least} to 100`,
    accepts: (value) =>
      Number.isInteger(value) && value as number >= least && value as number <= 100,
  };
}

function kind(expected: string, isKind: (value: unknown) => boolean): Domain {
  return { expected, accepts: isKind, isKind };
}

function optional(domain: Domain): Domain {
  return {
    ...domain,
    accepts: (value, previous) => value === undefined || domain.accepts(value, previous),
  };
}
