// The fixed-width types, beside the unchecked expressions that give the same results.
import * as lib from "../../../npm/esm/mod.js";
import { each, whole } from "../_harness.mjs";
import { many, random } from "../_inputs.mjs";

const { F64, I16, I32, U16, U32, U64, U8 } = lib;

// A real program has shown the engine more than the one width that each row times.
for (let i = 0; i < 3000; i++) {
  for (const name of ["U8", "U16", "U32", "U64", "I8", "I16", "I32", "I64", "F32", "F64"]) {
    const operands = name.endsWith("I64") || name.endsWith("U64")
      ? [BigInt(i) ** 6n, BigInt(i % 70 - 3)]
      : [i % 2 ? i * 1e7 : -i, i % 3 ? i / 3 : i % 9];
    for (const member of Object.values(lib[name])) {
      if (typeof member === "function") member(...operands, ...operands);
    }
  }
}

const COUNT = 4096;
const integers = (min, max) => many(COUNT, () => random.int(min, max));
const floats = () => many(COUNT, () => (random.float() - 0.3) * 1000);
const bigints = (bits) =>
  many(COUNT, () => BigInt.asUintN(bits, (BigInt(random.u32()) << 32n) | BigInt(random.u32())));

const [bytes, otherBytes] = many(2, () => integers(0, 256));
const samples = integers(-32768, 32768);
const [ints, otherInts] = many(2, () => integers(-(2 ** 31), 2 ** 31));
const words = integers(0, 2 ** 32);
const [reals, otherReals] = many(2, floats);
const [longs, otherLongs] = many(2, () => bigints(64));

/** A row for an operation on `a[i]` and `b[i]`, whose two functions take `(a[i], i)`. */
const row = (name, inputs, ours, inline) => each(name, inputs, ours, { inline });

const toI16 = (value) => Math.min(32767, Math.max(-32768, value)) | 0;
const MAX_64 = 2n ** 64n - 1n;
const toU64 = (value) => value > MAX_64 ? MAX_64 : value < 0n ? 0n : value;
const toF64 = (value) =>
  Number.isNaN(value) ? 0 : Math.min(Number.MAX_VALUE, Math.max(-Number.MAX_VALUE, value));

function countOnes(word) {
  let count = 0;
  for (let rest = word | 0; rest !== 0; rest &= rest - 1) count++;
  return count;
}

const [left, right, out] = many(3, () => random.fill(new Uint8Array(65_536)));
whole("U8.add, random bytes", () => {
  for (let i = 0; i < out.length; i++) out[i] = U8.add(left[i], right[i]);
  return out;
}, {
  "inline Math.min": () => {
    for (let i = 0; i < out.length; i++) out[i] = Math.min(255, left[i] + right[i]);
    return out;
  },
}, { items: out.length });

row("I16.mul", samples, (a) => I16.mul(a, 1.2), (a) => toI16(a * 1.2));

row("U16.checkedAdd", bytes, (a, i) => U16.checkedAdd(a, otherBytes[i]) ?? 0, (a, i) => {
  const sum = a + otherBytes[i];
  return sum >= 0 && sum <= 65535 ? sum : 0;
});

row(
  "I32.wrappingMul",
  ints,
  (a, i) => I32.wrappingMul(a, otherInts[i]),
  (a, i) => Math.imul(a, otherInts[i]),
);

row("U32.popcount", words, (a) => U32.popcount(a), countOnes);

row(
  "U8.sin",
  bytes,
  (a) => U8.sin(a),
  (a) => Math.round(255 * ((Math.sin(2 * Math.PI * (a / 255)) + 1) / 2)),
);

row("U64.add", longs, (a, i) => U64.add(a, otherLongs[i]), (a, i) => toU64(a + otherLongs[i]));

row("F64.add", reals, (a, i) => F64.add(a, otherReals[i]), (a, i) => toF64(a + otherReals[i]));

const drawing = (name, ours, inline) =>
  each(name, bytes, ours, { inline }, { differing: ["inline"] });
drawing("U8.getRandom", () => U8.getRandom(), () => Math.floor(Math.random() * 256));
