// The getter behind every typed array's tag. It takes any value, and no subclass can mislead it.
const readTag: (this: unknown) => string | undefined = /* @__PURE__ */ findTagGetter();

/** The name of a typed array's built-in class, in any realm; `undefined` for other values. */
export function typedArrayName(value: unknown): string | undefined {
  return readTag.call(value);
}

function findTagGetter(): () => string | undefined {
  const typedArrayPrototype = Object.getPrototypeOf(Int8Array.prototype);
  return Object.getOwnPropertyDescriptor(typedArrayPrototype, Symbol.toStringTag)!.get!;
}
