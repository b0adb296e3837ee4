import type { Mode } from "../decimal/_mode.ts";
import type { Precision } from "../decimal/_precision.ts";

/**
 * How a result is rounded, once, after it is computed exactly: to `digits` decimal places or to a
 * multiple of `step`. Without either it is not rounded. The default mode is `"halfExpand"`.
 */
export type Options = Precision & { readonly roundingMode?: Mode | "none" };

/** The smallest amount that can be paid: `digits` decimal places, or a `step`. */
export type Unit =
  | { readonly digits: number; readonly step?: never }
  | { readonly step: number; readonly digits?: never };
