import { clamp, inRange } from "es-toolkit";
import * as N from "../../../npm/esm/numeric/number/mod.js";
import { each } from "../_harness.mjs";
import { fresh, many, pick, random } from "../_inputs.mjs";

// A real program has called other functions of the family too, some with bad arguments.
for (let i = 0; i < 2000; i++) {
  for (const [name, call] of Object.entries(N)) {
    if (!name.startsWith("strict")) call(pick([i, i / 8, "1", null, NaN]), pick([2, 0.5]), 50);
  }
}

const floats = many(4096, () => random.float() * 200 - 50);
const prices = many(4096, () => random.int(1, 1e6) / 100);
const counts = many(4096, () => random.int(1, 1e4));
const near = prices.map((price) => price + pick([0.001, 0.004, 0.02, 1]));
const texts = counts.map((n) => fresh(pick([`0x${n.toString(16)}`, `${n / 8}`, `${n} px`])));

/** A row beside the plain code for the same answer. */
const beside = (name, inputs, ours, plain) => each(name, inputs, ours, { inline: plain });

/** A row beside plain code that works in binary, and so gives other digits. */
const besideBinary = (name, inputs, ours, plain) =>
  each(name, inputs, ours, { inline: plain }, { differing: ["inline"] });

function isPrime(n) {
  for (let factor = 2; factor * factor <= n; factor++) if (n % factor === 0) return false;
  return n > 1;
}

each("clamp", floats, (x) => N.clamp(x, 0, 100), { "es-toolkit": (x) => clamp(x, 0, 100) });
each("isBetween", floats, (x) => N.isBetween(x, 0, 100), {
  "es-toolkit": (x) => inRange(x, 0, 100),
});

// deno-fmt-ignore
{
  beside("equals, with a tolerance", prices, (x, i) => N.equals(x, near[i], 0.005), (x, i) => Math.abs(x - near[i]) <= 0.005);
  beside("isPrime", counts, (n) => N.isPrime(n), isPrime);
  besideBinary("isMultipleOf, prices", prices, (x) => N.isMultipleOf(x, 0.05), (x) => x % 0.05 === 0);
  beside("isHexadecimal", texts, (text) => N.isHexadecimal(text), (text) => /^0x[\da-f]+$/i.test(text));
  beside("toPrecision", floats, (x) => N.toPrecision(x, 4), (x) => x.toPrecision(4));
}
