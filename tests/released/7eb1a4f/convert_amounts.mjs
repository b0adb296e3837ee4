import assert from "node:assert/strict";
import { parseNumber } from "@plumbline/std";

function read(text, locale) {
  const result = parseNumber(text, { locale });
  return result.ok ? result.value : result.code;
}

assert.deepEqual(parseNumber("(1,200.50)"), { ok: true, value: -1200.5 });
assert.deepEqual(Object.keys(parseNumber("x")).sort(), ["code", "message", "ok"]);
assert.equal(read("12,34,567.8"), 1234567.8);
assert.equal(read("7%"), 0.07);
assert.equal(read("１２．５"), 12.5);
assert.equal(read("1.234"), 1.234);
assert.equal(read("USD 5.50-"), -5.5);
assert.equal(read("1,234", "de"), 1.234);
assert.equal(read("1.234,50 €", "de"), 1234.5);
assert.equal(read(" "), "empty");
assert.equal(read("1,234"), "ambiguous");
assert.equal(read("1.234 €"), "ambiguous");
assert.equal(read("1e999"), "range");
for (const text of ["5K", "50¢", "-", "about 5"]) assert.equal(read(text), "invalid");
assert.equal(read("1.5", "de"), "invalid");
assert.throws(() => read("1", "not a tag"), RangeError);

for (const locale of ["en-US", "de-DE", "fr-FR", "de-CH", "en-IN"]) {
  const format = new Intl.NumberFormat(locale, { style: "currency", currency: "EUR" });
  assert.equal(read(format.format(-1234567.89), locale), -1234567.89);
}

// A user's preferences, of which only the locale matters here.
const preferences = { locale: "de", currency: "EUR", timeZone: "Europe/Berlin", theme: "dark" };
assert.deepEqual(parseNumber("2,5", preferences), { ok: true, value: 2.5 });
const resolved = new Intl.NumberFormat("de").resolvedOptions();
assert.deepEqual(parseNumber("2,5", resolved), { ok: true, value: 2.5 });

assert.deepEqual(["1.5", "2.5"].map(parseNumber).map(({ value }) => value), [1.5, 2.5]);
