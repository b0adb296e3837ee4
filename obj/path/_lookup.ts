// What every read shares: which members a path can see.
import { type Container, hasOwn, isMap, isOwnProperty, providerOf, resolveKey } from "./_keys.ts";

/** A map's entry, an own property or what the class provides, in that order. */
export function memberOf(value: unknown, given: PropertyKey): unknown {
  if (value === undefined || value === null) return undefined;
  let key = given;
  // Testing the kind first lets the engine compare strings without a call.
  if (typeof key !== "string") key = resolveKey(value, key);
  else if (key === "__proto__") return undefined;
  if (isOwnProperty(value, key)) return (value as Container)[key];

  const object = Object(value);
  if (isMap(object) && object.has(key)) return object.get(key);
  return isProperty(object, key) ? (value as Container)[key] : undefined;
}

/** Whether {@linkcode memberOf} would find the key. It runs no getter. */
export function hasMember(value: unknown, given: PropertyKey): boolean {
  if (value === undefined || value === null || given === "__proto__") return false;
  const object = Object(value);
  const key = resolveKey(object, given);
  return isProperty(object, key) || (isMap(object) && object.has(key));
}

/** Reactive proxies do not notice `hasOwn`. They notice `in`, or a MobX array its `length`. */
function isProperty(object: object, key: PropertyKey): boolean {
  const isPastEnd = Array.isArray(object) && typeof key !== "symbol" &&
    Number(key) >= object.length;
  if (isPastEnd) return hasOwn(object, key);
  return key in object && (hasOwn(object, key) || providerOf(object, key) !== undefined);
}
