import { refuse, refuseKind } from "../../internal/_message.ts";
import { checkDigits } from "./_round.ts";

/**
 * What to round to: decimal places (negative too), or a multiple of a step.
 * @internal
 */
export type Precision =
  | { readonly digits?: number; readonly step?: never }
  | { readonly step: number; readonly digits?: never };

/** Throws unless `options` is an object with whole digits, a step above 0, or neither. */
export function checkPrecision(options: Precision): void {
  if (typeof options !== "object" || options === null) refuseOptions(options);
  const { digits, step } = options;
  if (step !== undefined) checkStep(step, digits);
  else if (digits !== undefined) checkDigits(digits);
}

function checkStep(step: number, digits: unknown): void {
  if (digits !== undefined) refuseKind("round to digits and step", step, "one of them");
  if (!(Number.isFinite(step) && step > 0)) {
    refuse("round to step", step, "a finite number above 0");
  }
}

function refuseOptions(options: unknown): never {
  const example = typeof options === "number" ? options : 2;
  refuseKind("round to", options, `{ digits: ${example} } or { step: ${example} }`);
}
