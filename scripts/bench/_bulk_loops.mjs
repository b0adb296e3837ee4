// The loop that a user would write in place of each `Bulk` call, and arrays to run both on.
import { random } from "./_inputs.mjs";

const MAX_FLOAT32 = (2 - 2 ** -23) * 2 ** 127;

const integer = (Type, min, max) => ({ Type, name: Type.name, min, max, integer: true });
const float = (Type, max) => ({ Type, name: Type.name, min: -max, max, integer: false });

export const TYPES = {
  u8: integer(Uint8Array, 0, 255),
  clamped: integer(Uint8ClampedArray, 0, 255),
  i16: integer(Int16Array, -32768, 32767),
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

/** Compiles a function of `a`, `b` and `out`, so that it sees one type of each array. */
export function compile(body) {
  const source = `// Loop ${loopCount++}: engines would share the code of equal texts.\n${body}`;
  return new Function("a", "b", "out", source);
}

/** The loop that stores an expression of `a[i]` and `b[i]`, saturated to the type of `out`. */
export function saturatingLoop(expression, type, { rounds = false } = {}) {
  return compile(`
    for (let i = 0; i < a.length; i++) {
      const x = ${expression};
      out[i] = ${saturated(type, rounds)};
    }
    return out;`);
}

function saturated({ Type, integer, min, max }, rounds) {
  if (Type === Uint8ClampedArray) return rounds ? "x" : "Math.trunc(x)";
  // Not `Math.round`, which is slower and takes ties up.
  const inRange = !integer ? "x === x ? x : 0" : rounds ? "x + 1.5 * 2 ** 52 - 1.5 * 2 ** 52" : "x";
  return `x > ${max} ? ${max} : x < ${min} ? ${min} : ${inRange}`;
}

export const plainSum = compile(`
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i];
  return sum;`);

/** Floats need this care for the same result. */
export const compensatedSum = compile(`
  let sum = 0, lost = 0;
  for (let i = 0; i < a.length; i++) {
    const term = a[i], next = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
    sum = next;
  }
  return sum + lost;`);
