import { Bulk, F32, F64, I16, I32, I8, Num, Random, U16, U32, U8 } from "@plumbline/std";
import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Buffer } from "node:buffer";

const TYPES = [
  [Uint8Array, U8],
  [Uint8ClampedArray, U8],
  [Int8Array, I8],
  [Uint16Array, U16],
  [Int16Array, I16],
  [Uint32Array, U32],
  [Int32Array, I32],
  [Float32Array, F32],
  [Float64Array, F64],
];
const OPERATIONS = ["add", "sub", "mul", "min", "max", "absDiff"];
const SCALARS = [
  0,
  -0,
  3,
  -3,
  127,
  255,
  256,
  -129,
  65535,
  1e10,
  1.5,
  -0.25,
  NaN,
  Infinity,
  -Infinity,
];
const WINDOW_BYTES = 32_768;
const random = Random.create(11);

// `bulk_without_wasm_test.ts` runs this file again with WebAssembly taken away.
const BACKEND = typeof WebAssembly === "undefined" ? "js" : "simd";

const scalar = (type, operation) => type[operation] ?? ((a, b) => type.from(Math.abs(a - b)));

/** Random bits at an odd offset, with some small values so that not every product saturates. */
function sample(Type, length) {
  const array = new Type(random.fill(new Uint8Array((length + 3) * Type.BYTES_PER_ELEMENT)).buffer)
    .subarray(3);
  for (let i = 0; i < length; i += 3) array[i] = random.int(-12, 13);
  if (length > 9) array.set([NaN, Infinity, -Infinity, -0], 4);
  return array;
}

function assertElements(actual, length, expected, label) {
  assertEquals(actual.length, length);
  for (let i = 0; i < length; i++) {
    if (!Object.is(actual[i], expected(i))) {
      assertStrictEquals(actual[i], expected(i), `${label} at ${i} of ${length}`);
    }
  }
}

describe(`Bulk on ${BACKEND}`, () => {
  it("names its backend", () => assertEquals(Bulk.backend(), BACKEND));

  for (const [Type, type] of TYPES) {
    const window = WINDOW_BYTES / Type.BYTES_PER_ELEMENT;

    it(`equals the scalar functions on ${Type.name}, at lengths around vectors and windows`, () => {
      const around = [2048, window, 2 * window].flatMap((size) => Num.range(size - 2, size + 3));
      for (const length of [...Num.sequence(50), window - 16, window + 16, ...around]) {
        const a = sample(Type, length);
        const b = sample(Type, length);
        for (const operation of OPERATIONS) {
          const result = Bulk[operation](a, b);
          const expected = scalar(type, operation);
          assertEquals(result.constructor, Type);
          assertElements(result, length, (i) => expected(a[i], b[i]), operation);
        }
      }
    });

    it(`takes any number as an operand or a bound of ${Type.name}`, () => {
      const a = sample(Type, 300);
      for (const b of SCALARS) {
        for (const operation of OPERATIONS) {
          assertElements(
            Bulk[operation](a, b),
            300,
            (i) => scalar(type, operation)(a[i], b),
            `${operation} ${b}`,
          );
        }
        for (const max of SCALARS) {
          assertElements(
            Bulk.clamp(a, b, max),
            300,
            (i) => type.clamp(a[i], b, max),
            `clamp ${b} ${max}`,
          );
        }
      }
    });

    it(`lets out overlap either ${Type.name} input, and writes nothing else`, () => {
      const length = 2 * window + 5;
      for (const aAt of [0, 7, 20]) {
        for (const bAt of [1, 7, window + 3]) {
          const memory = sample(Type, 2 * length);
          const before = memory.slice();
          const view = (at) => memory.subarray(at, at + length);
          Bulk.sub(view(aAt), view(bAt), view(7));
          const expected = (i) =>
            i < 7 || i >= 7 + length
              ? before[i]
              : type.sub(before[aAt + i - 7], before[bAt + i - 7]);
          assertElements(memory, 2 * length, expected, `${aAt} ${bAt}`);
        }
      }
    });

    it(`converts ${Type.name} to every type, also within one buffer`, () => {
      for (const [Target, target] of TYPES) {
        const a = sample(Type, 5000);
        assertElements(
          Bulk.convert(a, new Target(5000)),
          5000,
          (i) => target.from(a[i]),
          Target.name,
        );
        const shared = new Type(new ArrayBuffer(50_000), 8, 5000);
        shared.set(a);
        assertElements(
          Bulk.convert(shared, new Target(shared.buffer, 16, 5000)),
          5000,
          (i) => target.from(a[i]),
          Target.name,
        );
      }
    });
  }

  it("is right for every pair of bytes", () => {
    for (const [Type, type] of [[Uint8Array, U8], [Int8Array, I8]]) {
      const a = Type.from({ length: 65536 }, (_, i) => i);
      const b = Type.from({ length: 65536 }, (_, i) => i >> 8);
      for (const operation of OPERATIONS) {
        assertElements(
          Bulk[operation](a, b),
          65536,
          (i) => scalar(type, operation)(a[i], b[i]),
          operation,
        );
      }
    }
  });

  it("works on a Buffer, in place too", () => {
    const bytes = Buffer.from([1, 250]);
    assertEquals([...Bulk.add(bytes, Uint8Array.of(10, 10))], [11, 255]);
    assertStrictEquals(Bulk.clamp(bytes, 5, 9, bytes), bytes);
    assertEquals([...bytes], [5, 9]);
  });

  it("sums without clamping or losing small terms", () => {
    for (const [Type] of TYPES.slice(0, 7)) {
      const a = sample(Type, 70_001);
      assertEquals(Bulk.sum(a), Number(a.reduce((total, x) => total + BigInt(x), 0n)));
    }
    assertEquals(Bulk.sum(new Float64Array(1e6).fill(0.1)), 1e5);
    assertEquals(Bulk.sum(Float64Array.of(1, 1e100, 1, -1e100)), 2);
    assertEquals(Bulk.sum(Float64Array.of(F64.MAX, F64.MAX, F64.MIN)), F64.MAX);
    assertEquals([[1, Infinity], [NaN], []].map((a) => Bulk.sum(new Float32Array(a))), [
      Infinity,
      NaN,
      0,
    ]);
  });

  it("throws before it writes", () => {
    const out = Uint8Array.of(9, 9);
    assertThrows(() => Bulk.add(out, new Uint8Array(3), out), RangeError, "length 2");
    assertThrows(() => Bulk.add(out, new Int8Array(2), out), TypeError, "Uint8Array");
    assertThrows(() => Bulk.add(new Int8Array(2), 1, out), TypeError);
    assertThrows(() => Bulk.add(out, "1", out), TypeError);
    assertThrows(() => Bulk.clamp(out, 20, "30", out), TypeError);
    assertThrows(() => Bulk.convert(new Int8Array(3), out), RangeError);
    assertThrows(() => Bulk.sum(new BigInt64Array(1)), TypeError);
    assertEquals([...out], [9, 9]);
  });
});
