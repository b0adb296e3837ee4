// Writes the parts from which `numeric/bulk/simd/_link.ts` joins each SIMD kernel.
import { Buffer } from "node:buffer";
import { DOUBLES, ELEMENTS, type Elements } from "../../numeric/bulk/_elements.ts";
import { FACTORS_AT, OFFSETS_AT, RESULT_AT } from "../../numeric/bulk/simd/_layout.ts";
import { assemblePart, HEADER, LOCALS } from "./assemble.ts";
import {
  get,
  loadDoubles,
  notationIn,
  partialSums,
  saturateFloats,
  set,
  shapeOf,
  splat,
  storeDoubles,
  wideProducts,
} from "./lanes.ts";
import { type Notation, OPERATIONS } from "./operations.ts";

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

const ADVANCE_PATTERN = advance("patternAt", "(i32.const 16)") + set(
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

const record = (entries: string[][]) =>
  `{\n${entries.map(([key, value]) => `${key}: ${value},\n`).join("")}}`;

/** Every operation in doubles, and in other lanes those that are exact and have instructions. */
function formulasIn(type: Elements): string {
  const notation = notationIn(type);
  const entries = Object.entries(OPERATIONS)
    .filter(([name, { exactInLanes }]) =>
      type === DOUBLES || (exactInLanes && (notation.mul || !name.startsWith("mul")))
    )
    .map(([name, { formula }]) => {
      const value = formula(notation as Notation, OPERANDS);
      const after = value.includes(OPERANDS.factor) ? ADVANCE_PATTERN : "";
      return [name, part(set("x", value) + after)];
    });
  return record(entries);
}

function foldsIn(type: Elements): string {
  if (!type.integer) return "{}";
  const { min, max } = notationIn(type) as Notation;
  const accumulate = (sums: string) => set("total", `(i64x2.add ${get("total")} ${sums})`);
  const entries = [
    ["sum", part(accumulate(partialSums(type, OPERANDS.a)))],
    [
      "extent",
      part(
        set("least", min(get("least"), OPERANDS.a)) +
          set("greatest", max(get("greatest"), OPERANDS.a)),
      ),
    ],
  ];
  if (type.bytes <= 2) {
    const steps = wideProducts(type, OPERANDS.a, OPERANDS.b)
      .map((products) => accumulate(partialSums(type, products, 2 * type.bytes)));
    entries.push(["dot", part(steps.join(""))]);
  }
  return record(entries);
}

function partsOf(type: Elements): string {
  const saturated = type.integer ? get("x") : saturateFloats(shapeOf(type), type);
  return record([
    ["splat", part(set("pLanes", splat(type, "p")) + set("qLanes", splat(type, "q")))],
    ["formulas", formulasIn(type)],
    ["folds", foldsIn(type)],
    ["store", part(`(v128.store ${get("out")} ${saturated})`)],
    ["loadDoublesOfA", part(set("x", loadDoubles(type, get("a"))))],
    ["loadDoublesOfB", part(set("y", loadDoubles(type, get("b"))))],
    ["storeDoubles", part(storeDoubles(type))],
  ]);
}

export function writeParts(): string {
  const operationsWhere = (test: (definition: typeof OPERATIONS.add) => unknown) =>
    JSON.stringify(Object.entries(OPERATIONS).filter(([, it]) => test(it)).map(([name]) => name));
  const readingB = operationsWhere(({ formula }) =>
    formula(notationIn(DOUBLES) as Notation, OPERANDS).includes(OPERANDS.b)
  );
  const total = `(i64.add (i64x2.extract_lane 0 ${get("total")}) (i64x2.extract_lane 1 ${
    get("total")
  }))`;
  const firstVector = `(v128.load ${get("a")})`;
  // A `Uint8ClampedArray` has the lanes of a `Uint8Array`.
  const types = new Map(ELEMENTS.map((type) => [type.lane, type]));
  const parts = record([
    ["readingB", readingB],
    ["rounding", operationsWhere(({ rounds }) => rounds)],
    ["header", hex(HEADER)],
    ["locals", hex(LOCALS)],
    ["openLoop", hex(LOOP.slice(0, LOOP_OPENING_BYTES))],
    ["closeLoop", hex(LOOP.slice(LOOP_OPENING_BYTES))],
    ["loadA", part(set("x", firstVector))],
    ["loadB", part(set("y", `(v128.load ${get("b")})`))],
    ["truncate", part(set("x", `(f64x2.trunc ${get("x")})`))],
    ["startExtent", part(set("least", firstVector) + set("greatest", get("least")))],
    [
      "storeExtent",
      part(`(v128.store (i32.const ${RESULT_AT}) ${get("least")})
        (v128.store (i32.const ${RESULT_AT + 16}) ${get("greatest")})`),
    ],
    ["storeTotal", part(`(f64.store (i32.const ${RESULT_AT}) (f64.convert_i64_s ${total}))`)],
    ["lanes", record([...types].map(([lane, type]) => [lane, partsOf(type)]))],
  ]);
  return `import type { Parts } from "./_types.ts";

export function kernelParts(): Parts {
return ${parts};
}`;
}
