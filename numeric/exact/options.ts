import { refuseKind } from "../../internal/_message.ts";
import { checkMode, type Mode } from "../decimal/_mode.ts";
import {
  checkedStep,
  checkPrecisionKeys,
  checkRoundingKeys,
  type Precision,
} from "../decimal/_precision.ts";
import type { Step } from "../decimal/_step.ts";

/**
 * How a result is rounded, once, after it is computed exactly: to `digits` decimal places or to a
 * multiple of `step`. Without either it is not rounded. The default mode is `"halfExpand"`.
 */
export type Options = Precision & { readonly roundingMode?: Mode | "none" };

/** The smallest amount that can be paid: `digits` decimal places, or a `step`. */
export type Unit =
  | { readonly digits: number; readonly step?: never }
  | { readonly step: number; readonly digits?: never };

/** Checks the options, and gives the step to round to, if they ask for rounding. */
export function stepToRoundTo(options: Options | undefined): Step | undefined {
  if (options === undefined) return undefined;
  checkRoundingKeys(options);
  const { digits, step: size, roundingMode } = options;
  const step = checkedStep(digits, size);
  if (roundingMode === "none") return undefined;
  if (roundingMode !== undefined) checkMode(modeOf(options));
  return digits === undefined && size === undefined ? undefined : step;
}

export function asksForRounding(options: Options | undefined): boolean {
  return stepToRoundTo(options) !== undefined;
}

/** Throws unless the options have `digits` or a `step`. */
export function checkHasUnit(action: string, options: Precision | undefined): void {
  if (options?.digits !== undefined || options?.step !== undefined) return;
  checkPrecisionKeys(options ?? {});
  refuseKind(action, options, "{ digits: 2 } or { step: 0.05 }");
}

/** The mode of options that ask for rounding. */
export function modeOf(options: Options | undefined): Mode {
  return (options?.roundingMode ?? "halfExpand") as Mode;
}
