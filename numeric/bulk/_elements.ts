import { cannot, refuseKind } from "../../internal/_message.ts";
import { typedArrayLength, typedArrayName } from "../../internal/_typed_array.ts";
import type { NumberArray } from "./types.ts";

/** WebAssembly's view of an element: unsigned, signed or float, and its bits. */
export type Lane = "u8" | "u16" | "u32" | "i8" | "i16" | "i32" | "f32" | "f64";

/** The class of a typed array. */
export interface ArrayClass {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): NumberArray;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): NumberArray;
}

/** What `Bulk` needs to know of an array's elements. */
export interface Elements {
  /** The place in `ELEMENTS`, and in the tables of loops. */
  readonly index: number;
  readonly name: string;
  readonly create: ArrayClass;
  readonly lane: Lane;
  readonly bytes: number;
  readonly integer: boolean;
  readonly min: number;
  readonly max: number;
}

export const ELEMENTS: readonly Elements[] = /* @__PURE__ */ describeElements();

export const DOUBLES: Elements = /* @__PURE__ */ elementsNamed("Float64Array")!;

export function elementsOf(array: unknown, expected = "a typed array of numbers"): Elements {
  return elementsNamed(typedArrayName(array)) ?? refuseKind("compute on", array, expected);
}

/** Whether an element of this type can be exactly `value`. */
export function holds({ integer, bytes, min, max }: Elements, value: number): boolean {
  if (integer) return Number.isInteger(value) && value >= min && value <= max;
  return bytes === 8 || Math.fround(value) === value;
}

/** Whether storing any element of one type into the other needs no saturation. */
export function alwaysFits(input: Elements, output: Elements): boolean {
  return input.integer && input.min >= output.min && input.max <= output.max;
}

/** Throws unless `array` has this type and length. */
export function checkLike(array: NumberArray, type: Elements, length: number): void {
  if (typedArrayName(array) !== type.name) {
    throw new TypeError(cannot("use an array of type", elementsOf(array).name, type.name));
  }
  checkSameLength(typedArrayLength(array), length);
}

export function checkSameLength(length: number, expected: number): void {
  if (length === expected) return;
  throw new RangeError(cannot("use an array of length", length, `length ${expected}`));
}

/** A copy in an array of its own. Not `slice`, which on a `Buffer` gives a view. */
export function copyOf(array: NumberArray, { create }: Elements): NumberArray {
  const copy = new create(array.length);
  copy.set(array);
  return copy;
}

function elementsNamed(name: string | undefined): Elements | undefined {
  for (let i = 0; i < ELEMENTS.length; i++) {
    if (ELEMENTS[i].name === name) return ELEMENTS[i];
  }
}

function describeElements(): Elements[] {
  const maxFloat32 = (2 - 2 ** -23) * 2 ** 127;
  const rows: [create: ArrayClass, lane: Lane, min: number, max: number][] = [
    [Uint8Array, "u8", 0, 2 ** 8 - 1],
    [Uint8ClampedArray, "u8", 0, 2 ** 8 - 1],
    [Float32Array, "f32", -maxFloat32, maxFloat32],
    [Float64Array, "f64", -Number.MAX_VALUE, Number.MAX_VALUE],
    [Int16Array, "i16", -(2 ** 15), 2 ** 15 - 1],
    [Int32Array, "i32", -(2 ** 31), 2 ** 31 - 1],
    [Int8Array, "i8", -(2 ** 7), 2 ** 7 - 1],
    [Uint16Array, "u16", 0, 2 ** 16 - 1],
    [Uint32Array, "u32", 0, 2 ** 32 - 1],
  ];
  return rows.map(([create, lane, min, max], index) => ({
    index,
    name: create.name,
    create,
    lane,
    bytes: create.BYTES_PER_ELEMENT,
    integer: !lane.startsWith("f"),
    min,
    max,
  }));
}
