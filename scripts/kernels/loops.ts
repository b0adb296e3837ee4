// Writes the JavaScript loops of the operations, one for each element type.
import { ELEMENTS, type Elements } from "../../numeric/bulk/_elements.ts";
import { type Definition, type Notation, OPERATIONS, ROUNDER } from "./operations.ts";

// No formula has a sum inside a product, so none needs parentheses.
const JAVASCRIPT: Notation = {
  add: (x, y) => `${x} + ${y}`,
  sub: (x, y) => `${x} - ${y}`,
  mul: (x, y) => `${x} * ${y}`,
  min: (x, y) => `Math.min(${x}, ${y})`,
  max: (x, y) => `Math.max(${x}, ${y})`,
  absDiff: (x, y) => `Math.abs(${x} - ${y})`,
};

const OPERANDS = {
  a: "a[i]",
  b: "b[i]",
  p: "p",
  q: "q",
  factor: "factors[j]",
  offset: "offsets[j]",
};

/** `x` in the range of `output`. Storing it there truncates it, and makes an integer's NaN 0. */
function saturated({ name, integer, min, max }: Elements, rounds = false): string {
  if (!integer) return `Math.abs(x) <= ${max} ? x : Math.sign(x) * ${max} || 0`;
  if (rounds && name === "Uint8ClampedArray") return "x";
  const inRange = name === "Uint8ClampedArray"
    ? "x | 0"
    : rounds
    ? `x + ${ROUNDER} - ${ROUNDER}`
    : "x";
  return `x < ${min} ? ${min} : x > ${max} ? ${max} : ${inRange}`;
}

function loop(name: string, { formula, rounds }: Definition, output: Elements): string {
  const value = formula(JAVASCRIPT, OPERANDS);
  const body = `const x = ${value}; out[i] = ${saturated(output, rounds)};`;
  if (value.includes(OPERANDS.factor)) {
    return `${name}({ a, out, pattern }) {
      const { factors, offsets } = pattern!;
      for (let i = 0, j = 0; i < out.length; i++) { ${body} if (++j === factors.length) j = 0; }
    },`;
  }
  const used = ["a", "b", "p", "q"].filter((operand) => value.match(/\w+/g)!.includes(operand));
  return `${name}({ ${used.join(", ")}, out }) {
    for (let i = 0; i < out.length; i++) { ${body} }
  },`;
}

function loopsBetween(input: Elements, output: Elements): string {
  const loops = Object.entries(OPERATIONS)
    .filter(([, { converts }]) => converts || input === output)
    .map(([name, definition]) => loop(name, definition, output));
  return `// To ${output.name}\n{\n${loops.join("\n")}\n},`;
}

export function writeLoops(): string {
  const makers = ELEMENTS.map((input) =>
    `function from${input.name}(): Loops[] {
      return [\n${ELEMENTS.map((output) => loopsBetween(input, output)).join("\n")}\n];
    }`
  );
  return `
    // An engine tunes a loop to the types of array that it has seen, and is several times slower
    // once it has seen many. So each pair of types has loops of its own.
    import type { Loops } from "./_types.ts";

    /** For each type of input, a function that gives its loops for each type of output. */
    export const LOOPS_FROM: readonly (() => Loops[])[] = [
      ${ELEMENTS.map(({ name }) => `from${name}`).join(", ")}
    ];

    ${makers.join("\n\n")}`;
}
