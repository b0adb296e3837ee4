// What each element of a result must be, and arrays to try that on.
import { Bulk, Random } from "@plumbline/std";
import { assertEquals, assertStrictEquals } from "@std/assert";

const MAX_FLOAT32 = 3.4028234663852886e38;

const RANGES = new Map([
  [Uint8Array, [0, 255]],
  [Uint8ClampedArray, [0, 255]],
  [Int8Array, [-128, 127]],
  [Uint16Array, [0, 65535]],
  [Int16Array, [-32768, 32767]],
  [Uint32Array, [0, 4294967295]],
  [Int32Array, [-2147483648, 2147483647]],
  [Float32Array, [-MAX_FLOAT32, MAX_FLOAT32]],
  [Float64Array, [-Number.MAX_VALUE, Number.MAX_VALUE]],
]);

export const CLASSES = [...RANGES.keys()];

export const rangeOf = (Type) => RANGES.get(Type);

export const isFloat = (Type) => Type === Float32Array || Type === Float64Array;

// `without_wasm_test.ts` runs the tests again with WebAssembly taken away.
export const BACKEND = typeof WebAssembly === "undefined" ? "js" : "simd";

export const random = Random.create(11);

export function nearestEven(x) {
  const below = Math.floor(x);
  if (x === below + 0.5) return below % 2 === 0 ? below : below + 1;
  return Math.round(x);
}

/** The element of `Type` that the double `x` becomes. */
export function stored(Type, x, toInteger = Math.trunc) {
  if (Number.isNaN(x)) return 0;
  const [min, max] = rangeOf(Type);
  const inRange = Math.min(max, Math.max(min, x));
  if (!isFloat(Type)) return toInteger(inRange) + 0;
  return Type === Float32Array ? Math.fround(inRange) : inRange;
}

// The ends of every integer type, with the ties and the whole numbers beside them.
const EDGES = [
  ...[NaN, Infinity, -Infinity, -0, 5e-324, 1e-45, 0.49999999999999994, MAX_FLOAT32, 3.5e38],
  ...[0, 2, 2 ** 7, 2 ** 8, 2 ** 15, 2 ** 16, 2 ** 31, 2 ** 32, 2 ** 52].flatMap((edge) =>
    [-1.5, -1, -0.5, 0, 0.5, 1].flatMap((step) => [edge + step, step - edge])
  ),
];

/** Fills an array with random bits, small numbers and edge cases, in no fixed order. */
export function fillMixed(array) {
  random.fill(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
  for (let i = 0; i < array.length; i++) {
    const kind = random.int(0, 3);
    if (kind === 0) array[i] = random.int(-48, 49) / 4;
    if (kind === 1) array[i] = random.pick(EDGES);
  }
  return array;
}

/** For each place where arrays can lie, a function that gives a maker of arrays there. */
export const PLACES = {
  "ordinary arrays": () => (Type, length) => new Type(length),
  "a workspace": (bytes = 2 ** 21) => Bulk.workspace(bytes).array,
};

export function assertElements(actual, length, expected, label) {
  assertEquals(actual.length, length);
  for (let i = 0; i < length; i++) {
    if (!Object.is(actual[i], expected(i))) {
      assertStrictEquals(actual[i], expected(i), `${label} at ${i} of ${length}`);
    }
  }
}

const MARGIN = 19;

/** A filled view at an odd offset, with elements on both sides. */
export function viewIn(allocate, Type, length) {
  return allocate(Type, length + 2 * MARGIN).fill(77).subarray(MARGIN, MARGIN + length);
}

/** Checks that `write(out)` gives `out`, stores each expected element, and nothing beside them. */
export function assertWrites(out, write, expected, label) {
  const { constructor: Type, buffer, byteOffset, length } = out;
  const margin = MARGIN * Type.BYTES_PER_ELEMENT;
  const around = new Type(buffer, byteOffset - margin, length + 2 * MARGIN).fill(77);
  assertStrictEquals(write(out), out);
  const inView = (i) => i >= MARGIN && i < MARGIN + length;
  assertElements(around, around.length, (i) => inView(i) ? expected(i - MARGIN) : 77, label);
}
