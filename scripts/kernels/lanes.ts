// WebAssembly text for arithmetic on a vector of each element type.
import type { Elements } from "../../numeric/bulk/_elements.ts";
import { type Notation, ROUNDER } from "./operations.ts";

export const get = (local: string) => `(local.get $${local})`;

export const set = (local: string, value: string) => `(local.set $${local} ${value})`;

const integerShape = (bytes: number) => `i${bytes * 8}x${16 / bytes}`;

/** The prefix of a type's instructions, such as `i16x8`. */
export const shapeOf = ({ integer, bytes }: Elements) =>
  integer ? integerShape(bytes) : `f${bytes * 8}x${16 / bytes}`;

const signOf = ({ min }: Elements) => min < 0 ? "s" : "u";

const constant = (shape: string, value: number) =>
  `(v128.const ${shape} ${`${value} `.repeat(Number(shape.split("x")[1]))})`;

/** The double in a local, which the type holds exactly, in every lane. */
export function splat(type: Elements, local: string): string {
  const float = type.bytes === 4 ? `(f32.demote_f64 ${get(local)})` : get(local);
  const integer = `(i32.wrap_i64 (i64.trunc_sat_f64_s ${get(local)}))`;
  return `(${shapeOf(type)}.splat ${type.integer ? integer : float})`;
}

/** For integers each result is saturated. For floats that is left to `saturateFloats`. */
export function notationIn(type: Elements): Partial<Notation> {
  if (!type.integer) return floatNotation(shapeOf(type));
  const binary = (name: string) => (x: string, y: string) => `(${shapeOf(type)}.${name} ${x} ${y})`;
  const min = binary(`min_${signOf(type)}`);
  const max = binary(`max_${signOf(type)}`);
  const absDiff = (x: string, y: string) => {
    const distance = binary("sub")(max(x, y), min(x, y));
    return type.min < 0 ? binary("min_u")(distance, constant(shapeOf(type), type.max)) : distance;
  };
  if (type.bytes === 4) return { min, max, absDiff, ...saturating32(type) };
  const add = binary(`add_sat_${signOf(type)}`);
  const sub = binary(`sub_sat_${signOf(type)}`);
  return { min, max, absDiff, add, sub, mul: (x, y) => saturatingProduct(type, x, y) };
}

function floatNotation(shape: string): Notation {
  const binary = (name: string) => (x: string, y: string) => `(${shape}.${name} ${x} ${y})`;
  return {
    add: binary("add"),
    sub: binary("sub"),
    mul: binary("mul"),
    min: binary("min"),
    max: binary("max"),
    absDiff: (x, y) => `(${shape}.abs ${binary("sub")(x, y)})`,
  };
}

// These lanes have no saturating instructions, so `y` is first limited to the room that `x` leaves.
function saturating32(type: Elements): Pick<Notation, "add" | "sub"> {
  if (type.min === 0) {
    return {
      add: (x, y) => `(i32x4.add ${x} (i32x4.min_u ${y} (v128.not ${x})))`,
      sub: (x, y) => `(i32x4.sub ${x} (i32x4.min_u ${y} ${x}))`,
    };
  }
  const [min, max, zero, minusOne] = [type.min, type.max, 0, -1].map((n) => constant("i32x4", n));
  const limited = (y: string, low: string, high: string) =>
    `(i32x4.min_s (i32x4.max_s ${y} ${low}) ${high})`;
  return {
    add(x, y) {
      const low = `(i32x4.sub ${min} (i32x4.min_s ${x} ${zero}))`;
      const high = `(i32x4.sub ${max} (i32x4.max_s ${x} ${zero}))`;
      return `(i32x4.add ${x} ${limited(y, low, high)})`;
    },
    sub(x, y) {
      const low = `(i32x4.sub (i32x4.max_s ${x} ${minusOne}) ${max})`;
      const high = `(i32x4.sub (i32x4.min_s ${x} ${minusOne}) ${min})`;
      return `(i32x4.sub ${x} ${limited(y, low, high)})`;
    },
  };
}

/** The exact products, as two vectors with lanes twice as wide. */
export function wideProducts(type: Elements, x: string, y: string): string[] {
  const wide = integerShape(2 * type.bytes);
  return ["low", "high"].map((half) =>
    `(${wide}.extmul_${half}_${shapeOf(type)}_${signOf(type)} ${x} ${y})`
  );
}

function saturatingProduct(type: Elements, x: string, y: string): string {
  const wide = integerShape(2 * type.bytes);
  // Narrowing reads its lanes as signed, so large unsigned products are capped first.
  const [low, high] = wideProducts(type, x, y).map((products) =>
    type.min < 0 ? products : `(${wide}.min_u ${products} ${constant(wide, type.max)})`
  );
  return `(${shapeOf(type)}.narrow_${wide}_${signOf(type)} ${low} ${high})`;
}

/** Two 64-bit lanes with the same total as `vector`, whose lanes have `bytes` bytes. */
export function partialSums(type: Elements, vector: string, bytes = type.bytes): string {
  const from = `${integerShape(bytes)}_${signOf(type)}`;
  if (bytes === 4) {
    return `(i64x2.add (i64x2.extend_low_${from} ${vector}) (i64x2.extend_high_${from} ${vector}))`;
  }
  const pairs = `(${integerShape(2 * bytes)}.extadd_pairwise_${from} ${vector})`;
  return partialSums(type, pairs, 2 * bytes);
}

/** The floats in `$x` within the range of `type`, with 0 for NaN. */
export function saturateFloats(shape: string, { min, max }: Elements): string {
  const x = get("x");
  // `pmax` gives its first operand for a NaN, which is right already where that is 0.
  const numbers = min === 0 ? x : `(v128.and ${x} (${shape}.eq ${x} ${x}))`;
  const raised = `(${shape}.pmax ${constant(shape, min)} ${numbers})`;
  return `(${shape}.pmin ${constant(shape, max)} ${raised})`;
}

/** The two elements at an address, as doubles. */
export function loadDoubles(type: Elements, address: string): string {
  if (type.bytes === 8) return `(v128.load ${address})`;
  let vector = `(v128.load${type.bytes * 16}_${type.bytes === 1 ? "splat" : "zero"} ${address})`;
  if (!type.integer) return `(f64x2.promote_low_f32x4 ${vector})`;
  for (let bytes = type.bytes; bytes < 4; bytes *= 2) {
    const from = `${integerShape(bytes)}_${signOf(type)}`;
    vector = `(${integerShape(2 * bytes)}.extend_low_${from} ${vector})`;
  }
  // The signed conversion is the faster, and narrower lanes do not reach the sign bit.
  return `(f64x2.convert_low_i32x4_${type.bytes === 4 ? signOf(type) : "s"} ${vector})`;
}

/** Saturates the two doubles in `$x`, rounds them to nearest, and stores them at `$out`. */
export function storeDoubles(type: Elements): string {
  const doubles = saturateFloats("f64x2", type);
  if (type.bytes === 8) return `(v128.store ${get("out")} ${doubles})`;
  const store = (vector: string) => `(v128.store${type.bytes * 16}_lane 0 ${get("out")} ${vector})`;
  if (!type.integer) return store(`(f32x4.demote_f64x2_zero ${doubles})`);
  // This is several times faster than the conversion instructions, which check each lane's range.
  const integers = `(f64x2.add ${doubles} ${constant("f64x2", ROUNDER)})`;
  const lowBytes = Array.from(
    { length: 16 },
    (_, i) => i < type.bytes ? i : (8 + i - type.bytes) % 16,
  );
  return store(`(i8x16.swizzle ${integers} (v128.const i8x16 ${lowBytes.join(" ")}))`);
}
