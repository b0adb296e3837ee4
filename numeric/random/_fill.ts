// A loop for each family of arrays: one that has met more than four classes is many times slower.
import { refuseKind } from "../../internal/_message.ts";
import { typedArrayName } from "../_typed_array.ts";
import { draw64, drawFloat, drawFloat16, drawFloat32 } from "./_draw.ts";
import { nextWord, type Source } from "./_xoshiro.ts";

interface Elements {
  readonly length: number;
  [index: number]: number | bigint;
}

export function fill(source: Source, array: Elements): void {
  switch (typedArrayName(array) ?? refuseKind("fill", array, "a typed array")) {
    case "Int8Array":
    case "Uint8Array":
    case "Uint8ClampedArray":
      for (let i = 0; i < array.length; i++) array[i] = nextWord(source) & 0xff;
      break;
    case "BigInt64Array":
    case "BigUint64Array":
      for (let i = 0; i < array.length; i++) array[i] = draw64(source);
      break;
    case "Float16Array":
      for (let i = 0; i < array.length; i++) array[i] = drawFloat16(source);
      break;
    case "Float32Array":
      for (let i = 0; i < array.length; i++) array[i] = drawFloat32(source);
      break;
    case "Float64Array":
      for (let i = 0; i < array.length; i++) array[i] = drawFloat(source);
      break;
    default:
      for (let i = 0; i < array.length; i++) array[i] = nextWord(source);
  }
}
