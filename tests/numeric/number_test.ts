import { assertEquals, assertMatch, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal, MODES } from "../support/oracle.ts";
import { anyBits, finite, forAll, shortDecimal } from "../support/property.ts";
import * as N from "@plumbline/std/number";

// For each function: good calls as [...arguments, result], then calls outside its domain.
const FAMILY = {
  getType: [[[1, "integer"], [1.5, "float"], [1n, "bigint"], [-Infinity, "infinite"], [
    NaN,
    "nan",
  ]]],
  precision: [[[1.25, 2], [1e-7, 7], [1e21, 0], [0, 0]]],
  ceil: [[[10.2, 1, 11], [10.2, 11], [1.11, 0.01, 1.11]], [[10.5, 0], [1, -1]]],
  floor: [[[4.35, 0.01, 4.35], [-0.5, -1]], [[1, 0]]],
  round: [[[1.13, 0.05, 1.15], [-2.5, -2]], [[1, 0]]],
  toFixed: [[[1.005, 2, "1.01"], [-0.001, 2, "0.00"], [1e21, 0, "1" + "0".repeat(21)]], [[1, -1], [
    1,
    101,
  ], [1, 0.5]]],
  toFinancial: [[[19.9945, "19.99"], [-1.005, "-1.01"]]],
  toExponential: [[[1005, 2, "1.01e+3"], [-0, 1, "0.0e+0"]], [[1, -1]]],
  toPrecision: [[[1.005, 3, "1.01"], [999.5, 3, "1.00e+3"]], [[1, 0]]],
  clamp: [[[150, 0, 100, 100], [-1, 0, 0, 0]], [[1, 2, 1]]],
  fraction: [[[19.99, 0.99], [-1.25, -0.25], [1e-7, 1e-7], [0.05, 0.05], [-5, 0]]],
  lerp: [[[10, 20, 0.25, 12.5]]],
  modulo: [[[7, -5, -3], [-7, 5, 3], [0.3, -0.1, 0]], [[1, 0]]],
  wrap: [[[370, 0, 360, 10], [1.3, 0, 1, 0.3]], [[1, 2, 2]]],
  equals: [[[1.1, 1, 0.1, true], [1, 1, true], [0.1 + 0.2, 0.3, false], [
    0.1 + 0.2,
    0.3,
    1e-9,
    true,
  ]], [[1, 1, -1]]],
  unequals: [[[1.1, 1, 0.1, false], [1, 2, true]], [[1, 2, -1]]],
  isGreater: [[[2, 1, true], [1, 1, false]]],
  isGreaterOrEqual: [[[1, 1, true], [0, 1, false]]],
  isLess: [[[0, 1, true], [1, 1, false]]],
  isLessOrEqual: [[[1, 1, true], [2, 1, false]]],
  isMaximum: [[[1, 1, true], [2, 1, false]]],
  isMinimum: [[[1, 1, true], [0, 1, false]]],
  isMaximumInteger: [[[1, 1, true], [0.5, 1, false], [2, 1, false]]],
  isMinimumInteger: [[[1, 1, true], [1.5, 1, false], [0, 1, false]]],
  isEven: [[[-4, true], [3, false], [2.5, false]]],
  isOdd: [[[-3, true], [4, false], [1.5, false]]],
  isPrime: [[[97, true], [91, false], [2.5, false]]],
  isMultipleOf: [[[0.3, 0.1, true], [-10, 5, true], [0.35, 0.1, false], [-1e-20, 3, false]], [[
    1,
    0,
  ]]],
  isPowerOf: [[
    [243, 3, true],
    [1, 7, true],
    [1e23, 10, true],
    [2 ** 60, 2, true],
    [0.001, 0.1, true],
    [-8, -2, true],
    [8, -2, false],
    [0.5, 2, false],
    [3 ** 33 + 1, 3, false],
    [0, 0, true],
    [2, 1, false],
    [-1, -1, true],
  ]],
  isBetween: [[[42, 10, 50, true, true], [10, 10, 50, true], [10, 10, 50, false, false], [
    51,
    10,
    50,
    false,
  ]], [[1, 2, 1]]],
  isIntegerBetween: [[[5, 3, 10, true, true], [5.5, 3, 10, false]], [[1, 2, 1]]],
  isIn: [[[2, [1, 2], true], [3, [1, 2], false]]],
  hasNumber: [[[12345, 34, true], [1e21, 21, false], [-0.125, 25, true]]],
  isInteger: [[[3, true], [3.5, false]]],
  isFloat: [[[0.5, true], [1337, false]]],
  isPositive: [[[0.5, true], [0, false]]],
  isNegative: [[[-0.5, true], [-0, false]]],
  isNonNegative: [[[0, true], [-0.5, false]]],
  isNonPositive: [[[0, true], [0.5, false]]],
  isNonZero: [[[0.5, true], [-0, false]]],
  isPositiveInteger: [[[1, true], [0, false], [0.5, false]]],
  isNegativeInteger: [[[-1, true], [0, false], [-0.5, false]]],
  isNonNegativeInteger: [[[0, true], [-1, false], [0.5, false]]],
  isNonPositiveInteger: [[[0, true], [1, false], [-0.5, false]]],
  isNonZeroInteger: [[[-1, true], [0, false], [0.5, false]]],
  isBinary: [[["0b101", true], ["-0B1", true], ["0b2", false], ["101", false]]],
  isOctal: [[["0o17", true], ["0o8", false], ["0o", false]]],
  isHexadecimal: [[["0x1F", true], ["+0Xff", true], ["0xg", false], ["0x1\n", false]]],
  isDecimal: [[["12.5", true], ["-3", true], ["0x1", false], ["", false], [" 1", false]]],
};

const twinName = (name) => "strict" + name[0].toUpperCase() + name.slice(1);

describe("the lenient/strict family", () => {
  it("is all in the table", () => {
    const names = Object.keys(FAMILY).flatMap((name) => [name, twinName(name)]);
    assertEquals(Object.keys(N).sort(), [...names, "isNumber", "isBigInt"].sort());
  });

  for (const [name, [good, outside = []]] of Object.entries(FAMILY)) {
    it(`${name}() equals its twin on good arguments, and only the twin throws on bad ones`, () => {
      const strict = N[twinName(name)];
      for (const call of good) {
        assertStrictEquals(N[name](...call.slice(0, -1)), call.at(-1), String(call));
        assertStrictEquals(strict(...call.slice(0, -1)), call.at(-1), String(call));
      }
      const args = good[0].slice(0, -1);
      const fallback = name === "getType"
        ? "nan"
        : { number: NaN, boolean: false, string: "NaN" }[typeof good[0].at(-1)];
      const refused = (args, ErrorClass) => {
        assertStrictEquals(N[name](...args), fallback);
        assertMatch(
          assertThrows(() => strict(...args), ErrorClass).message,
          RegExp(`^Cannot call ${twinName(name)} with [a-z]+ .+: expected `),
        );
      };
      args.forEach((arg, i) => {
        for (
          const wrong of [null, Symbol(), Object.create(null), typeof arg === "string" ? 1 : "1"]
        ) refused(args.with(i, wrong), TypeError);
        if (typeof arg !== "number" || name === "getType") return;
        for (const wrong of [NaN, Infinity, -Infinity]) refused(args.with(i, wrong), RangeError);
      });
      refused([], TypeError);
      for (const args of outside) refused(args, RangeError);
    });
  }

  it("names the parameter", () => {
    assertThrows(
      () => N.strictCeil(10.5, 0),
      RangeError,
      "Cannot call strictCeil with step 0: expected a finite number above 0",
    );
  });

  it("writes text as decimal.js does", () => {
    const unsigned = (text) => text.replace(/^-(?=[0.]+$)/, "");
    forAll([fc.oneof(anyBits, shortDecimal, finite), fc.oneof(fc.nat(8), fc.nat(99))], (x, n) => {
      const decimal = new Decimal(x);
      assertEquals(N.toFixed(x, n), unsigned(decimal.toFixed(n, MODES.halfExpand)));
      assertEquals(N.toExponential(x, n), decimal.toExponential(n, MODES.halfExpand));
      assertEquals(N.toPrecision(x, n + 1), decimal.toPrecision(n + 1, MODES.halfExpand));
      assertEquals([N.precision(x), N.fraction(x)], [
        decimal.decimalPlaces(),
        decimal.mod(1).toNumber() + 0,
      ]);
    }, 3000);
  });
});

describe("register-globals", () => {
  it("adds every function out of sight, replaces nothing, and is harmless twice", async () => {
    const native = Number.isInteger;
    await import("@plumbline/std/register-globals");
    const { Strict } = Number;
    await import("../../numeric/number/register_globals.ts?again");
    for (const name of Object.keys(FAMILY)) {
      assertStrictEquals(Number[name], name === "isInteger" ? native : N[name]);
      assertStrictEquals(Strict[name], N[twinName(name)]);
    }
    assertStrictEquals(Number.Strict, Strict);
    assertEquals([Object.keys(Number), Object.keys(Strict), Number.isBigInt(1n)], [[], [], true]);
  });
});
