// These call the getters that all typed arrays share. No subclass can mislead them, and where a
// line sees many types of array they are several times faster than reading the property.
const readTag = /* @__PURE__ */ sharedGetter<string | undefined>(Symbol.toStringTag);
const readLength = /* @__PURE__ */ sharedGetter<number>("length");
const readByteOffset = /* @__PURE__ */ sharedGetter<number>("byteOffset");

/** The name of a typed array's built-in class, in any realm; `undefined` for other values. */
export function typedArrayName(value: unknown): string | undefined {
  return readTag.call(value);
}

export function typedArrayLength(typedArray: ArrayBufferView): number {
  return readLength.call(typedArray);
}

export function typedArrayOffset(typedArray: ArrayBufferView): number {
  return readByteOffset.call(typedArray);
}

function sharedGetter<T>(key: PropertyKey): (this: unknown) => T {
  return Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), key)!.get!;
}
