// Each check passes a parameter through, or throws before anything is drawn.
import { refuse, refuseKind } from "../../internal/_message.ts";

export function asPositive(action: string, value: number): number {
  return Number.isFinite(value) && value > 0
    ? value
    : refuse(action, value, "a finite number above 0");
}

export function asNonNegative(action: string, value: number): number {
  return Number.isFinite(value) && value >= 0
    ? value
    : refuse(action, value, "a finite number, 0 or more");
}

export function asProbability(value: number): number {
  return typeof value === "number" && value >= 0 && value <= 1
    ? value
    : refuse("draw with the probability", value, "a number from 0 to 1");
}

/** A copy by index. `Array.from` would follow an iterator, which may give other items. */
export function copyByIndex<T>(list: ArrayLike<T>): T[] {
  return Array.prototype.slice.call(list);
}

/** A string is refused, since an index may hold half a character. */
export function asList<T>(action: string, list: ArrayLike<T>): ArrayLike<T> {
  const isList = typeof list === "object" && list !== null && Number.isSafeInteger(list.length);
  return isList && list.length >= 0 ? list : refuseKind(action, list, "an array");
}

/** Checks a weight for each item, and gives the positions of those above 0. */
export function positionsWithWeight(weights: ArrayLike<number>, itemCount: number): number[] {
  if (asList("draw with the weights", weights).length !== itemCount) {
    refuse("draw with a count of weights of", weights.length, `${itemCount}, one for each item`);
  }
  const positions: number[] = [];
  for (let i = 0; i < itemCount; i++) {
    if (asNonNegative("draw with the weight", weights[i]) > 0) positions.push(i);
  }
  return positions;
}
