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
export function copyOf<T>(list: ArrayLike<T>): T[] {
  return Array.prototype.slice.call(list);
}

/** A string is refused, since an index may hold half a character. */
export function asList<T>(action: string, list: ArrayLike<T>): ArrayLike<T> {
  const isList = typeof list === "object" && list !== null && Number.isSafeInteger(list.length);
  return isList && list.length >= 0 ? list : refuseKind(action, list, "an array");
}
