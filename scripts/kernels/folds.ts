// Writes the JavaScript loops of the statistics, one for each element type and one for `number[]`.
import { DOUBLES, ELEMENTS, type Elements } from "../../numeric/bulk/_elements.ts";

/** The expression for the current element of an array. */
type Read = (array: string) => string;

const EACH = "for (let i = start, end = Math.min(start + count, a.length); i < end; i++)";

// Splits a double into two halves whose products are exact (Veltkamp).
const SPLITTER = 2 ** 27 + 1;

const plainTotal = (term: string) => `
  ${EACH} total += ${term};
  return { total, lost };`;

const BY_SIZES = "Math.abs(total) >= Math.abs(term)";

// For 32-bit floats and their products, squares stay within the doubles, and make a faster loop.
const BY_SQUARES = "total * total >= term * term";

// Neumaier's variant of Kahan summation.
const compensatedTotal = (statements: string, isTotalLarger = BY_SIZES) => `
  ${EACH} {
    ${statements}
    const next = total + term;
    lost += ${isTotalLarger} ? total - next + term : term - next + total;
    total = next;
  }
  return { total, lost };`;

function sum({ integer, lane }: Elements, read: Read): string {
  if (integer) return plainTotal(read("a"));
  return compensatedTotal(`const term = ${read("a")};`, lane === "f32" ? BY_SQUARES : BY_SIZES);
}

function dot({ bytes, lane, integer }: Elements, read: Read): string {
  const product = `${read("a")} * ${read("b")}`;
  if (bytes <= 2) return plainTotal(product);
  if (lane === "f32") return compensatedTotal(`const term = ${product};`, BY_SQUARES);
  // Wider products are rounded too. What that loses is found from shorter parts (Dekker).
  if (integer) {
    return compensatedTotal(`const x = ${read("a")};
      const y = ${read("b")};
      const xLow = x & 0xffff;
      const term = x * y;
      lost += (x - xLow) * y - term + xLow * y;`);
  }
  const halves = (name: string, array: string) =>
    `const ${name} = ${read(array)};
    const ${name}High = ${name} * ${SPLITTER} - (${name} * ${SPLITTER} - ${name});
    const ${name}Low = ${name} - ${name}High;`;
  return compensatedTotal(`${halves("x", "a")}
    ${halves("y", "b")}
    const term = x * y;
    lost += xHigh * yHigh - term + xHigh * yLow + xLow * yHigh + xLow * yLow;`);
}

// Where a rounding matters here, the total is the larger part, so neither needs a comparison.
function spread(read: Read): string {
  return `
    let { total: differences, lost: differencesLost } = soFar.differences;
    let { total: squares, lost: squaresLost } = soFar.squares;
    ${EACH} {
      const difference = ${read("a")} - centre;
      const nextDifferences = differences + difference;
      differencesLost += differences - nextDifferences + difference;
      differences = nextDifferences;
      const square = difference * difference;
      const nextSquares = squares + square;
      squaresLost += squares - nextSquares + square;
      squares = nextSquares;
    }
    return {
      differences: { total: differences, lost: differencesLost },
      squares: { total: squares, lost: squaresLost },
    };`;
}

function extent({ integer }: Elements, read: Read): string {
  // `Math.min` and `Math.max` keep a NaN and order the zeros, but are slower than a comparison.
  const widen = integer
    ? "if (x < min) min = x; if (x > max) max = x;"
    : "if (!(x > min)) min = Math.min(min, x); if (!(x < max)) max = Math.max(max, x);";
  return `
    ${EACH} { const x = ${read("a")}; ${widen} }
    return { min, max };`;
}

// Storing every element, to be overwritten unless it is kept, leaves no branch to guess wrong.
function split(read: Read): string {
  return `
    ${EACH} {
      const x = ${read("a")};
      const isUpToLow = Number(x <= low);
      belowLow += Number(x < low);
      upToLow += isUpToLow;
      upToHigh += Number(x <= high);
      between[kept] = x;
      kept += Number(x < high) & (1 - isUpToLow);
    }
    return { belowLow, upToLow, kept, upToHigh };`;
}

function folds(name: string, elements: Elements, read: Read): string {
  return `function over${name}(): Folds {
    return {
      sum(a, start, count, { total, lost }) {${sum(elements, read)}},
      dot(a, b, start, count, { total, lost }) {${dot(elements, read)}},
      spread(a, centre, start, count, soFar) {${spread(read)}},
      extent(a, start, count, { min, max }) {${extent(elements, read)}},
      split(a, low, high, between, start, count, { belowLow, upToLow, kept, upToHigh }) {${
    split(read)
  }},
    };
  }`;
}

export function writeFolds(): string {
  const makers = [
    ...ELEMENTS.map((elements) => folds(elements.name, elements, (array) => `${array}[i]`)),
    folds("List", DOUBLES, (array) => `asNumber(${array}[i])`),
  ];
  return `
    // Each kind of array has loops of its own, so that the engine can tune them to it.
    import { asNumber } from "../../checks/_arguments.ts";
    import type { Folds } from "./_types.ts";

    /** For each element type, and last for \`number[]\`, a function that gives its loops. */
    export const FOLDS_OVER: readonly (() => Folds)[] = [
      ${ELEMENTS.map(({ name }) => `over${name}`).join(", ")}, overList
    ];

    ${makers.join("\n\n")}`;
}
