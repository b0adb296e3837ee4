// The last step of a write: one value into one container, or an error if it would go astray.
import { defineData } from "../../internal/_define.ts";
import { refuse, refuseKind } from "../../internal/_message.ts";
import { isFarPastEnd, refuseIndex } from "../../internal/path/_branch.ts";
import { APPEND } from "../../internal/path/_syntax.ts";
import { viewClassOf } from "../copying/_buffers.ts";
import { hostGlobal } from "../copying/_host_classes.ts";
import { type Container, hasOwn, isMap, isOwnProperty, providerOf, resolveKey } from "./_keys.ts";

/** Collections that paths do not enter. A new property would look like an entry, and be none. */
const CLOSED_COLLECTIONS = [
  "DataView",
  "FormData",
  "Headers",
  "Set",
  "URLSearchParams",
  "WeakMap",
  "WeakSet",
];

const INTEGER_ARRAY = /^(?:Big)?(Int|Uint)(\d+)Array$/;

type TypedArray = Container & Uint8Array;

/** Stores `value` under `key`. If it throws, nothing has changed. */
export function put(container: Container, key: PropertyKey, value: unknown): void {
  if (Array.isArray(container)) {
    container[arrayKey(container, key, value)] = value;
  } else if (typeof key === "symbol" && key === APPEND) {
    refuseKind("append to", container, "an array");
  } else if (ArrayBuffer.isView(container) && "length" in container) {
    putElement(container as TypedArray, key, value);
  } else if (isOwnProperty(container, key)) {
    container[key] = value;
  } else if (isEntry(container, key)) {
    container.set(key, value);
  } else {
    putProperty(container, key, value);
  }
}

/** Whether a write means a map's entry, and not a field or an accessor of its subclass. */
export function isEntry(
  container: Container,
  key: PropertyKey,
): container is Container & Map<unknown, unknown> {
  if (!isMap(container)) return false;
  if (hasOwn(container, key)) return container instanceof Map && container.has(key);
  if (container.has(key) || key === "size") return true;
  const inherited = inheritedProperty(container, key);
  return !inherited?.get && !inherited?.set;
}

/** The property that `container` inherits under a key which it lacks, if paths can see it. */
export function inheritedProperty(
  container: Container,
  key: PropertyKey,
): PropertyDescriptor | undefined {
  const provider = providerOf(container, key);
  return provider && Object.getOwnPropertyDescriptor(provider, key);
}

/** The key to write to, after checking that the array can take it. */
function arrayKey(array: unknown[], given: PropertyKey, value: unknown): PropertyKey {
  const key = resolveKey(array, given);
  if (typeof key === "symbol") return key === APPEND ? array.length : key;
  const index = key === "length" ? Number(value) - 1 : Number(key);
  if (isFarPastEnd(index, array.length) || (typeof key === "number" && key < 0)) {
    refuseIndex(index, array.length);
  }
  return key;
}

/** A typed array would drop a write that misses its elements, and wrap a value that is too big. */
function putElement(array: TypedArray, given: PropertyKey, value: unknown): void {
  const key = resolveKey(array, given);
  const isNumeric = typeof key !== "symbol" &&
    (String(Number(key)) === String(key) || key === "-0");
  if (isNumeric) {
    if (!hasOwn(array, key)) {
      const expected = `a number from ${-array.length} to ${array.length - 1}`;
      refuse("write at index", key, expected, typeof key);
    }
    checkElement(viewClassOf(array), value);
  }
  (array as Container)[key] = value;
}

function checkElement(className: string, value: unknown): void {
  const kind = className.startsWith("Big") ? "bigint" : "number";
  // deno-lint-ignore valid-typeof
  if (typeof value !== kind) refuseKind("store", value, `a ${kind} for the ${className}`);
  const probe = probeOf(className);
  probe[0] = value;
  const stored = probe[0];
  if (stored === value) return;
  // A float array rounds and a clamped array clamps, as they are meant to.
  const integers = INTEGER_ARRAY.exec(className);
  if (integers) {
    const [, sign, bits] = integers;
    const count = 1n << BigInt(bits);
    const min = sign === "Int" ? -count / 2n : 0n;
    refuse("store", value, `an integer from ${min} to ${min + count - 1n}`, kind);
  }
  if (Number.isFinite(value) && !Number.isFinite(stored)) {
    refuse("store", value, `a number in the range of a ${className}`);
  }
}

const probes: Record<string, unknown[]> = {};

/** An array of one element, which shows what its class makes of a value. */
function probeOf(className: string): unknown[] {
  return probes[className] ??= new (hostGlobal<ArrayConstructor>(className))(1);
}

function putProperty(container: Container, key: PropertyKey, value: unknown): void {
  if (!(key in container)) {
    refuseStrayProperty(container, key);
  } else if (!hasOwn(container, key) && inheritedProperty(container, key)?.writable === false) {
    // An assignment cannot override a property of frozen defaults.
    return defineData(container, key, value);
  }
  container[key] = value;
}

function refuseStrayProperty(container: Container, key: PropertyKey): void {
  if (!(Symbol.toStringTag in container) || typeof key === "symbol") return;
  const tag = container[Symbol.toStringTag] as string;
  // A subclass may well have fields of its own.
  if (CLOSED_COLLECTIONS.includes(tag) && container.constructor?.name === tag) {
    refuseKind("write to", key, `an object, an array or a Map, since paths enter no ${tag}`);
  }
}
