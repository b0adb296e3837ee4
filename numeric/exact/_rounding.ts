import { refuseKind } from "../../internal/_message.ts";
import { checkMode, type Mode } from "../decimal/_mode.ts";
import {
  checkedStep,
  checkPrecisionKeys,
  checkRoundingKeys,
  type Precision,
} from "../decimal/_precision.ts";
import type { Step } from "../decimal/_step.ts";
import type { Options } from "./options.ts";

/** Options that have been checked, and that ask for rounding. */
export interface Rounding {
  readonly step: Step;
  readonly mode: Mode;
  /** The options' `digits` and `step` as given, for a unit that is not short. */
  readonly digits: number | undefined;
  readonly size: number | undefined;
}

/** Checks the options, and gives the rounding that they ask for, if any. */
export function roundingOf(options: Options | undefined): Rounding | undefined {
  return options === undefined ? undefined : readOptions(options);
}

/** Throws unless the options have `digits` or a `step`. */
export function checkHasUnit(action: string, options: Precision | undefined): void {
  if (options?.digits !== undefined || options?.step !== undefined) return;
  checkPrecisionKeys(options ?? {});
  refuseKind(action, options, "{ digits: 2 } or { step: 0.05 }");
}

function readOptions(options: Options): Rounding | undefined {
  checkRoundingKeys(options);
  const { digits, step: size, roundingMode } = options;
  const step = checkedStep(digits, size);
  if (roundingMode === "none") return undefined;
  const mode = roundingMode ?? "halfExpand";
  if (roundingMode !== undefined) checkMode(mode);
  return digits === undefined && size === undefined ? undefined : { step, mode, digits, size };
}
