import { refuseKind } from "../../internal/_message.ts";
import { typedArrayName } from "../_typed_array.ts";
import type { FixedWidth } from "../fixed/types.ts";
import { F32, F64, I16, I32, I8, U16, U32, U8 } from "../fixed/widths.ts";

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

/** What `Bulk` needs to know of an array's elements. */
export interface Elements {
  readonly name: string;
  readonly create: {
    readonly BYTES_PER_ELEMENT: number;
    new (length: number): NumberArray;
    new (buffer: ArrayBufferLike, byteOffset: number, length: number): NumberArray;
  };
  readonly min: number;
  readonly max: number;
  readonly integer: boolean;
  /** The prefix of the type's SIMD kernels, if it has any. */
  readonly lanes?: string;
}

const ELEMENTS: readonly Elements[] = /* @__PURE__ */ describeElements();

export function elementsOf(array: unknown): Elements {
  const name = typedArrayName(array);
  return ELEMENTS.find((elements) => elements.name === name) ??
    refuseKind("compute on", array, "a typed array of numbers");
}

function describeElements(): Elements[] {
  const row = (
    create: Elements["create"],
    { MIN, MAX, is }: FixedWidth<number>,
    lanes?: string,
  ) => (
    { name: create.name, create, min: MIN, max: MAX, integer: !is(0.5), lanes }
  );
  return [
    row(Uint8Array, U8, "u8"),
    row(Uint8ClampedArray, U8, "u8"),
    row(Uint16Array, U16, "u16"),
    row(Int8Array, I8, "i8"),
    row(Int16Array, I16, "i16"),
    row(Uint32Array, U32),
    row(Int32Array, I32),
    row(Float32Array, F32),
    row(Float64Array, F64),
  ];
}
