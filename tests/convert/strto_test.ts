import { strto } from "@plumbline/std";
import { assert, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll } from "../support/property.ts";
import { assertSame } from "../support/same.ts";

describe("strto", () => {
  it("keeps the sign of zero for floats only, and gives errval untouched", () => {
    const errval = new Proxy({}, { get: () => assert(false) });
    const parsers = [strto.safeint, strto.inexactint, strto.finitefloat, strto.float];
    assertSame(parsers.map((parse) => parse("-0", null)), [0, 0, -0, -0]);
    for (const parse of parsers) {
      assert(parse(" 1", errval) === errval);
      assertSame(parse("x", undefined), undefined);
      assertThrows(() => parse("1"), TypeError, "errval");
      assertThrows(() => parse(1, null), TypeError, "a string");
    }
  });

  it("reads an integer of any length as the engine does", () => {
    const nearSafe = fc.bigInt(-9n, 9n).map((offset) => 2n ** 53n + offset);
    forAll([fc.oneof(fc.bigInt(), nearSafe, nearSafe.map((n) => -n))], (n) => {
      const isSafe = -(2n ** 53n) < n && n < 2n ** 53n;
      assertSame(strto.inexactint(String(n), null), Number(n));
      assertSame(strto.safeint(String(n), null), isSafe ? Number(n) : null);
    });
  });

  it("refuses an integer with a plus, or with anything but digits", () => {
    for (const text of ["", "-", "+1", "1.0", "1e3", "1/", "1:", "--1", "1 "]) {
      assertSame(strto.inexactint(text, null), null, text);
    }
  });

  it("answers ten megabytes", () => assertSame(strto.safeint("9".repeat(1e7), 0), 0));
});
