import { Bulk } from "@plumbline/std";
import { a, typeOf } from "./_expect.ts";

interface Pixels extends Uint8Array<SharedArrayBuffer> {
  width: number;
}

const [pixels, floats, shorts] = a<[Pixels, Float32Array, Int16Array]>();
const maybeShorts = a<Int16Array | undefined>();

// A new array has the built-in type and a buffer of its own.
typeOf(Bulk.add(pixels, 1)).is<Uint8Array<ArrayBuffer>>();
typeOf(Bulk.clamp(pixels, 0, 1)).is<Uint8Array<ArrayBuffer>>();
typeOf(Bulk.scale(pixels, { factor: [1, 2] as const })).is<Uint8Array<ArrayBuffer>>();
typeOf(Bulk.blend(floats, floats, 0.5)).is<Float32Array<ArrayBuffer>>();

// `out` comes back as it is.
typeOf(Bulk.add(new Uint8Array(1), pixels, pixels)).is<Pixels>();
typeOf(Bulk.clamp(pixels, 0, 1, pixels)).is<Pixels>();
typeOf(Bulk.convert(floats, pixels)).is<Pixels>();
typeOf(Bulk.scale(floats, { offset: floats }, shorts)).is<Int16Array>();
typeOf(Bulk.addScaled(floats, 1, 2, pixels)).is<Pixels>();

// An `out` that may be missing may give a new array.
typeOf(Bulk.scale(floats, {}, maybeShorts)).is<Int16Array | Float32Array<ArrayBuffer>>();
typeOf(Bulk.blend(floats, 0, 1, maybeShorts)).is<Int16Array | Float32Array<ArrayBuffer>>();

typeOf(Bulk.workspace(8).array(Float32Array, 1)).is<Float32Array<ArrayBuffer>>();
typeOf(Bulk.workspace(8).array(Uint8ClampedArray, 1)).is<Uint8ClampedArray<ArrayBuffer>>();
typeOf(Bulk.extent([1, 2] as const)).is<[min: number, max: number]>();
typeOf(Bulk.dot(floats, [1])).is<number>();

// @ts-expect-error: `b` has another type
Bulk.blend(floats, shorts, 0.5);
// @ts-expect-error: only the rounding functions and `convert` write to another type
Bulk.add(floats, 1, shorts);
// @ts-expect-error: a list is only for the statistics
Bulk.add([1], 1);
// @ts-expect-error: the factor needs its name
Bulk.scale(floats, 2);
// @ts-expect-error: a misspelt name
Bulk.scale(floats, { factor: 2, ofset: 1 });
// @ts-expect-error: bigints
Bulk.sum(new BigInt64Array(1));
// @ts-expect-error: bigints
Bulk.workspace(8).array(BigInt64Array, 1);
// @ts-expect-error: not a typed array
Bulk.workspace(8).array(Array, 1);

// With `--declaration`, each of these must have a type that a consumer can name.
export const members = { ...Bulk };
export const space = Bulk.workspace(8);
export const { array } = space;
export const brighter = Bulk.scale(pixels, { factor: 2 });
export const doubled = <T extends Bulk.NumberArray>(values: T) => Bulk.mul(values, 2);
