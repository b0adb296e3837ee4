import { Bulk, F32, F64, I16, I32, I8, Num, U16, U32, U8 } from "@plumbline/std";
import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import {
  assertElements,
  assertWrites,
  BACKEND,
  CLASSES,
  fillMixed,
  PLACES,
  random,
  rangeOf,
  stored,
  viewIn,
} from "./_model.ts";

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

const FORMULAS = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  min: Math.min,
  max: Math.max,
  absDiff: (a, b) => Math.abs(a - b),
};

const nanAsZero = (x) => Number.isNaN(x) ? 0 : x;

const scalar = (type, operation) => type[operation] ?? ((a, b) => type.from(Math.abs(a - b)));

/** Random bits at an odd offset, with some small values so that not every product saturates. */
function sample(Type, length) {
  const array = new Type(random.fill(new Uint8Array((length + 3) * Type.BYTES_PER_ELEMENT)).buffer)
    .subarray(3);
  for (let i = 0; i < length; i += 3) array[i] = random.int(-12, 13);
  if (length > 9) array.set([NaN, Infinity, -Infinity, -0], 4);
  return array;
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

  it("clamps a NaN into the bounds, as it does 0", () => {
    for (const Type of [Float32Array, Float64Array]) {
      for (const length of [1, 1003]) {
        for (const [min, max, expected] of [[1, 3, 1], [-3, -1, -1], [-1, 1, 0]]) {
          const clamped = Bulk.clamp(new Type(length).fill(NaN), min, max);
          assertElements(clamped, length, () => expected, `${min} to ${max}`);
        }
      }
    }
  });

  it("works on a Buffer, in place too", () => {
    const bytes = Buffer.from([1, 250]);
    assertEquals([...Bulk.add(bytes, Uint8Array.of(10, 10))], [11, 255]);
    assertStrictEquals(Bulk.clamp(bytes, 5, 9, bytes), bytes);
    assertEquals([...bytes], [5, 9]);
  });

  it("takes arrays of another realm, and subclasses", () => {
    const foreign = runInNewContext("new Int16Array(300).fill(30000)");
    assertEquals(Bulk.add(foreign, foreign), new Int16Array(300).fill(32767));
    class Samples extends Float32Array {}
    assertEquals(Bulk.mul(Samples.of(1, 2), 2), Float32Array.of(2, 4));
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
    assertThrows(() => Bulk.add(out, 1, new Uint8Array(3)), RangeError, "length 3");
    assertThrows(() => Bulk.add([1, 2], 1, out), TypeError, "a typed array of numbers");
    assertThrows(() => Bulk.add(new Int8Array(2), out), TypeError, "expected Int8Array");
    assertEquals([...out], [9, 9]);
  });
});

for (const [place, allocator] of Object.entries(PLACES)) {
  describe(`Bulk's arithmetic on ${BACKEND}, among ${place}`, () => {
    for (const Type of CLASSES) {
      it(`gives each formula's result on ${Type.name}, and writes only to out`, () => {
        const allocate = allocator();
        const numbers = [...SCALARS, ...rangeOf(Type), 0.1, -1e-60, 2 ** 31];
        // The last is long enough for a table of bytes.
        for (const length of [0, 37, 301, 4099]) {
          const [a, b, out] = [0, 1, 2].map(() => fillMixed(viewIn(allocate, Type, length)));
          for (const [name, formula] of Object.entries(FORMULAS)) {
            for (const other of [a, b, ...numbers]) {
              const expected = (i) => stored(Type, formula(a[i], other[i] ?? other));
              const label = typeof other === "number" ? `${name} ${other}` : name;
              assertWrites(out, () => Bulk[name](a, other, out), expected, label);
            }
          }
          for (const min of numbers) {
            const max = random.pick(numbers);
            const expected = (i) => stored(Type, Math.min(Math.max(nanAsZero(a[i]), min), max));
            assertWrites(out, () => Bulk.clamp(a, min, max, out), expected, `clamp ${min} ${max}`);
          }
        }
      });

      it(`converts ${Type.name} to each type, and writes only to out`, () => {
        const allocate = allocator();
        for (const length of [0, 201, 1003, 16_387]) {
          const a = fillMixed(viewIn(allocate, Type, length));
          for (const Target of CLASSES) {
            const out = viewIn(allocate, Target, length);
            assertWrites(out, () => Bulk.convert(a, out), (i) => stored(Target, a[i]), Target.name);
          }
        }
      });
    }
  });
}
