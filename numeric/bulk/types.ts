/** The typed arrays that `Bulk` works on. A Node.js `Buffer` is a `Uint8Array`. */
export type NumberArray =
  | Uint8Array
  | Uint8ClampedArray
  | Uint16Array
  | Uint32Array
  | Int8Array
  | Int16Array
  | Int32Array
  | Float32Array
  | Float64Array;

/** Any array of the same built-in type as `T`. */
export type Like<T extends NumberArray> = Extract<
  NumberArray,
  { [Symbol.toStringTag]: T[typeof Symbol.toStringTag] }
>;
