// The options that say what to round to.
import { refuse, refuseKind } from "../../internal/_message.ts";
import { checkDigits } from "./_round.ts";
import { type Step, stepOf, stepOfDigits } from "./_step.ts";

/** What to round to: decimal places (negative too), or a multiple of a step. */
export type Precision =
  | { readonly digits?: number; readonly step?: never }
  | { readonly step: number; readonly digits?: never };

/** Passes an object through. For a bare number, the error shows both things that it could mean. */
export function asOptions<T extends Precision>(options: T): T {
  return typeof options === "object" && options !== null ? options : refuseOptions(options);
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

function refuseOptions(options: unknown): never {
  const example = typeof options === "number" ? options : 2;
  refuseKind("round to", options, `{ digits: ${example} } or { step: ${example} }`);
}
