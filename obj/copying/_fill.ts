// Fills a shell with copies of its source's parts.
import { defineData } from "../../internal/_define.ts";
import { originOf } from "./_origin.ts";
import { callBuiltIn, type CopyPart } from "./_shell.ts";

/** Where an error was made, in the words of each engine. */
export const PLACE_KEYS: readonly PropertyKey[] = [
  "stack",
  "fileName",
  "filename",
  "lineNumber",
  "columnNumber",
  "sourceURL",
  "line",
  "column",
  "originalLine",
  "originalColumn",
];

/** An object, seen as its properties. */
export type Properties = Record<PropertyKey, unknown>;

/** Whether a value is an object or a function, and so may need copying. */
export function isReference(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** Fills `copy`, the shell of a source that has this prototype and these own symbols. */
export function fill(
  source: Properties,
  copy: Properties,
  prototype: object | null,
  symbols: symbol[],
  copyPart: CopyPart,
): void {
  if (prototype === Object.prototype) {
    fillPlain(source, copy, copyPart);
  } else if (Array.isArray(source)) {
    fillArray(source, copy as Properties & unknown[], copyPart);
  } else {
    // A view's keys are its elements, which came with its buffer.
    if (ArrayBuffer.isView(source)) return;
    const { standsFor, hostClass } = originOf(prototype);
    fillEntries(source, copy, standsFor ?? hostClass, copyPart);
    if (standsFor) return;
    if (hostClass === "Error" || hostClass === "DOMException") {
      return fillError(source, copy, copyPart);
    }
    for (const key of Object.keys(source)) fillKey(source, copy, key, copyPart, true);
  }
  for (let i = 0; i < symbols.length; i++) {
    if (isEnumerable(source, symbols[i])) fillKey(source, copy, symbols[i], copyPart, true);
  }
}

/** For an object whose prototype is `Object.prototype`: the common case, kept apart for speed. */
function fillPlain(source: Properties, copy: Properties, copyPart: CopyPart): void {
  for (const key in source) {
    // Engines skip this form of the check, and not `Object.hasOwn`, inside `for...in`.
    if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
    const part = source[key];
    const value = isReference(part) ? copyPart(part, source) : part;
    if (key === "__proto__") defineData(copy, key, value);
    else copy[key] = value;
  }
}

/** Whether `values`, which `Object.values` gave for `array`, are its elements and nothing else. */
export function areElements(values: unknown[], array: unknown[]): boolean {
  if (values.length !== array.length) return false;
  // As many extra properties could make up for holes.
  for (let i = 0; i < values.length; i++) {
    if (!(i in array)) return false;
  }
  return true;
}

/** The shell of an array holds the source's values already. */
function fillArray(source: unknown[], copy: Properties & unknown[], copyPart: CopyPart): void {
  if (areElements(copy, source)) {
    for (let i = 0; i < copy.length; i++) {
      if (isReference(copy[i])) copy[i] = copyPart(copy[i], source);
    }
    return;
  }
  // Listing keys makes a string of each index, so only holes and extra properties pay for that.
  const values = Object.values(copy);
  copy.length = 0;
  Object.keys(source).forEach((key, i) => defineData(copy, key, copyPart(values[i], source)));
  copy.length = source.length;
}

function fillEntries(
  source: object,
  copy: object,
  className: string | undefined,
  copyPart: CopyPart,
): void {
  if (className === "Map") {
    for (const [key, value] of callBuiltIn(Map.prototype.entries, source)) {
      Map.prototype.set.call(copy, copyPart(key, source), copyPart(value, source));
    }
  } else if (className === "Set") {
    for (const member of callBuiltIn(Set.prototype.values, source)) {
      Set.prototype.add.call(copy, copyPart(member, source));
    }
  }
}

/** An error's message, stack and cause are not enumerable, so it gets all of its keys. */
function fillError(source: Properties, copy: Properties, copyPart: CopyPart): void {
  for (const key of Reflect.ownKeys(source)) {
    fillKey(source, copy, key, copyPart, isEnumerable(source, key));
  }
  // In Firefox getters on the prototype give these, and would tell where the shell was made.
  for (const key of PLACE_KEYS) {
    if (!Object.hasOwn(copy, key) && copy[key] !== source[key]) {
      defineData(copy, key, source[key], false);
    }
  }
}

function fillKey(
  source: Properties,
  copy: Properties,
  key: PropertyKey,
  copyPart: CopyPart,
  enumerable: boolean,
): void {
  if (enumerable && !(key in copy)) {
    // No setter can be in the way, and an assignment is many times faster than a definition.
    copy[key] = copyPart(source[key], source);
  } else if (!Object.hasOwn(copy, key)) {
    // What the shell has already is the host's own state, such as the characters of a boxed string.
    defineData(copy, key, copyPart(source[key], source), enumerable);
  }
}

/** Whether `key` is an own property that a copy takes along. */
export function isEnumerable(source: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(source, key);
}

/** Puts `replace(part)` in the place of each part of a filled copy. It runs no accessor. */
export function replaceParts(copy: object, replace: (part: unknown) => unknown): void {
  replaceEntries(copy, replace);
  for (const key of Reflect.ownKeys(copy)) {
    const { value } = Object.getOwnPropertyDescriptor(copy, key)!;
    const part = replace(value);
    if (!Object.is(part, value)) Reflect.set(copy, key, part);
  }
}

/** The same for the entries of a map and the members of a set alone. They keep their order. */
export function replaceEntries(copy: object, replace: (part: unknown) => unknown): void {
  const { hostClass } = originOf(Object.getPrototypeOf(copy));
  if (hostClass === "Map") {
    const entries = [...Map.prototype.entries.call(copy)];
    Map.prototype.clear.call(copy);
    for (const [key, value] of entries) Map.prototype.set.call(copy, replace(key), replace(value));
  } else if (hostClass === "Set") {
    const members = [...Set.prototype.values.call(copy)];
    Set.prototype.clear.call(copy);
    for (const member of members) Set.prototype.add.call(copy, replace(member));
  }
}

/** The symbol keys that a copy takes along. */
export function enumerableSymbolsOf(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length === 0 ? symbols : symbols.filter((key) => isEnumerable(object, key));
}
