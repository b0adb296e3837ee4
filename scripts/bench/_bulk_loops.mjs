// The loop that a user would write in place of each `Bulk` call, and arrays to run both on.
import { random } from "./_inputs.mjs";

const MAX_FLOAT32 = (2 - 2 ** -23) * 2 ** 127;

const integer = (Type, min, max) => ({ Type, name: Type.name, min, max, integer: true });
const float = (Type, max) => ({ Type, name: Type.name, min: -max, max, integer: false });

export const TYPES = {
  u8: integer(Uint8Array, 0, 255),
  clamped: integer(Uint8ClampedArray, 0, 255),
  i8: integer(Int8Array, -128, 127),
  u16: integer(Uint16Array, 0, 65535),
  i16: integer(Int16Array, -32768, 32767),
  u32: integer(Uint32Array, 0, 2 ** 32 - 1),
  i32: integer(Int32Array, -(2 ** 31), 2 ** 31 - 1),
  f32: float(Float32Array, MAX_FLOAT32),
  f64: float(Float64Array, Number.MAX_VALUE),
};

/** Fills an array with values so small that little saturates, which is a loop's best case. */
export function fillSmall(array, limit = 100) {
  for (let i = 0; i < array.length; i++) array[i] = 1 + random.float() * limit;
  return array;
}

let loopCount = 0;

/** Compiles a function of `a`, `b`, `out` and `Bulk`, so that it sees one type of each array. */
export function compile(body) {
  const source = `// Loop ${loopCount++}: engines would share the code of equal texts.\n${body}`;
  return new Function("a", "b", "out", "Bulk", source);
}

/** The loop that stores an expression of `a[i]` and `b[i]`, saturated to the type of `out`. */
export function saturatingLoop(expression, type, { rounds = false, fits = false } = {}) {
  return compile(`
    for (let i = 0; i < a.length; i++) {
      const x = ${expression};
      out[i] = ${fits ? "x" : saturated(type, rounds)};
    }
    return out;`);
}

function saturated({ Type, integer, min, max }, rounds) {
  if (Type === Uint8ClampedArray) return rounds ? "x" : "Math.trunc(x)";
  // Not `Math.round`, which is slower and takes ties up.
  const inRange = !integer ? "x === x ? x : 0" : rounds ? "x + 1.5 * 2 ** 52 - 1.5 * 2 ** 52" : "x";
  return `x > ${max} ? ${max} : x < ${min} ? ${min} : ${inRange}`;
}

const plainSum = (term) => `
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += ${term};`;

const compensatedSum = (term, more = "") => `
  let sum = 0, lost = 0;
  for (let i = 0; i < a.length; i++) {
    const term = ${term}, next = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
    sum = next;
    ${more}
  }
  sum += lost;`;

const PRODUCT_ERROR = `
  const x = a[i], xSpread = x * 134217729, xHigh = xSpread - (xSpread - x), xLow = x - xHigh;
  const y = b[i], ySpread = y * 134217729, yHigh = ySpread - (ySpread - y), yLow = y - yHigh;
  lost += xHigh * yHigh - term + xHigh * yLow + xLow * yHigh + xLow * yLow;`;

/** The body of each statistic's loop, with as much care as the type needs for the same result. */
export function statisticsLoops({ Type, integer }) {
  const sum = integer ? plainSum("a[i]") : compensatedSum("a[i]");
  const variance = `let mean; { ${sum} mean = sum / a.length; }
    ${compensatedSum("(a[i] - mean) * (a[i] - mean)")}
    const variance = sum / (a.length - 1);`;
  const dot = Type.BYTES_PER_ELEMENT <= 2
    ? plainSum("a[i] * b[i]")
    : compensatedSum("a[i] * b[i]", Type === Float32Array ? "" : PRODUCT_ERROR);
  return {
    sum: `${sum} return sum;`,
    mean: `${sum} return sum / a.length;`,
    variance: `${variance} return variance;`,
    deviation: `${variance} return Math.sqrt(variance);`,
    dot: `${dot} return sum;`,
    extent: `
      let min = a[0], max = a[0];
      for (let i = 1; i < a.length; i++) {
        const x = a[i];
        if (x < min) min = x;
        if (x > max) max = x;
        ${integer ? "" : "if (x !== x) return [NaN, NaN];"}
      }
      return [min, max];`,
  };
}
