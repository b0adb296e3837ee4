import { defineData } from "../../../internal/_define.ts";

/**
 * A copy of plain data, so that no two results share any. Anything else is given as it is.
 * `Obj.clone` would bring its knowledge of every other class into each tool's bundle.
 */
export function fresh(value: unknown): unknown {
  return typeof value === "object" && value !== null ? copyData(value) : value;
}

function copyData(value: object): unknown {
  const copies = new Map<object, object>();
  const copyOf = (part: unknown): unknown => {
    if (typeof part !== "object" || part === null) return part;
    if (!copies.has(part) && isPlainData(part)) copies.set(part, emptyLike(part));
    return copies.get(part) ?? part;
  };
  const result = copyOf(value);
  // The loop also meets the parts that it adds, so no depth of nesting needs recursion.
  for (const [original, copy] of copies) fill(copy, original, copyOf);
  return result;
}

/** An object with a method or a getter is no mere data: a logger, say, or a module. */
function isPlainData(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (Array.isArray(value)) return prototype === Array.prototype;
  if ((prototype !== Object.prototype && prototype !== null) || Symbol.toStringTag in value) {
    return false;
  }
  return Reflect.ownKeys(value).every((key) => {
    const property = Object.getOwnPropertyDescriptor(value, key)!;
    return "value" in property && typeof property.value !== "function";
  });
}

function emptyLike(data: object): object {
  return Array.isArray(data) ? new Array(data.length) : Object.create(Object.getPrototypeOf(data));
}

function fill(copy: object, original: object, copyOf: (part: unknown) => unknown): void {
  if (Array.isArray(original)) {
    return original.forEach((item, index) => (copy as unknown[])[index] = copyOf(item));
  }
  for (const key of Reflect.ownKeys(original)) {
    const { value, enumerable } = Object.getOwnPropertyDescriptor(original, key)!;
    defineData(copy, key, copyOf(value), enumerable);
  }
}
