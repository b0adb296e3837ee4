// Writes the parts from which `numeric/bulk/simd/_link.ts` joins each SIMD kernel.
import { Buffer } from "node:buffer";
import { DOUBLES, ELEMENTS, type Elements } from "../../numeric/bulk/_elements.ts";
import {
  FACTORS_AT,
  OFFSETS_AT,
  RESULT_AT,
  TABLE_COUNT,
  TABLES_AT,
  VECTOR_BYTES,
  VECTORS_PER_TURN,
} from "../../numeric/bulk/simd/_layout.ts";
import { TABLE_BYTES } from "../../numeric/bulk/_table.ts";
import { assemblePart, HEADER, hoistConstants, LOCALS, type Step } from "./assemble.ts";
import {
  get,
  loadDoubles,
  loadWords,
  notationIn,
  partialSums,
  saturateFloats,
  set,
  shapeOf,
  signOf,
  splat,
  storeDoubles,
  storeWords,
  wideProducts,
} from "./lanes.ts";
import { type Definition, OPERATIONS } from "./operations.ts";

const OPERANDS = {
  a: get("x"),
  b: get("y"),
  p: get("pLanes"),
  q: get("qLanes"),
  factor: `(v128.load offset=${FACTORS_AT} ${get("patternAt")})`,
  offset: `(v128.load offset=${OFFSETS_AT} ${get("patternAt")})`,
};

const advance = (pointer: string, step: string) =>
  set(pointer, `(i32.add ${get(pointer)} ${step})`);

const ADVANCE_PATTERN = advance("patternAt", `(i32.const ${VECTOR_BYTES})`) + set(
  "patternAt",
  `(select ${get("patternAt")} (i32.const 0) (i32.lt_u ${get("patternAt")} ${get("patternEnd")}))`,
);

// The loop is assembled around nothing, and cut in two after its opening instruction.
const LOOP_OPENING_BYTES = 2;
const LOOP = assemblePart(`(loop $next
  ${advance("a", get("inStep"))}
  ${advance("b", get("inStep"))}
  ${advance("out", get("outStep"))}
  (br_if $next (i32.lt_u ${get("a")} ${get("end")})))`);

const hex = (bytes: number[]) => `"${Buffer.from(bytes).toString("hex")}"`;

const part = (instructions: string) => hex(assemblePart(instructions));

/** What runs before the loop, in it and after it. */
const stage = (...sections: string[]) => `[${sections.map(part).join(", ")}]`;

const step = (name: Step, instructions: string) => stage(...hoistConstants(name, instructions));

const record = (entries: Record<string, string | false>) => {
  const present = Object.entries(entries).filter(([, value]) => value);
  return `{\n${present.map(([key, value]) => `${key}: ${value},\n`).join("")}}`;
};

/** Every operation in doubles, and in other lanes those that are exact there. */
function formulasIn(type: Elements): string {
  const entries = Object.entries(OPERATIONS).map(([name, { formula, exactInLanes }]) => {
    if (type !== DOUBLES && !exactInLanes) return [name, false];
    const value = formula(notationIn(type), OPERANDS);
    const next = value.includes(OPERANDS.factor) ? ADVANCE_PATTERN : "";
    return [name, step("formula", set("x", value) + next)];
  });
  return record(Object.fromEntries(entries));
}

/** Adds vectors of 64-bit integers to a local, and at the end stores its total as a double. */
function totalling(local: string, vectors: string[], address: number, weight = 1): string[] {
  const lane = (index: number) => `(i64x2.extract_lane ${index} ${get(local)})`;
  const total = `(f64.convert_i64_s (i64.add ${lane(0)} ${lane(1)}))`;
  return [
    vectors.map((vector) => set(local, `(i64x2.add ${get(local)} ${vector})`)).join(""),
    `(f64.store (i32.const ${address}) (f64.mul ${total} (f64.const ${weight})))`,
  ];
}

/** A fold that leaves two exact totals. Terms over 32 bits wide come as a low and a high half. */
function totals(lows: string[], highs: string[] = []): string {
  const [addLows, storeLows] = totalling("lows", lows, RESULT_AT);
  const [addHighs, storeHighs] = totalling("highs", highs, RESULT_AT + 8, 2 ** 32);
  return stage(...hoistConstants("formula", addLows + addHighs), storeLows + storeHighs);
}

function dotIn(type: Elements): string {
  const products = wideProducts(type, OPERANDS.a, OPERANDS.b);
  if (type.bytes < 4) {
    return totals(products.map((vector) => partialSums(type, vector, 2 * type.bytes)));
  }
  return totals(
    products.map((vector) => `(v128.and ${vector} (v128.const i64x2 0xffffffff 0xffffffff))`),
    products.map((vector) => `(i64x2.shr_${signOf(type)} ${vector} (i32.const 32))`),
  );
}

function extentIn(type: Elements): string {
  const { min, max } = notationIn(type);
  const { a } = OPERANDS;
  const first = `(v128.load ${get("a")})`;
  const [least, greatest] = ["least", "greatest"].map(get);
  // For floats `max` is a `min` of negated values. Keeping the greatest negated shortens each turn.
  const kept = (vector: string) => type.integer ? vector : `(${shapeOf(type)}.neg ${vector})`;
  const keepGreater = type.integer ? max : min;
  return stage(
    set("least", first) + set("greatest", kept(first)),
    set("least", min(least, a)) + set("greatest", keepGreater(greatest, kept(a))),
    `(v128.store (i32.const ${RESULT_AT}) ${least})
    (v128.store (i32.const ${RESULT_AT + VECTOR_BYTES}) ${kept(greatest)})`,
  );
}

function foldsIn(type: Elements): string {
  return record({
    sum: type.integer && totals([partialSums(type, OPERANDS.a)]),
    dot: type.integer && dotIn(type),
    extent: extentIn(type),
  });
}

function partsOf(type: Elements): string {
  return record({
    splat: stage(set("pLanes", splat(type, "p")) + set("qLanes", splat(type, "q"))),
    formulas: formulasIn(type),
    folds: foldsIn(type),
    saturate: step("store", type.integer ? "" : set("x", saturateFloats(shapeOf(type), type))),
    loadWords: type !== DOUBLES && step("load", set("x", loadWords(type))),
    storeWords: type !== DOUBLES && step("store", storeWords(type)),
    loadDoublesOfA: step("load", set("x", loadDoubles(type, get("a")))),
    loadDoublesOfB: step("load", set("y", loadDoubles(type, get("b")))),
    storeDoubles: step("store", storeDoubles(type)),
  });
}

function vectorAt(offset: number): string {
  return record({
    loadA: step("load", set("x", `(v128.load offset=${offset} ${get("a")})`)),
    loadB: step("load", set("y", `(v128.load offset=${offset} ${get("b")})`)),
    store: step("store", `(v128.store offset=${offset} ${get("out")} ${get("x")})`),
  });
}

// SIMD has no wide enough look-up, so this takes one byte at a time, each from a table of its own.
function lookUp(): string {
  const byteAt = (i: number) =>
    `(i32.store8 offset=${i} ${get("out")}
      (i32.load8_u offset=${TABLES_AT + i * TABLE_BYTES} (i32.load8_u offset=${i} ${get("a")})))`;
  return Array.from({ length: TABLE_COUNT }, (_, i) => byteAt(i)).join("");
}

function operationsWhere(test: (definition: Definition) => unknown): string {
  const chosen = Object.entries(OPERATIONS).filter(([, definition]) => test(definition));
  return JSON.stringify(chosen.map(([name]) => name));
}

export function writeParts(): string {
  const parts = record({
    readingB: operationsWhere(({ formula }) =>
      formula(notationIn(DOUBLES), OPERANDS).includes(OPERANDS.b)
    ),
    rounding: operationsWhere(({ rounds }) => rounds),
    header: hex(HEADER),
    locals: hex(LOCALS),
    openLoop: hex(LOOP.slice(0, LOOP_OPENING_BYTES)),
    closeLoop: hex(LOOP.slice(LOOP_OPENING_BYTES)),
    vectors: `[${Array.from({ length: VECTORS_PER_TURN }, (_, i) => vectorAt(i * VECTOR_BYTES))}]`,
    truncate: step("formula", set("x", `(f64x2.trunc ${get("x")})`)),
    lookUp: step("formula", lookUp()),
    lanes: record(Object.fromEntries(ELEMENTS.map((type) => [type.lane, partsOf(type)]))),
  });
  return `import type { Parts } from "./_types.ts";

    export function kernelParts(): Parts {
      return ${parts};
    }`;
}
