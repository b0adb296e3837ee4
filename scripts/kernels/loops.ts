// Writes the JavaScript loops of the operations, one for each element type.
import { alwaysFits, ELEMENTS, type Elements } from "../../numeric/bulk/_elements.ts";
import { type Definition, type Notation, OPERATIONS, ROUNDER } from "./operations.ts";

// No formula has a sum inside a product, so none needs parentheses.
const javaScriptOn = ({ integer }: Elements): Notation => ({
  add: (x, y) => `${x} + ${y}`,
  sub: (x, y) => `${x} - ${y}`,
  mul: (x, y) => `${x} * ${y}`,
  min: (x, y) => `Math.min(${x}, ${y})`,
  max: (x, y) => `Math.max(${x}, ${y})`,
  absDiff: (x, y) => `Math.abs(${x} - ${y})`,
  nanAsZero: (x) => integer ? x : `Number.isNaN(${x}) ? 0 : ${x}`,
});

const OPERANDS = {
  a: "a[i]",
  b: "b[i]",
  p: "p",
  q: "q",
  factor: "factors[j]",
  offset: "offsets[j]",
};

/** How a result becomes an integer. A whole one needs only clamping, and one that fits nothing. */
type Rounding = "truncate" | "nearest" | "whole" | "fits";

/** Stores `x`, saturated. One comparison lets every float through that needs no change. */
function store(output: Elements, rounding: Rounding): string {
  const { integer, max } = output;
  if (integer) return `out[i] = ${saturatedInteger(output, rounding)};`;
  return `out[i] = x; if (!(Math.abs(x) <= ${max})) out[i] = Math.sign(x) * ${max} || 0;`;
}

/** `x` in the range of an integer type. Storing it there truncates it, and makes a NaN 0. */
function saturatedInteger({ name, min, max }: Elements, rounding: Rounding): string {
  if (rounding === "fits") return "x";
  // This one clamps by itself, but rounds to nearest.
  if (name === "Uint8ClampedArray") return rounding === "truncate" ? "Math.trunc(x)" : "x";
  const inRange = rounding === "nearest" ? `x + ${ROUNDER} - ${ROUNDER}` : "x";
  return `x < ${min} ? ${min} : x > ${max} ? ${max} : ${inRange}`;
}

function loop(value: string, output: Elements, rounding: Rounding): string {
  const body = `const x = ${value}; ${store(output, rounding)}`;
  if (!value.includes(OPERANDS.factor)) {
    return `for (let i = 0, length = out.length | 0; i < length; i++) { ${body} }`;
  }
  return `const { factors, offsets } = pattern!;
    for (let i = 0, j = 0, period = factors.length, length = out.length | 0; i < length; i++) {
      ${body}
      if (++j === period) j = 0;
    }`;
}

function method(name: string, definition: Definition, input: Elements, output: Elements): string {
  const value = definition.formula(javaScriptOn(input), OPERANDS);
  const words: string[] = value.match(/\w+/g)!;
  const arrays = ["a", "b"].filter((array) => words.includes(array));
  const numbers = ["p", "q"].filter((number) => words.includes(number));
  const fields = [...arrays, "out", ...numbers, ...words.includes("factors") ? ["pattern"] : []];
  const around = (body: string) => `${name}({ ${fields.join(", ")} }) { ${body} },`;

  if (definition.rounds) return around(loop(value, output, "nearest"));
  if (!input.integer) return around(loop(value, output, "truncate"));
  const exact = definition.picks ? "fits" : "whole";
  if (numbers.length === 0) return around(loop(value, output, exact));
  // With whole numbers, a loop of its own stays in integer arithmetic.
  const areWhole = numbers.map((number) => `${number} === (${number} | 0)`).join(" && ");
  const whole = definition.formula(javaScriptOn(input), { ...OPERANDS, p: "wholeP", q: "wholeQ" });
  const wholes = numbers.map((number) => `const whole${number.toUpperCase()} = ${number} | 0;`);
  return around(`if (${areWhole}) {
      ${wholes.join(" ")} ${loop(whole, output, exact)}
    } else {
      ${loop(value, output, definition.picks ? "fits" : "truncate")}
    }`);
}

function loopsBetween(input: Elements, output: Elements): string {
  const loops = Object.entries(OPERATIONS)
    .filter(([, { converts }]) => converts || input === output)
    .filter(([name]) => !(name === "convert" && alwaysFits(input, output)))
    .map(([name, definition]) => method(name, definition, input, output));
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
    // once it has seen many. So each pair of types has loops of its own. With "| 0" it counts
    // in 32 bits, which is faster still; _run.ts keeps the lengths below 2 ** 31.
    import type { Loops } from "./_types.ts";

    /** For each type of input, a function that gives its loops for each type of output. */
    export const LOOPS_FROM: readonly (() => Loops[])[] = [
      ${ELEMENTS.map(({ name }) => `from${name}`).join(", ")}
    ];

    ${makers.join("\n\n")}`;
}
