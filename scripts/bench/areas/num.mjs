import { clamp } from "es-toolkit";
import { Num } from "../../../npm/esm/mod.js";
import { each } from "../_harness.mjs";
import { many, pick, random } from "../_inputs.mjs";

// A real program has shown the engine other brands, other kinds of value, and a refusal or two.
const brands = Object.values(Num).filter((member) => member.tryFrom && member !== Num.InRange);
for (let i = 0; i < 5000; i++) {
  for (const brand of brands) brand.tryFrom(pick([i, -i / 8, "1", null]));
  Num.BigInt.gcd(BigInt(i), 360n);
  Num.Ratio.from(i, 360);
  for (const name of ["add", "sqrt", "divide", "log", "sin", "gcd"]) {
    try {
      Num[name](i % 1000 ? i + 1 : "1", 2);
    } catch { /* The refusal was the point. */ }
  }
}

const [floats, others] = many(2, () => many(4096, () => random.float() * 200 - 50));
const shares = many(4096, () => random.float());
const [counts, otherCounts] = many(2, () => many(4096, () => random.int(1, 1e6)));
const mixed = many(4096, (i) => pick([floats[i], counts[i], "12", null]));

/** A row beside the plain code for the same answer. */
const beside = (name, inputs, ours, plain) => each(`Num.${name}`, inputs, ours, { inline: plain });

/** A row beside plain code that rounds otherwise. */
const besideInexact = (name, inputs, ours, plain) =>
  each(`Num.${name}`, inputs, ours, { inline: plain }, { differing: ["inline"] });

function gcd(a, b) {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

const toCents = Num.roundWith(2);

each("Num.clamp", floats, (x) => Num.clamp(x, 0, 100), { "es-toolkit": (x) => clamp(x, 0, 100) });

// deno-fmt-ignore
{
  beside("Int.tryFrom", mixed, (x) => Num.Int.tryFrom(x) ?? 0, (x) => Number.isInteger(x) ? x : 0);
  besideInexact("Percentage.toPercent, computed", shares, (x) => Num.Percentage.toPercent(x), (x) => x * 100);
  beside("add", floats, (x, i) => Num.add(x, others[i]), (x, i) => x + others[i]);
  beside("sin", floats, (x) => Num.sin(x), (x) => Math.sin(x));
  beside("gcd", counts, (n, i) => Num.gcd(n, otherCounts[i]), (n, i) => gcd(n, otherCounts[i]));
  besideInexact("lerp, varied ends", shares, (t, i) => Num.lerp(floats[i], others[i], t), (t, i) => floats[i] + (others[i] - floats[i]) * t);
  besideInexact("roundWith", floats, (x) => toCents(x), (x) => Math.round(x * 100) / 100);
}
