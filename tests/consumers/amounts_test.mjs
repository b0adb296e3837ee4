import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { attempt, pack, projectWith, RUNTIMES } from "./_project.mjs";

const project = projectWith(pack());

function answersOf(runtime, machineLocale) {
  const { status, stdout, stderr } = attempt([...runtime, "amounts.mjs"], project, {
    LC_ALL: machineLocale,
  });
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

describe("parseNumber()", () => {
  const reference = answersOf(RUNTIMES.node, "en_US.UTF-8");

  it("has every real locale under Node", () => {
    assert.deepEqual(Object.keys(reference).filter((locale) => reference[locale].isMissing), [
      "qaa",
    ]);
    assert.equal(reference.is.readings["1.234"], 1234);
    assert.equal(reference.none.readings["ZWG 1,234.50"], 1234.5);
  });

  for (const [name, runtime] of Object.entries(RUNTIMES)) {
    it(`gives the same answers under ${name} on a German machine, or lacks the locale`, () => {
      for (
        const [locale, { isMissing, readings }] of Object.entries(answersOf(runtime, "de_DE.UTF-8"))
      ) {
        const expected = reference[isMissing ? "qaa" : locale].readings;
        assert.deepEqual({ locale, readings }, { locale, readings: expected });
        for (const [text, reading] of Object.entries(readings)) {
          const withLocale = reference[locale].readings[text];
          if (typeof reading === "number" && typeof withLocale === "number") {
            assert.equal(reading, withLocale, `${text} in ${locale}`);
          }
        }
      }
    });
  }
});
