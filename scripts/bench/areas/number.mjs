import { clamp, inRange, round } from "es-toolkit";
import * as N from "../../../npm/esm/numeric/number/mod.js";
import { each, whole } from "../_harness.mjs";
import { fresh, many, pick, random } from "../_inputs.mjs";

// A real program has called other functions of the family too, some with bad arguments.
for (let i = 0; i < 2000; i++) {
  for (const [name, call] of Object.entries(N)) {
    if (!name.startsWith("strict")) call(pick([i, i / 8, "1", null, NaN]), pick([2, 0.5]), 50);
  }
}

const floats = many(4096, () => random.float() * 200 - 50);
const prices = many(4096, () => random.int(1, 1e6) / 100);
const integers = many(4096, () => random.int(-1e6, 1e6));
const counts = many(4096, () => random.int(1, 1e4));
const mixed = many(4096, (i) => pick([floats[i], integers[i], "12", null]));
const near = prices.map((price) => price + pick([0.001, 0.004, 0.02, 1]));
const texts = counts.map((n) => fresh(pick([`0x${n.toString(16)}`, `${n / 8}`, `${n} px`])));
const list = many(16, (i) => counts[i]);

/** A row beside the plain code for the same answer. */
const beside = (name, inputs, ours, plain) => each(name, inputs, ours, { inline: plain });

/** A row beside plain code that works in binary, and so gives other digits. */
const besideBinary = (name, inputs, ours, plain) =>
  each(name, inputs, ours, { inline: plain }, { differing: ["inline"] });

function isPrime(n) {
  for (let factor = 2; factor * factor <= n; factor++) if (n % factor === 0) return false;
  return n > 1;
}

function isPowerOf(n, base) {
  while (n > 1 && n % base === 0) n /= base;
  return n === 1;
}

function typeOf(x) {
  if (typeof x !== "number" || Number.isNaN(x)) return "nan";
  return Number.isInteger(x) ? "integer" : "float";
}

each("clamp", floats, (x) => N.clamp(x, 0, 100), { "es-toolkit": (x) => clamp(x, 0, 100) });
each("strictClamp", floats, (x) => N.strictClamp(x, 0, 100), {
  "es-toolkit": (x) => clamp(x, 0, 100),
});
each("isBetween", floats, (x) => N.isBetween(x, 0, 100), {
  "es-toolkit": (x) => inRange(x, 0, 100),
});
each("strictIsBetween", floats, (x) => N.strictIsBetween(x, 0, 100), {
  "es-toolkit": (x) => inRange(x, 0, 100),
});
each("round, to a step of 0.01", floats, (x) => N.round(x, 0.01), {
  "es-toolkit": (x) => round(x, 2),
});

// deno-fmt-ignore
{
  beside("isIntegerBetween", integers, (n) => N.isIntegerBetween(n, 0, 1e5), (n) => Number.isInteger(n) && n >= 0 && n <= 1e5);
  beside("isGreater", floats, (x) => N.isGreater(x, 50), (x) => x > 50);
  beside("isMaximumInteger", integers, (n) => N.isMaximumInteger(n, 9), (n) => Number.isInteger(n) && n <= 9);
  beside("equals", prices, (x, i) => N.equals(x, near[i]), (x, i) => x === near[i]);
  beside("equals, with a tolerance", prices, (x, i) => N.equals(x, near[i], 0.005), (x, i) => Math.abs(x - near[i]) <= 0.005);
  beside("isNumber", mixed, (x) => N.isNumber(x), (x) => Number.isFinite(x));
  beside("isInteger", mixed, (x) => N.isInteger(x), (x) => Number.isInteger(x));
  beside("isPositive", floats, (x) => N.isPositive(x), (x) => x > 0);
  beside("isNonZeroInteger", integers, (n) => N.isNonZeroInteger(n), (n) => Number.isInteger(n) && n !== 0);
  beside("isOdd", integers, (n) => N.isOdd(n), (n) => n % 2 !== 0);
  beside("isPrime", counts, (n) => N.isPrime(n), isPrime);
  beside("isPowerOf", counts, (n) => N.isPowerOf(n, 3), (n) => isPowerOf(n, 3));
  beside("isMultipleOf, integers", integers, (n) => N.isMultipleOf(n, 7), (n) => n % 7 === 0);
  besideBinary("isMultipleOf, prices", prices, (x) => N.isMultipleOf(x, 0.05), (x) => x % 0.05 === 0);
  beside("isIn", counts, (n) => N.isIn(n, list), (n) => list.includes(n));
  beside("hasNumber", prices, (x) => N.hasNumber(x, 42), (x) => String(x).includes("42"));
  beside("isHexadecimal", texts, (text) => N.isHexadecimal(text), (text) => /^0x[\da-f]+$/i.test(text));
  beside("isDecimal", texts, (text) => N.isDecimal(text), (text) => /^\d+(\.\d+)?$/.test(text));
  beside("getType", mixed, (x) => N.getType(x), typeOf);
  beside("precision", prices, (x) => N.precision(x), (x) => String(x).split(".")[1]?.length ?? 0);
  beside("ceil", prices, (x) => N.ceil(x), (x) => Math.ceil(x));
  beside("floor", floats, (x) => N.floor(x), (x) => Math.floor(x));
  beside("round", floats, (x) => N.round(x), (x) => Math.round(x));
  besideBinary("lerp", floats, (t) => N.lerp(10, 20, t), (t) => 10 + (20 - 10) * t);
  besideBinary("fraction, prices", prices, (x) => N.fraction(x), (x) => x % 1);
  besideBinary("fraction, computed floats", floats, (x) => N.fraction(x), (x) => x % 1);
  beside("modulo, integers", integers, (n) => N.modulo(n, 7), (n) => ((n % 7) + 7) % 7);
  besideBinary("wrap, computed floats", floats, (x) => N.wrap(x, 0, 24), (x) => ((x % 24) + 24) % 24);
  beside("toFixed", prices, (x) => N.toFixed(x, 2), (x) => x.toFixed(2));
  beside("toFinancial", prices, (x) => N.toFinancial(x), (x) => x.toFixed(2));
  beside("toExponential", floats, (x) => N.toExponential(x, 3), (x) => x.toExponential(3));
  beside("toPrecision", floats, (x) => N.toPrecision(x, 4), (x) => x.toPrecision(4));
}

const isOdd = (n) => n % 2 !== 0;
whole("isOdd, as the callback of filter", () => integers.filter(N.isOdd), {
  inline: () => integers.filter(isOdd),
}, { items: integers.length });
