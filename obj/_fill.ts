// Fills a shell with copies of its source's parts.
import { classOf } from "./_shell.ts";
import type { Container } from "./path/_keys.ts";

type CopyOf = (part: unknown) => unknown;

/** Adds a property without running a setter. */
export function defineData(
  target: object,
  key: PropertyKey,
  value: unknown,
  enumerable = true,
): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** For an object whose prototype is `Object.prototype`: the common case, kept apart for speed. */
export function fillPlain(source: Container, copy: Container, copyOf: CopyOf): void {
  for (const key in source) {
    // Engines skip this form of the check, and not `Object.hasOwn`, inside `for...in`.
    if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
    const part = source[key];
    const value = typeof part === "object" ? copyOf(part) : part;
    if (key === "__proto__") defineData(copy, key, value);
    else copy[key] = value;
  }
  fillKeys(source, copy, copyOf, Object.getOwnPropertySymbols(source));
}

/** For any other object. */
export function fillInstance(source: Container, copy: Container, copyOf: CopyOf): void {
  if (Array.isArray(source)) return fillArray(source, copy, copyOf);
  // A view's keys are its elements, which came with its buffer.
  if (ArrayBuffer.isView(source)) return;

  const name = classOf(source);
  if (name === "Map") {
    Map.prototype.forEach.call(
      source,
      (value, key) => Map.prototype.set.call(copy, copyOf(key), copyOf(value)),
    );
  } else if (name === "Set") {
    Set.prototype.forEach.call(source, (value) => Set.prototype.add.call(copy, copyOf(value)));
  }
  // What the shell has already is the host's own state, such as the characters of a boxed string.
  const keys = Reflect.ownKeys(source).filter((key) => !Object.hasOwn(copy, key));
  // An error's message, stack and cause are not enumerable.
  fillKeys(source, copy, copyOf, keys, name === "Error" || name === "DOMException");
}

function fillArray(source: Container & unknown[], copy: Container, copyOf: CopyOf): void {
  const values = Object.values(source);
  // Listing keys makes a string of each index, so only holes and extra properties pay for that.
  const dense = values.length === source.length && values.every((_, index) => index in source);
  const keys = dense ? undefined : Object.keys(source);
  for (let i = 0; i < values.length; i++) {
    if (keys) defineData(copy, keys[i], copyOf(values[i]));
    else copy[i] = copyOf(values[i]);
  }
  copy.length = source.length;
  fillKeys(source, copy, copyOf, Object.getOwnPropertySymbols(source));
}

function fillKeys(
  source: Container,
  copy: Container,
  copyOf: CopyOf,
  keys: PropertyKey[],
  hiddenToo?: boolean,
): void {
  for (const key of keys) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(source, key);
    if (enumerable || hiddenToo) defineData(copy, key, copyOf(source[key]), enumerable);
  }
}
