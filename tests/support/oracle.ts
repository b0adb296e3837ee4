import { Decimal as DecimalJs } from "decimal.js";

/** decimal.js with room for the exact quotient of any two doubles. */
export const Decimal = DecimalJs.clone({ precision: 1000 });

export const MODES = {
  ceil: Decimal.ROUND_CEIL,
  floor: Decimal.ROUND_FLOOR,
  expand: Decimal.ROUND_UP,
  trunc: Decimal.ROUND_DOWN,
  halfCeil: Decimal.ROUND_HALF_CEIL,
  halfFloor: Decimal.ROUND_HALF_FLOOR,
  halfExpand: Decimal.ROUND_HALF_UP,
  halfTrunc: Decimal.ROUND_HALF_DOWN,
  halfEven: Decimal.ROUND_HALF_EVEN,
};

export function nearestMultiple(value, step, mode) {
  return new Decimal(value).toNearest(step, MODES[mode]).toNumber();
}

/** A double's stored value, to 100 digits. */
export function stored(value) {
  return new Decimal(value.toExponential(99));
}
