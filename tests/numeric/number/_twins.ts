import * as N from "@plumbline/std/number";
import { assertMatch, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

const FALLBACKS = { number: NaN, boolean: false, string: "NaN" };

/** The lenient functions that have a strict twin. */
export const PAIRED = Object.keys(N)
  .filter((name) => !name.startsWith("strict") && name !== "isNumber" && name !== "isBigInt");

export const twinName = (name) => "strict" + name[0].toUpperCase() + name.slice(1);

/**
 * Tests a lenient function and its strict twin. Each of `calls` is `[...arguments, result]`, and
 * each of `refused` is a list of arguments outside the domain.
 */
export function describeTwins(name, calls, { refused = [] } = {}) {
  const [lenient, strict] = [N[name], N[twinName(name)]];
  const goodArguments = calls[0].slice(0, -1);
  const takesAnyNumber = name === "getType";
  const fallback = takesAnyNumber ? "nan" : FALLBACKS[typeof calls[0].at(-1)];

  function assertRefused(args, ErrorClass) {
    assertStrictEquals(lenient(...args), fallback);
    assertMatch(
      assertThrows(() => strict(...args), ErrorClass).message,
      RegExp(`^Cannot call ${twinName(name)} with [a-z]+ .+: expected `),
    );
  }

  describe(`${name}()`, () => {
    it("equals its twin on good arguments", () => {
      for (const call of calls) {
        assertStrictEquals(lenient(...call.slice(0, -1)), call.at(-1), String(call));
        assertStrictEquals(strict(...call.slice(0, -1)), call.at(-1), String(call));
      }
    });

    it("gives its fallback on bad arguments, where its twin throws", () => {
      goodArguments.forEach((good, i) => {
        const otherKind = typeof good === "string" ? 1 : "1";
        for (const wrong of [null, Symbol(), Object.create(null), otherKind]) {
          assertRefused(goodArguments.with(i, wrong), TypeError);
        }
        if (typeof good !== "number" || takesAnyNumber) return;
        for (const wrong of [NaN, Infinity, -Infinity]) {
          assertRefused(goodArguments.with(i, wrong), RangeError);
        }
      });
      assertRefused([], TypeError);
      for (const args of refused) assertRefused(args, RangeError);
    });
  });
}
