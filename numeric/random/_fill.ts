// A function for each family of arrays: a loop that has met more than four classes of array, or
// that shares a function with the others, is many times slower.
import { refuseKind } from "../../internal/_message.ts";
import { typedArrayName } from "../../internal/_typed_array.ts";
import { draw64, drawFloat, drawFloat16, drawFloat32 } from "./_draw.ts";
import { nextWord, type Source } from "./_xoshiro.ts";

type Elements = Record<number, number | bigint>;

export function fill(source: Source, array: ArrayLike<number | bigint>): void {
  const name = typedArrayName(array) ?? refuseKind("fill", array, "a typed array");
  fillerFor(name)(source, array, array.length);
}

function fillerFor(name: string): (source: Source, array: Elements, length: number) => void {
  switch (name) {
    case "Int8Array":
    case "Uint8Array":
    case "Uint8ClampedArray":
      return fillBytes;
    case "BigInt64Array":
    case "BigUint64Array":
      return fillBigInts;
    case "Float16Array":
      return fillFloat16;
    case "Float32Array":
      return fillFloat32;
    case "Float64Array":
      return fillFloat64;
    default:
      return fillWords;
  }
}

function fillBytes(source: Source, array: Elements, length: number): void {
  for (let i = 0; i < length; i++) array[i] = nextWord(source) & 0xff;
}

function fillWords(source: Source, array: Elements, length: number): void {
  for (let i = 0; i < length; i++) array[i] = nextWord(source);
}

function fillBigInts(source: Source, array: Elements, length: number): void {
  for (let i = 0; i < length; i++) array[i] = draw64(source);
}

function fillFloat16(source: Source, array: Elements, length: number): void {
  for (let i = 0; i < length; i++) array[i] = drawFloat16(source);
}

function fillFloat32(source: Source, array: Elements, length: number): void {
  for (let i = 0; i < length; i++) array[i] = drawFloat32(source);
}

function fillFloat64(source: Source, array: Elements, length: number): void {
  for (let i = 0; i < length; i++) array[i] = drawFloat(source);
}
