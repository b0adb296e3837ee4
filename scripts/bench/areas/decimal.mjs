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
const integers = many(COUNT, () => random.int(-1e6, 1e6));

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

const withPrecision = (precision) => (value) => currency(value, { precision });
const sixPlaces = withPrecision(6);

each("Exact.add, prices", prices, (a, i) => Exact.add(a, otherPrices[i]), {
  "big.js": (a, i) => new Big(a).plus(otherPrices[i]).toNumber(),
  "decimal.js": (a, i) => Decimal.add(a, otherPrices[i]).toNumber(),
  "currency.js": (a, i) => currency(a).add(otherPrices[i]).value,
});
each("Exact.subtract, prices", prices, (a, i) => Exact.subtract(a, otherPrices[i]), {
  "big.js": (a, i) => new Big(a).minus(otherPrices[i]).toNumber(),
  "currency.js": (a, i) => currency(a).subtract(otherPrices[i]).value,
});
each("Exact.multiply, prices", prices, (a, i) => Exact.multiply(a, rates[i]), {
  "big.js": (a, i) => new Big(a).times(rates[i]).toNumber(),
  "decimal.js": (a, i) => Decimal.mul(a, rates[i]).toNumber(),
  "currency.js": (a, i) => sixPlaces(a).multiply(rates[i]).value,
});
each("Exact.multiply, to cents", prices, (a, i) => Exact.multiply(a, rates[i], { digits: 2 }), {
  "big.js": (a, i) => new Big(a).times(rates[i]).round(2).toNumber(),
  "decimal.js": (a, i) => Decimal.mul(a, rates[i]).toDecimalPlaces(2).toNumber(),
  "currency.js": (a, i) => currency(a).multiply(rates[i]).value,
});
each("Exact.divide, to cents", prices, (a, i) => Exact.divide(a, rates[i], { digits: 2 }), {
  "big.js": (a, i) => new Big(a).div(rates[i]).round(2).toNumber(),
  "decimal.js": (a, i) => Decimal.div(a, rates[i]).toDecimalPlaces(2).toNumber(),
  "currency.js": (a, i) => currency(a).divide(rates[i]).value,
});
each("Exact.multiply, 17 digits", computed, (a, i) => Exact.multiply(a, rates[i], { digits: 2 }), {
  "big.js": (a, i) => new Big(a).times(rates[i]).round(2).toNumber(),
  "decimal.js": (a, i) => Decimal.mul(a, rates[i]).toDecimalPlaces(2).toNumber(),
});
each(
  "Exact.add, 1e300 and 1e-300",
  quantities,
  (n) => Exact.add(1e300, n * 1e-300, { digits: 2 }),
  {
    "big.js": (n) => new Big(1e300).plus(n * 1e-300).round(2).toNumber(),
  },
);
each("Exact.power, 30 years", rates, (rate) => Exact.power(rate, 30, { digits: 4 }), {
  "big.js": (rate) => new Big(rate).pow(30).round(4).toNumber(),
  "decimal.js": (rate) => Decimal.pow(rate, 30).toDecimalPlaces(4).toNumber(),
});
each("Exact.product, of three", prices, (a, i) => Exact.product([a, quantities[i], rates[i]]), {
  "big.js": (a, i) => new Big(a).times(quantities[i]).times(rates[i]).toNumber(),
});
each("Exact.allocate, in three", prices, (a) => Exact.allocate(a, 3, { digits: 2 }), {
  "currency.js": (a) => currency(a).distribute(3).map((part) => part.value),
});
each("Exact.allocate, by weights", prices, (a) => Exact.allocate(a, [5, 3, 2], { digits: 2 }), {
  "currency.js, unbalanced": (a) => [0.5, 0.3, 0.2].map((w) => currency(a).multiply(w).value),
}, { differing: ["currency.js, unbalanced"] });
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

// Rounding

each("Num.round(x, 2)", computed, (x) => Num.round(x, 2), {
  "es-toolkit": (x) => toolkit.round(x, 2),
  "lodash": (x) => lodash.round(x, 2),
});
each("round(x, { digits: 2 })", computed, (x) => round(x, { digits: 2 }), {
  "es-toolkit": (x) => toolkit.round(x, 2),
});
each("round(x), to an integer", computed, (x) => round(x), { "Math.round": (x) => Math.round(x) });
each("round, halfEven", computed, (x) => round(x, { digits: 2, roundingMode: "halfEven" }), {
  "es-toolkit": (x) => toolkit.round(x, 2),
});
each("floor(x, { digits: 2 })", computed, (x) => floor(x, { digits: 2 }), {
  "inline": (x) => Math.floor(x * 100) / 100,
  "lodash": (x) => lodash.floor(x, 2),
});
each("floor(x, { digits: 2 }), prices", prices, (x) => floor(x, { digits: 2 }), {
  "lodash": (x) => lodash.floor(x, 2),
});
each("ceil(x, { step: 1 / 60 })", computed, (x) => ceil(x, { step: 1 / 60 }), {
  "inline": (x) => Math.ceil(x * 60) / 60,
});
each("round, two steps in turn", computed, (x, i) => round(x, { step: i % 2 ? 0.05 : 1 / 60 }), {
  "inline": (x, i) => i % 2 ? Math.round(x * 20) / 20 : Math.round(x * 60) / 60,
});
each("round, a step of 16 digits", computed, (x) => round(x, { step: Math.PI }), {
  "decimal.js": (x) => new Decimal(x).toNearest(Math.PI).toNumber(),
});
for (const name of ["round", "floor", "ceil"]) {
  const [ours, plain] = [flat[name], Math[name]];
  each(`./number ${name}(x, 0.05)`, computed, (x) => ours(x, 0.05), {
    "inline": (x) => plain(x * 20) / 20,
  });
}
each("Num.floor", computed, (x) => Num.floor(x), { "Math.floor": (x) => Math.floor(x) });
each("Num.ceil", computed, (x) => Num.ceil(x), { "Math.ceil": (x) => Math.ceil(x) });
each("Num.trunc", computed, (x) => Num.trunc(x), { "Math.trunc": (x) => Math.trunc(x) });

// Printing

each("toFixed(x, 2)", computed, (x) => flat.toFixed(x, 2), { "the engine's": (x) => x.toFixed(2) });
each("toFixed(x, 2), prices", prices, (x) => flat.toFixed(x, 2), {
  "the engine's": (x) => x.toFixed(2),
});
each("toPrecision(x, 5)", computed, (x) => flat.toPrecision(x, 5), {
  "the engine's": (x) => x.toPrecision(5),
});
each("toExponential(x, 3)", computed, (x) => flat.toExponential(x, 3), {
  "the engine's": (x) => x.toExponential(3),
});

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
each("Num.mod, integers", integers, (n) => Num.mod(n, 7), { "inline": (n) => inlineMod(n, 7) });
each("Num.wrap(x, -180, 180)", computed, (x) => Num.wrap(x, -180, 180), {
  "inline": (x) => inlineMod(x + 180, 360) - 180,
}, binary);
each("./number modulo", computed, (x) => flat.modulo(x, 360), {
  "inline": (x) => inlineMod(x, 360),
}, binary);

// Sequences

const perItem = { items: 1000 };

whole("Num.range(0, 1000)", () => Num.range(0, 1000), {
  "es-toolkit": () => toolkit.range(0, 1000),
}, perItem);
each("Num.range, up to 20 items", quantities, (n) => Num.range(0, n), {
  "es-toolkit": (n) => toolkit.range(0, n),
});
whole("Num.range by 0.1", () => Num.range(0, 100, { step: 0.1 }), {
  "d3-array": () => d3Range(0, 100, 0.1),
}, { ...perItem, differing: ["d3-array"] });
whole("Num.range by 1 / 60", () => Num.range(0, 1000 / 60, { step: 1 / 60 }), {
  "d3-array": () => d3Range(0, 1000 / 60, 1 / 60),
}, { ...perItem, differing: ["d3-array"] });
whole("Num.range by TAU / 1000", () => Num.range(0, Num.TAU, { step: Num.TAU / 1000 }), {
  "d3-array": () => d3Range(0, Num.TAU, Num.TAU / 1000),
}, perItem);
whole("Num.linspace", () => Num.linspace(0, 1, 1000), {
  "a loop": () => {
    const items = new Array(1000);
    for (let i = 0; i < 1000; i++) items[i] = i / 999;
    return items;
  },
}, perItem);
whole(
  "Num.sequence",
  () => Num.sequence(1000),
  { "es-toolkit": () => toolkit.range(1000) },
  perItem,
);
whole("Num.times", () => Num.times(1000, (i) => 2 * i), {
  "lodash": () => lodash.times(1000, (i) => 2 * i),
}, perItem);
