import { clamp, inRange } from "es-toolkit";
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
const percents = many(4096, () => random.int(0, 10001) / 100);
const shortShares = many(4096, () => random.int(0, 1001) / 1000);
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

const [double, tenth, atMostNine] = [Num.multiplyWith(2), Num.divideWith(10), Num.minWith(9)];
const [fade, toFahrenheit] = [Num.lerpBetween(10, 20), Num.mapRangeFrom(0, 100, 32, 212)];
const [inWeek, toCents] = [Num.modWith(7), Num.roundWith(2)];

each("Num.clamp", floats, (x) => Num.clamp(x, 0, 100), { "es-toolkit": (x) => clamp(x, 0, 100) });
each("Num.InRange.clamp", floats, (x) => Num.InRange.clamp(x, 0, 100), {
  "es-toolkit": (x) => clamp(x, 0, 100),
});
each("Num.InRange.is", floats, (x) => Num.InRange.is(x, 0, 100), {
  "es-toolkit": (x) => inRange(x, 0, 100),
});

// deno-fmt-ignore
{
  beside("is", mixed, (x) => Num.is(x), (x) => typeof x === "number" && !Number.isNaN(x));
  beside("Positive.is", floats, (x) => Num.Positive.is(x), (x) => x > 0);
  beside("Even.is", counts, (n) => Num.Even.is(n), (n) => n % 2 === 0);
  beside("Natural.from", counts, (n) => Num.Natural.from(n), (n) => n);
  beside("Finite.from", floats, (x) => Num.Finite.from(x), (x) => x);
  beside("Int.tryFrom", mixed, (x) => Num.Int.tryFrom(x) ?? 0, (x) => Number.isInteger(x) ? x : 0);
  besideInexact("Percentage.fromPercent", percents, (x) => Num.Percentage.fromPercent(x), (x) => x / 100);
  besideInexact("Percentage.toPercent", shortShares, (x) => Num.Percentage.toPercent(x), (x) => x * 100);
  besideInexact("Percentage.toPercent, computed", shares, (x) => Num.Percentage.toPercent(x), (x) => x * 100);
  besideInexact("Degrees.normalize", floats, (x) => Num.Degrees.normalize(x * 9), (x) => ((x * 9 % 360) + 360) % 360);
  beside("Ord.compare", floats, (x, i) => Num.Ord.compare(x, others[i]), (x, i) => x < others[i] ? -1 : +(x > others[i]));
  beside("add", floats, (x, i) => Num.add(x, others[i]), (x, i) => x + others[i]);
  beside("inc", counts, (n) => Num.inc(n), (n) => n + 1);
  beside("divide", floats, (x, i) => Num.divide(x, others[i]), (x, i) => x / others[i]);
  beside("power", shares, (x, i) => Num.power(x, floats[i]), (x, i) => x ** floats[i]);
  beside("abs", floats, (x) => Num.abs(x), (x) => Math.abs(x));
  beside("sign", floats, (x) => Num.sign(x), (x) => Math.sign(x));
  beside("min", floats, (x, i) => Num.min(x, others[i]), (x, i) => Math.min(x, others[i]));
  beside("sqrt", shares, (x) => Num.sqrt(x), (x) => Math.sqrt(x));
  beside("log", shares, (x) => Num.log(x), (x) => Math.log(x));
  beside("sin", floats, (x) => Num.sin(x), (x) => Math.sin(x));
  beside("asin", shares, (x) => Num.asin(x), (x) => Math.asin(x));
  beside("atan2", floats, (y, i) => Num.atan2(y, others[i]), (y, i) => Math.atan2(y, others[i]));
  besideInexact("degToRad", floats, (x) => Num.degToRad(x), (x) => x * Math.PI / 180);
  beside("gcd", counts, (n, i) => Num.gcd(n, otherCounts[i]), (n, i) => gcd(n, otherCounts[i]));
  beside("lcm", counts, (n, i) => Num.lcm(n, otherCounts[i]), (n, i) => n / gcd(n, otherCounts[i]) * otherCounts[i]);
  besideInexact("lerp", shares, (t) => Num.lerp(10, 20, t), (t) => 10 + (20 - 10) * t);
  besideInexact("lerp, varied ends", shares, (t, i) => Num.lerp(floats[i], others[i], t), (t, i) => floats[i] + (others[i] - floats[i]) * t);
  besideInexact("mapRange", floats, (x) => Num.mapRange(x, 0, 100, 32, 212), (x) => 32 + x / 100 * 180);
  beside("multiplyWith", floats, (x) => double(x), (x) => x * 2);
  beside("divideWith", floats, (x) => tenth(x), (x) => x / 10);
  beside("minWith", floats, (x) => atMostNine(x), (x) => Math.min(9, x));
  beside("modWith", counts, (n) => inWeek(n), (n) => ((n % 7) + 7) % 7);
  besideInexact("roundWith", floats, (x) => toCents(x), (x) => Math.round(x * 100) / 100);
  besideInexact("lerpBetween", shares, (t) => fade(t), (t) => 10 + (20 - 10) * t);
  besideInexact("mapRangeFrom", floats, (x) => toFahrenheit(x), (x) => 32 + x / 100 * 180);
}

each("Num.Arb.sample", counts, () => Num.Arb.sample());
