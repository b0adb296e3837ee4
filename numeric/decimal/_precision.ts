// The options that say what to round to.
import { refuse, refuseKind } from "../../internal/_message.ts";
import { checkOptionKeys, type OptionKeys } from "../../internal/_options.ts";
import { checkDigits } from "./_round.ts";
import { type Step, stepOf, stepOfDigits } from "./_step.ts";

/** What to round to: decimal places (negative too), or a multiple of a step. */
export type Precision =
  | { readonly digits?: number; readonly step?: never }
  | { readonly step: number; readonly digits?: never };

/** The words that other libraries have for `digits`. */
// deno-fmt-ignore
export const DIGITS_SYNONYMS: readonly string[] = [
  "decimals", "decimal", "decimalPlaces", "decimalDigits", "places", "dp", "precision", "scale",
  "fractionDigits", "maximumFractionDigits",
];

const PRECISION_KEYS: OptionKeys = {
  digits: DIGITS_SYNONYMS,
  step: ["increment", "roundingIncrement", "multiple", "multipleOf", "nearest", "toNearest"],
};
const MODE_KEYS: OptionKeys = {
  roundingMode: ["rounding", "mode", "roundMode", "round", "roundingMethod", "rm"],
};

/** Throws unless the options are an object with no misspelling of `digits` or `step`. */
export function checkPrecisionKeys(options: Precision): void {
  if (typeof options !== "object" || options === null) refuseOptions(options);
  // Either key excludes the other, so beside one of them no word can stand for the other.
  if (!("digits" in options || "step" in options)) checkOptionKeys(options, PRECISION_KEYS);
}

/** Throws for options with a misspelling of `roundingMode`. */
export function checkModeKey(options: object): void {
  // In a table of currencies, `rounding` is 0 or the smallest coin, such as 0.05.
  const { rounding } = options as { rounding?: unknown };
  const isCurrency = typeof rounding === "number" && rounding < 1;
  if (!isCurrency) checkOptionKeys(options, MODE_KEYS);
}

/** Both of those checks, which most options pass at a glance: they have no other key. */
export function checkRoundingKeys(options: Precision): void {
  if (typeof options !== "object" || options === null) refuseOptions(options);
  for (const key in options) {
    if (key !== "digits" && key !== "step" && key !== "roundingMode") {
      return checkOtherKeys(options);
    }
  }
}

function checkOtherKeys(options: Precision): void {
  checkPrecisionKeys(options);
  checkModeKey(options);
}

/** The step that whole `digits` or a `size` above 0 stand for. Throws for anything else. */
export function checkedStep(digits: number | undefined, size: number | undefined): Step {
  if (size === undefined) {
    if (digits !== undefined) checkDigits(digits);
    return stepOfDigits(digits ?? 0);
  }
  if (digits !== undefined || !(Number.isFinite(size) && size > 0)) refuseStep(digits, size);
  return stepOf(size);
}

function refuseStep(digits: unknown, size: number): never {
  if (digits !== undefined) refuseKind("round to digits and step", size, "one of them");
  refuse("round to step", size, "a finite number above 0");
}

// For a bare number, this shows both things that it could mean.
function refuseOptions(options: unknown): never {
  const example = typeof options === "number" ? options : 2;
  refuseKind("round to", options, `{ digits: ${example} } or { step: ${example} }`);
}
