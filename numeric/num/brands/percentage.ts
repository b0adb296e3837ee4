import { decimalOf, numberOf } from "../../decimal/_digits.ts";
import { shortUnits } from "../../decimal/_scale.ts";
import { defineBrand } from "./_brand.ts";
import type { Checked } from "./_facts.ts";
import type { Brand } from "./brands.ts";
import { InRange } from "./in_range.ts";

// At these scales a share and its percent are the same whole number, of at most 15 digits.
const SHARE_SCALE = 1e14;
const PERCENT_SCALE = 1e12;

/** A share from 0 to 1. */
export type Percentage = InRange<0, 1>;

/** Checks for a share, and converts to and from percent in decimal. */
export interface PercentageBrand extends Brand<Percentage> {
  /**
   * The share for a percent from 0 to 100.
   *
   * @throws {RangeError} when `percent` is outside that range.
   * @example
   * ```ts
   * import { Num } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Num.Percentage.fromPercent(1.1), 0.011);
   * ```
   */
  fromPercent(percent: number): Percentage;
  /**
   * The percent for a share.
   *
   * @throws {RangeError} when `share` is not from 0 to 1.
   * @example
   * ```ts
   * import { Num } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Num.Percentage.toPercent(0.07), 7);
   * ```
   */
  toPercent<N extends number>(share: N & Checked<N, Percentage, "a number from 0 to 1">): number;
}

/**
 * Checks for a share from 0 to 1, and converts to and from percent.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Percentage.toPercent(0.07), 7);
 * ```
 */
export const Percentage: PercentageBrand = /* @__PURE__ */ definePercentage();

function definePercentage(): PercentageBrand {
  const brand = defineBrand<Percentage>(
    "a number from 0 to 1",
    (value) => value >= 0 && value <= 1,
  );
  return Object.freeze({
    ...brand,
    fromPercent: (percent: number) => shareOf(InRange.from(percent, 0, 100)),
    toPercent: (share: number) => percentOf(brand.from(share)),
  }) as unknown as PercentageBrand;
}

function shareOf(percent: number): number {
  const units = shortUnits(percent, PERCENT_SCALE);
  return Number.isNaN(units) ? numberOf(decimalOf(percent), -2) : units / SHARE_SCALE;
}

function percentOf(share: number): number {
  const units = shortUnits(share, SHARE_SCALE);
  return Number.isNaN(units) ? numberOf(decimalOf(share), 2) : units / PERCENT_SCALE;
}
