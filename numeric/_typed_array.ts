/** The name of a typed array's built-in class, in any realm; `undefined` for other values. */
export function typedArrayName(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) && "length" in value
    ? (value as Uint8Array)[Symbol.toStringTag]
    : undefined;
}
