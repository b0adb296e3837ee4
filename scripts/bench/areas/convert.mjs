import { NumberParser } from "@internationalized/number";
import bytes from "bytes";
import ms from "ms";
import * as lib from "../../../npm/esm/mod.js";
import { each, growth, whole } from "../_harness.mjs";
import { fresh, many, pick, random } from "../_inputs.mjs";

const { parseColumn, parseNumber, strto, toBigInt, toBoolean, toNumber } = lib;
const { formatBytes, formatDuration, toBytes, toMilliseconds } = lib;

// A real program has shown the engine more than the one kind of text that each row times.
for (let i = 0; i < 20_000; i++) {
  toNumber([i, " 1e3", "x", true][i % 4]);
  const text = ["(1,200.50)", "7%", "Rs.500/-", "１２．５", "12 kg", "1 234,5 zł"][i % 6];
  parseNumber(text, { locale: [undefined, "en", "fr", "de-CH", "pl"][i % 5] });
}

const texts = (make) => many(1000, () => fresh(make()));
const price = () => random.int(1, 1e7) / 100;
const prices = texts(() => (random.int(1, 1e6) / 100).toFixed(2));
const integers = texts(() => String(random.int(-1e6, 1e6)));
const longIntegers = texts(() => `${random.int(1, 1e9)}${random.int(1e9, 1e10)}`);
const words = texts(() => pick(["true", "false", "Yes", "no", "ON", "off", "1", "0"]));
const durations = texts(() => random.int(1, 400) / 4 + pick(["ms", "s", "m", "h", " days"]));
const sizes = texts(() => random.int(1, 4000) / 4 + pick(["KiB", "MiB", " GiB"]));
const sizesForPeer = sizes.map((size) => fresh(size.replace("i", "")));

const WORDS = {
  true: true,
  yes: true,
  on: true,
  1: true,
  false: false,
  no: false,
  off: false,
  0: false,
};

each("toNumber, short text", prices, (text) => toNumber(text), {
  "Number()": (text) => Number(text),
});
each("toBigInt", longIntegers, (text) => toBigInt(text), { "BigInt()": (text) => BigInt(text) });
each("toBoolean", words, (text) => toBoolean(text), {
  "a table": (text) => WORDS[text.toLowerCase()],
});
each("strto.safeint", integers, (text) => strto.safeint(text, 0), {
  "Number()": (text) => Number(text),
});
each("toMilliseconds", durations, (text) => toMilliseconds(text), { ms: (text) => ms(text) });
each("toBytes", sizes, (text) => toBytes(text), { bytes: (_, i) => bytes.parse(sizesForPeer[i]) });

// The peers print only the largest unit, and bytes calls a KiB a KB.
const counts = many(1000, () => Math.floor(10 ** random.uniform(0, 9)));
each("formatDuration", counts, (n) => formatDuration(n, { parts: 1 }), { ms: (n) => ms(n) }, {
  differing: ["ms"],
});
each("formatBytes", counts, (n) => formatBytes(n), { bytes: (n) => bytes.format(n) }, {
  differing: ["bytes"],
});

const EUROS = { style: "currency", currency: "EUR" };
const GERMAN = { locale: "de" };

/** Amounts as `Intl` prints them, and the peer that reads them back. */
function printed(locale, style) {
  const format = new Intl.NumberFormat(locale, style);
  const parser = new NumberParser(locale, style);
  const peer = { "@internationalized/number": (text) => parser.parse(text) };
  return [texts(() => format.format(price())), peer];
}

const [euros, eurosPeer] = printed("de", EUROS);
const [dollars, dollarsPeer] = printed("en", { style: "currency", currency: "USD" });

each("parseNumber, German euros", euros, (text) => parseNumber(text, GERMAN).value, eurosPeer);
each("parseNumber, dollars, no locale", dollars, (text) => parseNumber(text).value, dollarsPeer);
whole("parseColumn, German euros, no locale", () => parseColumn(euros).values, {
  "@internationalized/number": () => euros.map(eurosPeer["@internationalized/number"]),
}, { items: euros.length });
for (const [kind, cells] of Object.entries({ "German euros": euros, "plain prices": prices })) {
  const million = many(1e6, () => pick(cells));
  whole(`parseColumn, a million ${kind}`, () => parseColumn(million).values, {
    "parseNumber on each": () => million.map((text) => parseNumber(text).value),
  }, { items: million.length });
}

growth("toNumber, 1 MB", (scale) => {
  const text = fresh("0." + "3".repeat(1e6 * scale));
  return () => toNumber(text);
});
growth("parseNumber, 100 kB", (scale) => {
  const text = fresh("1" + ",234".repeat(25e3 * scale));
  return () => parseNumber(text);
});
growth("parseColumn, 20,000 cells", (scale) => {
  const cells = many(2e4 * scale, () => pick(euros));
  return () => parseColumn(cells);
});
