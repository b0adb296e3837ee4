// WebAssembly text for arithmetic on a vector of each element type.
import type { Elements } from "../../numeric/bulk/_elements.ts";
import { type Notation, ROUNDER } from "./operations.ts";

export const get = (local: string) => `(local.get $${local})`;

export const set = (local: string, value: string) => `(local.set $${local} ${value})`;

const integerShape = (bytes: number) => `i${bytes * 8}x${16 / bytes}`;

/** The prefix of a type's instructions, such as `i16x8`. */
export const shapeOf = ({ integer, bytes }: Elements) =>
  integer ? integerShape(bytes) : `f${bytes * 8}x${16 / bytes}`;

export const signOf = ({ min }: Elements) => min < 0 ? "s" : "u";

const constant = (shape: string, value: number) =>
  `(v128.const ${shape} ${`${value} `.repeat(Number(shape.split("x")[1]))})`;

/** The double in a local, which the type holds exactly, in every lane. */
export function splat(type: Elements, local: string): string {
  const float = type.bytes === 4 ? `(f32.demote_f64 ${get(local)})` : get(local);
  const integer = `(i32.wrap_i64 (i64.trunc_sat_f64_s ${get(local)}))`;
  return `(${shapeOf(type)}.splat ${type.integer ? integer : float})`;
}

/** For integers each result is saturated. For floats that is left to `saturateFloats`. */
export function notationIn(type: Elements): Notation {
  if (!type.integer) return floatNotation(shapeOf(type));
  const binary = (name: string) => (x: string, y: string) => `(${shapeOf(type)}.${name} ${x} ${y})`;
  const min = binary(`min_${signOf(type)}`);
  const max = binary(`max_${signOf(type)}`);
  const absDiff = (x: string, y: string) => {
    const distance = binary("sub")(max(x, y), min(x, y));
    return type.min < 0 ? binary("min_u")(distance, constant(shapeOf(type), type.max)) : distance;
  };
  const mul = (x: string, y: string) => narrowed(type, wideProducts(type, x, y));
  const nanAsZero = (x: string) => x;
  if (type.bytes === 4) return { min, max, absDiff, mul, nanAsZero, ...saturating32(type) };
  const add = binary(`add_sat_${signOf(type)}`);
  const sub = binary(`sub_sat_${signOf(type)}`);
  return { min, max, absDiff, add, sub, mul, nanAsZero };
}

function floatNotation(shape: string): Notation {
  const binary = (name: string) => (x: string, y: string) => `(${shape}.${name} ${x} ${y})`;
  const neg = (x: string) => `(${shape}.neg ${x})`;
  // As `Math.min`, and faster than the `min` instruction, which takes trouble over a NaN's bits.
  const min = (x: string, y: string) => `(v128.or ${binary("pmin")(x, y)} ${binary("pmin")(y, x)})`;
  return {
    add: binary("add"),
    sub: binary("sub"),
    mul: binary("mul"),
    min,
    max: (x, y) => neg(min(neg(x), neg(y))),
    absDiff: (x, y) => `(${shape}.abs ${binary("sub")(x, y)})`,
    nanAsZero: (x) => `(v128.and ${x} ${binary("eq")(x, x)})`,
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

/** Two vectors with lanes twice as wide, saturated into one. */
function narrowed(type: Elements, vectors: string[]): string {
  if (type.bytes === 4) return narrowed64(type, vectors.join(" "));
  const wide = integerShape(2 * type.bytes);
  // Narrowing reads its lanes as signed, so large unsigned values are capped first.
  const capped = vectors.map((vector) =>
    type.min < 0 ? vector : `(${wide}.min_u ${vector} ${constant(wide, type.max)})`
  );
  return `(${shapeOf(type)}.narrow_${wide}_${signOf(type)} ${capped.join(" ")})`;
}

// No instruction does this. A value fits if its high half only extends its low half.
function narrowed64(type: Elements, vectors: string): string {
  const low = `(i8x16.shuffle 0 1 2 3 8 9 10 11 16 17 18 19 24 25 26 27 ${vectors})`;
  const high = `(i8x16.shuffle 4 5 6 7 12 13 14 15 20 21 22 23 28 29 30 31 ${vectors})`;
  if (type.min === 0) return `(v128.or ${low} (i32x4.ne ${high} ${constant("i32x4", 0)}))`;
  const signOfLanes = (vector: string) => `(i32x4.shr_s ${vector} (i32.const 31))`;
  const limit = `(v128.xor ${signOfLanes(high)} ${constant("i32x4", type.max)})`;
  return `(v128.bitselect ${low} ${limit} (i32x4.eq ${high} ${signOfLanes(low)}))`;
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
  const numbers = min === 0 ? x : floatNotation(shape).nanAsZero(x);
  const raised = `(${shape}.pmax ${constant(shape, min)} ${numbers})`;
  return `(${shape}.pmin ${constant(shape, max)} ${raised})`;
}

/** The first lanes of a vector of narrower integers, as 32-bit ones. */
function widened(type: Elements, vector: string, bytes = type.bytes): string {
  if (bytes === 4) return vector;
  const from = `${integerShape(bytes)}_${signOf(type)}`;
  return widened(type, `(${integerShape(2 * bytes)}.extend_low_${from} ${vector})`, 2 * bytes);
}

// Neither touches a byte beyond those asked for.
function load(bytes: number, address: string): string {
  if (bytes === 16) return `(v128.load ${address})`;
  return `(v128.load${bytes * 8}_${bytes === 2 ? "splat" : "zero"} ${address})`;
}

function store(bytes: number, vector: string): string {
  return `(v128.store${bytes === 16 ? "" : `${bytes * 8}_lane 0`} ${get("out")} ${vector})`;
}

/** The four elements at `$a`, truncated and saturated to signed 32-bit integers. */
export function loadWords(type: Elements): string {
  const vector = load(4 * type.bytes, get("a"));
  if (!type.integer) return `(i32x4.trunc_sat_f32x4_s ${vector})`;
  if (type.lane === "u32") return `(i32x4.min_u ${vector} ${constant("i32x4", 2 ** 31 - 1)})`;
  return widened(type, vector);
}

/** Saturates the four signed 32-bit integers in `$x`, and stores them at `$out`. */
export function storeWords(type: Elements): string {
  const x = get("x");
  const halved = (sign: string) => `(i16x8.narrow_i32x4_${sign} ${x} ${x})`;
  if (type.bytes === 2) return store(8, halved(signOf(type)));
  if (type.bytes === 1) {
    return store(4, `(i8x16.narrow_i16x8_${signOf(type)} ${halved("s")} ${halved("s")})`);
  }
  if (!type.integer) return store(16, `(f32x4.convert_i32x4_s ${x})`);
  return store(16, type.min < 0 ? x : `(i32x4.max_s ${x} ${constant("i32x4", 0)})`);
}

/** The two elements at an address, as doubles. */
export function loadDoubles(type: Elements, address: string): string {
  const vector = load(2 * type.bytes, address);
  if (!type.integer) return type.bytes === 8 ? vector : `(f64x2.promote_low_f32x4 ${vector})`;
  // The signed conversion is the faster, and narrower lanes do not reach the sign bit.
  const sign = type.bytes === 4 ? signOf(type) : "s";
  return `(f64x2.convert_low_i32x4_${sign} ${widened(type, vector)})`;
}

/** Saturates the two doubles in `$x`, rounds them to nearest, and stores them at `$out`. */
export function storeDoubles(type: Elements): string {
  const doubles = saturateFloats("f64x2", type);
  if (type.bytes === 8) return store(16, doubles);
  if (!type.integer) return store(8, `(f32x4.demote_f64x2_zero ${doubles})`);
  // This is several times faster than the conversion instructions, which check each lane's range.
  const integers = `(f64x2.add ${doubles} ${constant("f64x2", ROUNDER)})`;
  const lowBytes = Array.from(
    { length: 16 },
    (_, i) => (i < type.bytes ? i : 8 + i - type.bytes) % 16,
  );
  return store(
    2 * type.bytes,
    `(i8x16.swizzle ${integers} (v128.const i8x16 ${lowBytes.join(" ")}))`,
  );
}
