import Big from "big.js";
import currency from "currency.js";
import { range as d3Range } from "d3-array";
import Decimal from "decimal.js";
import * as toolkit from "es-toolkit";
import lodash from "lodash";
import { ceil, Exact, floor, Num, round } from "../../../npm/esm/mod.js";
import * as flat from "../../../npm/esm/numeric/number/mod.js";
import { each, growth, whole } from "../_harness.mjs";
import { many, pick, random } from "../_inputs.mjs";

const COUNT = 1000;
const [prices, otherPrices] = many(2, () => many(COUNT, () => random.int(1, 100_000) / 100));
const rates = many(COUNT, () => pick([1.19, 1.07, 0.85, 1.2, 1.055, 1.0825]));
const quantities = many(COUNT, () => random.int(1, 20));
const computed = many(COUNT, () => (random.float() - 0.5) * 2000);
const days = many(COUNT, () => random.int(1, 30));

// A real program has used other modes, steps and sizes than the one that each row times.
for (let i = 0; i < 20_000; i++) {
  const value = i % 50 === 0 ? i * 1.7e15 : computed[i % COUNT];
  const roundingMode = ["halfEven", "floor", "halfExpand"][i % 3];
  round(value, i % 2 ? { digits: i % 5, roundingMode } : { step: 0.25 });
  Exact.multiply(prices[i % COUNT], i % 50 ? 3 : Math.PI, { digits: i % 4, roundingMode });
  Num.mod(value, i % 2 ? 7 : 0.3);
  flat.toFixed(value, i % 5);
}

// Exact

const CENTS = { digits: 2 };
const EURO = { code: "EUR", symbol: "€", digits: 2 };

// Dividing to two places at once is big.js's fastest way to round a quotient.
const BigCents = Big();
BigCents.DP = 2;

each("Exact.add, prices", prices, (a, i) => Exact.add(a, otherPrices[i]), {
  "big.js": (a, i) => new Big(a).plus(otherPrices[i]).toNumber(),
  "decimal.js": (a, i) => Decimal.add(a, otherPrices[i]).toNumber(),
  "currency.js": (a, i) => currency(a).add(otherPrices[i]).value,
});
each("Exact.multiply, to cents", prices, (a, i) => Exact.multiply(a, rates[i], CENTS), {
  "big.js": (a, i) => new Big(a).times(rates[i]).round(2).toNumber(),
  "decimal.js": (a, i) => Decimal.mul(a, rates[i]).toDecimalPlaces(2).toNumber(),
  "currency.js": (a, i) => currency(a).multiply(rates[i]).value,
});
each("Exact.divide, to cents", prices, (a, i) => Exact.divide(a, rates[i], CENTS), {
  "big.js": (a, i) => new BigCents(a).div(rates[i]).toNumber(),
  "currency.js": (a, i) => currency(a).divide(rates[i]).value,
});
each("Exact.quotient, to cents", prices, (a, i) => Exact.quotient([a, days[i]], [30], CENTS), {
  "big.js": (a, i) => new BigCents(a).times(days[i]).div(30).toNumber(),
});
each("Exact.round, to cents", computed, (x) => Exact.round(x, CENTS), {
  "big.js": (x) => new Big(x).round(2).toNumber(),
});
each("Exact.power, 30 years", rates, (rate) => Exact.power(rate, 30, { digits: 4 }), {
  "big.js": (rate) => new Big(rate).pow(30).round(4).toNumber(),
  "decimal.js": (rate) => Decimal.pow(rate, 30).toDecimalPlaces(4).toNumber(),
});
each("Exact.allocate, in three", prices, (a) => Exact.allocate(a, 3, CENTS), {
  "currency.js": (a) => currency(a).distribute(3).map((part) => part.value),
});
whole("Exact.sum, prices", () => Exact.sum(prices), {
  "big.js": () => prices.reduce((total, price) => total.plus(price), new Big(0)).toNumber(),
  "currency.js": () => prices.reduce((total, price) => total.add(price), currency(0)).value,
}, { items: COUNT });
whole("Exact.dot, quantities and prices", () => Exact.dot(quantities, prices), {
  "big.js": () =>
    prices.reduce((t, p, i) => t.plus(new Big(p).times(quantities[i])), new Big(0)).toNumber(),
}, { items: COUNT });
growth("Exact.sum, 100,000 prices", (scale) => {
  const column = many(1e5 * scale, () => pick(prices));
  return () => Exact.sum(column);
});

// Rounding. The peers are binary, and so wrong on a value such as 1.005.

each("Num.round(x, 2)", computed, (x) => Num.round(x, 2), {
  "es-toolkit": (x) => toolkit.round(x, 2),
  "lodash": (x) => lodash.round(x, 2),
});
// `Num.round` does the same without options, so it shows what checking their keys costs.
each("round(x, { digits: 2 })", computed, (x) => round(x, { digits: 2 }), {
  "es-toolkit": (x) => toolkit.round(x, 2),
  "Num.round, with no keys to check": (x) => Num.round(x, 2),
});
each("round, with a currency's record", computed, (x) => round(x, EURO), {
  "round, with no other keys": (x) => round(x, CENTS),
});
each("floor(x, { digits: 2 })", computed, (x) => floor(x, { digits: 2 }), {
  "inline": (x) => Math.floor(x * 100) / 100,
  "lodash": (x) => lodash.floor(x, 2),
});
each("round(x, { step: 0.05 })", computed, (x) => round(x, { step: 0.05 }), {
  "inline": (x) => Math.round(x * 20) / 20,
});
each("ceil(x, { step: 1 / 60 })", computed, (x) => ceil(x, { step: 1 / 60 }), {
  "inline": (x) => Math.ceil(x * 60) / 60,
});
each("./number round(x, 0.05)", computed, (x) => flat.round(x, 0.05), {
  "inline": (x) => Math.round(x * 20) / 20,
});

// Printing

each("toFixed(x, 2)", computed, (x) => flat.toFixed(x, 2), { "the engine's": (x) => x.toFixed(2) });

// Remainders. The inline forms are binary, and so off in the last digits.

const binary = { differing: ["inline"] };
const inlineMod = (x, m) => ((x % m) + m) % m;

each("Num.mod(x, TAU)", computed, (x) => Num.mod(x, Num.TAU), {
  "inline": (x) => inlineMod(x, Num.TAU),
}, binary);
each("Num.mod(x, 360)", computed, (x) => Num.mod(x, 360), {
  "inline": (x) => inlineMod(x, 360),
}, binary);
each("Num.mod, prices", prices, (x) => Num.mod(x, 0.05), {
  "inline": (x) => inlineMod(x, 0.05),
}, binary);

// Sequences

whole("Num.range by 0.1", () => Num.range(0, 100, { step: 0.1 }), {
  "d3-array": () => d3Range(0, 100, 0.1),
}, { items: 1000, differing: ["d3-array"] });
