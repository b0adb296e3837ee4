import { clone } from "../../../obj/clone.ts";

/** A copy of plain data, so that no two results share any. Anything else is given as it is. */
export function fresh(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  // The commonest default that is an object, for which `clone` is slow to start.
  if (isPlainArray(value) && value.length === 0) return [];
  return clone(value, { copy: (part) => isPlainData(part) ? undefined : part });
}

function isPlainArray(value: object): value is unknown[] {
  return Array.isArray(value) && Object.getPrototypeOf(value) === Array.prototype;
}

/** An object with a method or a getter is no mere data: a logger, say, or a module. */
function isPlainData(value: object): boolean {
  if (isPlainArray(value)) return true;
  const prototype = Object.getPrototypeOf(value);
  if ((prototype !== Object.prototype && prototype !== null) || Symbol.toStringTag in value) {
    return false;
  }
  return Object.values(Object.getOwnPropertyDescriptors(value))
    .every((property) => "value" in property && typeof property.value !== "function");
}
