// The fixed-width types, beside the unchecked expressions that give the same results.
import * as lib from "../../../npm/esm/mod.js";
import { each, whole } from "../_harness.mjs";
import { many, random } from "../_inputs.mjs";

const { F32, F64, I16, I32, I64, U16, U32, U64, U8 } = lib;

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
const [samples, otherSamples] = many(2, () => integers(-32768, 32768));
const [ints, otherInts] = many(2, () => integers(-(2 ** 31), 2 ** 31));
const [words, otherWords] = many(2, () => integers(0, 2 ** 32));
const [reals, otherReals] = many(2, floats);
const [longs, otherLongs] = many(2, () => bigints(64));
const halves = bigints(33);
const counts = integers(1, 8);
const bigCounts = counts.map(BigInt);

/** A row for an operation on `a[i]` and `b[i]`, whose two functions take `(a[i], i)`. */
const row = (name, inputs, ours, inline) => each(name, inputs, ours, { inline });

const toI16 = (value) => Math.min(32767, Math.max(-32768, value)) | 0;
const MAX_64 = 2n ** 64n - 1n;
const toU64 = (value) => value > MAX_64 ? MAX_64 : value < 0n ? 0n : value;
const toF64 = (value) =>
  Number.isNaN(value) ? 0 : Math.min(Number.MAX_VALUE, Math.max(-Number.MAX_VALUE, value));
const MAX_F32 = 3.4028234663852886e38;
const toF32 = (value) =>
  Number.isNaN(value) ? 0 : Math.fround(Math.min(MAX_F32, Math.max(-MAX_F32, value)));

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

row("U8.from", reals, (a) => U8.from(a), (a) => Math.min(255, Math.max(0, a)) | 0);
row("U8.is", reals, (a) => U8.is(a), (a) => Number.isInteger(a) && a >= 0 && a <= 255);
row("U16.tryFrom", samples, (a) => U16.tryFrom(a) ?? 0, (a) => (a & 0xffff) === a ? a : 0);
row(
  "I16.sub",
  samples,
  (a, i) => I16.sub(a, otherSamples[i]),
  (a, i) => toI16(a - otherSamples[i]),
);
row("I16.mul", samples, (a) => I16.mul(a, 1.2), (a) => toI16(a * 1.2));
row("I16.div", samples, (a, i) => I16.div(a, counts[i]), (a, i) => toI16(a / counts[i]));
row("I16.mod", samples, (a, i) => I16.mod(a, counts[i]), (a, i) => toI16(a % counts[i]));
row("I16.pow", bytes, (a, i) => I16.pow(a, counts[i]), (a, i) => toI16(a ** counts[i]));
row("I16.abs", samples, (a) => I16.abs(a), (a) => Math.min(32767, Math.abs(a)));
row("U8.max", bytes, (a, i) => U8.max(a, otherBytes[i]), (a, i) => Math.max(a, otherBytes[i]));
row("U8.clamp", bytes, (a) => U8.clamp(a, 16, 235), (a) => Math.min(235, Math.max(16, a)));
row("U8.ter", bytes, (a) => U8.ter(a, 127, 0, 255), (a) => a <= 127 ? 0 : 255);
row(
  "U32.add",
  words,
  (a, i) => U32.add(a, otherWords[i]),
  (a, i) => Math.min(2 ** 32 - 1, a + otherWords[i]),
);

row("U16.checkedAdd", bytes, (a, i) => U16.checkedAdd(a, otherBytes[i]) ?? 0, (a, i) => {
  const sum = a + otherBytes[i];
  return sum >= 0 && sum <= 65535 ? sum : 0;
});
row("I32.checkedMul", samples, (a, i) => I32.checkedMul(a, otherSamples[i]) ?? 0, (a, i) => {
  const product = a * otherSamples[i];
  return (product | 0) === product ? product | 0 : 0;
});

row("U8.wrap", ints, (a) => U8.wrap(a), (a) => a & 255);
row(
  "U8.wrappingAdd",
  bytes,
  (a, i) => U8.wrappingAdd(a, otherBytes[i]),
  (a, i) => (a + otherBytes[i]) & 255,
);
row(
  "U32.wrappingAdd",
  words,
  (a, i) => U32.wrappingAdd(a, otherWords[i]),
  (a, i) => (a + otherWords[i]) >>> 0,
);
row(
  "I32.wrappingMul",
  ints,
  (a, i) => I32.wrappingMul(a, otherInts[i]),
  (a, i) => Math.imul(a, otherInts[i]),
);

row("U32.xor", words, (a, i) => U32.xor(a, otherWords[i]), (a, i) => (a ^ otherWords[i]) >>> 0);
row("U8.not", bytes, (a) => U8.not(a), (a) => ~a & 255);
row("U32.shl", words, (a, i) => U32.shl(a, counts[i]), (a, i) => (a << counts[i]) >>> 0);
row("I32.shr", ints, (a, i) => I32.shr(a, counts[i]), (a, i) => a >> counts[i]);
row("U32.rotl", words, (a) => U32.rotl(a, 7), (a) => ((a << 7) | (a >>> 25)) >>> 0);
row(
  "U8.rotr",
  bytes,
  (a, i) => U8.rotr(a, counts[i]),
  (a, i) => ((a >>> counts[i]) | (a << (8 - counts[i]))) & 255,
);
row("U16.clz", bytes, (a) => U16.clz(a), (a) => Math.clz32(a) - 16);
row("U32.ctz", words, (a) => U32.ctz(a), (a) => a === 0 ? 32 : 31 - Math.clz32(a & -a));
row("U32.popcount", words, (a) => U32.popcount(a), countOnes);

row(
  "U8.sin",
  bytes,
  (a) => U8.sin(a),
  (a) => Math.round(255 * ((Math.sin(2 * Math.PI * (a / 255)) + 1) / 2)),
);
row(
  "U8.log",
  bytes,
  (a) => U8.log(a),
  (a) => a < 1 ? 0 : Math.round(255 * Math.log(a) / Math.log(255)),
);
row("U8.exp", bytes, (a) => U8.exp(a), (a) => Math.round(255 ** (a / 255)));

row("U64.from", words, (a) => U64.from(a), (a) => toU64(BigInt(Math.trunc(a))));
row("U64.is", longs, (a) => U64.is(a), (a) => typeof a === "bigint" && a >= 0n && a <= MAX_64);
row("U64.add", longs, (a, i) => U64.add(a, otherLongs[i]), (a, i) => toU64(a + otherLongs[i]));
row("U64.mul", halves, (a) => U64.mul(a, a), (a) => toU64(a * a));
row("U64.div", longs, (a, i) => U64.div(a, bigCounts[i]), (a, i) => toU64(a / bigCounts[i]));
row("U64.pow", bigCounts, (a) => U64.pow(a, 20n), (a) => toU64(a ** 20n));
row(
  "U64.max",
  longs,
  (a, i) => U64.max(a, otherLongs[i]),
  (a, i) => a > otherLongs[i] ? a : otherLongs[i],
);
row("U64.checkedAdd", longs, (a, i) => U64.checkedAdd(a, otherLongs[i]) ?? 0n, (a, i) => {
  const sum = a + otherLongs[i];
  return sum >= 0n && sum <= MAX_64 ? sum : 0n;
});
row(
  "U64.wrappingAdd",
  longs,
  (a, i) => U64.wrappingAdd(a, otherLongs[i]),
  (a, i) => BigInt.asUintN(64, a + otherLongs[i]),
);
row(
  "I64.wrappingMul",
  longs,
  (a, i) => I64.wrappingMul(a, otherLongs[i]),
  (a, i) => BigInt.asIntN(64, a * otherLongs[i]),
);
row("U64.xor", longs, (a, i) => U64.xor(a, otherLongs[i]), (a, i) => a ^ otherLongs[i]);
row("U64.shl", longs, (a) => U64.shl(a, 13n), (a) => BigInt.asUintN(64, a << 13n));
row("U64.shr", longs, (a, i) => U64.shr(a, counts[i]), (a, i) => a >> BigInt(counts[i]));
row("U64.rotl", longs, (a) => U64.rotl(a, 7n), (a) => BigInt.asUintN(64, (a << 7n) | (a >> 57n)));
row("U64.clz", halves, (a) => U64.clz(a), (a) => BigInt(64 - a.toString(2).length));
row(
  "U64.popcount",
  longs,
  (a) => U64.popcount(a),
  (a) => BigInt(countOnes(Number(a >> 32n)) + countOnes(Number(a & 0xffffffffn))),
);

row("F32.from", reals, (a) => F32.from(a), toF32);
row("F32.is", reals, (a) => F32.is(a), (a) => Number.isFinite(a) && Math.fround(a) === a);
row("F32.mul", reals, (a, i) => F32.mul(a, otherReals[i]), (a, i) => toF32(a * otherReals[i]));
row("F64.add", reals, (a, i) => F64.add(a, otherReals[i]), (a, i) => toF64(a + otherReals[i]));
row("F64.div", reals, (a, i) => F64.div(a, otherReals[i]), (a, i) => a / otherReals[i]);
row("F64.checkedMul", reals, (a, i) => F64.checkedMul(a, otherReals[i]) ?? 0, (a, i) => {
  const product = a * otherReals[i];
  return Number.isFinite(product) ? product : 0;
});
row("F64.shl", reals, (a, i) => F64.shl(a, counts[i]), (a, i) => a * 2 ** counts[i]);
row("F64.sin", reals, (a) => F64.sin(a), (a) => Math.sin(a));

const drawing = (name, ours, inline) =>
  each(name, bytes, ours, { inline }, { differing: ["inline"] });
drawing("U8.getRandom", () => U8.getRandom(), () => Math.floor(Math.random() * 256));
drawing(
  "I32.getRandomFromRange",
  () => I32.getRandomFromRange(1, 7),
  () => 1 + Math.floor(Math.random() * 6),
);
drawing(
  "U64.getRandom",
  () => U64.getRandom(),
  () => (BigInt(Math.random() * 2 ** 32 >>> 0) << 32n) | BigInt(Math.random() * 2 ** 32 >>> 0),
);
drawing("F64.getRandom", () => F64.getRandom(), () => Math.random());
drawing(
  "F64.getRandomFromRange",
  () => F64.getRandomFromRange(-5, 20),
  () => -5 + Math.random() * 25,
);
