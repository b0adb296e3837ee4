import { I16, I32, I64, I8, toBigInt, U16, U32, U64, U8 } from "@plumbline/std";
import { assert, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal } from "../../support/oracle.ts";
import { finite, forAll, shortDecimal } from "../../support/property.ts";
import { assertSame } from "../../support/same.ts";
import { itWithVectors } from "../../support/vectors.ts";

const TYPES = { U8, U16, U32, U64, I8, I16, I32, I64 };
const ODD_OPERANDS = [
  NaN,
  Infinity,
  -Infinity,
  -0,
  0.5,
  -0.5,
  1.5,
  -300.7,
  2 ** 53,
  -1e300,
  5e-324,
  0,
  7,
];

/** Every operation on bigints and strings of bits, with no limit until the last step. */
function modelOf(name) {
  const bits = Number(name.slice(1));
  const min = name[0] === "I" ? -(2n ** BigInt(bits - 1)) : 0n;
  const max = min + 2n ** BigInt(bits) - 1n;
  const clamp = (x) => x < min ? min : x > max ? max : x;
  const fit = (x) => clamp(x) === x ? x : null;
  const wrap = (x) => (min ? BigInt.asIntN : BigInt.asUintN)(bits, x);
  const text = (x) => BigInt.asUintN(bits, x).toString(2).padStart(bits, "0");
  const count = (x) => x < 0n ? 0n : x > bits ? BigInt(bits) : x;
  const rotl = (x, by) => {
    const at = Number((by % BigInt(bits) + BigInt(bits)) % BigInt(bits));
    return wrap(BigInt("0b" + text(x).slice(at) + text(x).slice(0, at)));
  };
  const power = (a, b) => {
    const small = (b < 0n ? -b : b) > 200n ? 200n + (b & 1n) : b < 0n ? -b : b;
    return b >= 0n ? a ** small : a === 0n ? max + 1n : 1n / a ** small;
  };
  const operations = {
    add: (a, b) => clamp(a + b),
    sub: (a, b) => clamp(a - b),
    mul: (a, b) => clamp(a * b),
    div: (a, b) => b ? clamp(a / b) : a > 0n ? max : a < 0n ? min : 0n,
    mod: (a, b) => b ? a % b : 0n,
    pow: (a, b) => clamp(power(a, b)),
    neg: (a) => clamp(-a),
    abs: (a) => clamp(a < 0n ? -a : a),
    min: (a, b) => a < b ? a : b,
    max: (a, b) => a > b ? a : b,
    checkedAdd: (a, b) => fit(a + b),
    checkedSub: (a, b) => fit(a - b),
    checkedMul: (a, b) => fit(a * b),
    checkedDiv: (a, b) => b ? fit(a / b) : null,
    checkedPow: (a, b) => fit(power(a, b)),
    shl: (a, b) => wrap(a << count(b)),
    shr: (a, b) => a >> count(b),
    wrappingAdd: (a, b) => wrap(a + b),
    wrappingSub: (a, b) => wrap(a - b),
    wrappingMul: (a, b) => wrap(a * b),
    and: (a, b) => a & b,
    or: (a, b) => a | b,
    xor: (a, b) => a ^ b,
    not: (a) => wrap(~a),
    rotl,
    rotr: (a, b) => rotl(a, -b),
    clz: (a) => BigInt(/^0*/.exec(text(a))[0].length),
    ctz: (a) => BigInt(bits - 1 - text(a).lastIndexOf("1")),
    popcount: (a) => BigInt(text(a).split("1").length - 1),
  };
  return { bits, min, max, clamp, wrap, operations, native: bits === 64 ? BigInt : Number };
}

for (const [name, type] of Object.entries(TYPES)) {
  const { bits, min, max, clamp, wrap, operations, native } = modelOf(name);
  const agree = (a, b) => {
    for (const operation in operations) {
      const expected = operations[operation](a, b);
      const actual = type[operation](native(a), native(b));
      if (Object.is(actual, expected === null ? null : native(expected))) continue;
      throw new Error(`${name}.${operation}(${a}, ${b}) is ${actual}, not ${expected}`);
    }
  };
  const value = fc.oneof(fc.bigInt(min, max), fc.bigInt(min ? -70n : 0n, 70n));

  describe(name, () => {
    it(`agrees with a BigInt model ${bits === 8 ? "on every pair" : "on generated pairs"}`, () => {
      assertSame([type.MIN, type.MAX, type.BITS], [native(min), native(max), bits]);
      if (bits > 8) return forAll([value, value], agree, 3000);
      for (let a = min; a <= max; a++) for (let b = min; b <= max; b++) agree(a, b);
    });

    it("pow() is exact for every small base", () => {
      for (let base = 2n; base < 100n; base++) {
        for (let exponent = 0n; exponent <= 65n; exponent++) {
          assertSame(type.pow(native(base), native(exponent)), native(clamp(base ** exponent)));
        }
      }
    });

    it("converts and wraps any number", () => {
      forAll([fc.oneof(finite, shortDecimal), finite], (x, y) => {
        const whole = BigInt(Math.trunc(x));
        const fits = Number.isInteger(x) && clamp(whole) === whole;
        assertStrictEquals(type.from(x), native(clamp(whole)));
        assertStrictEquals(type.wrap(x), native(wrap(whole)));
        const printsAsStored = new Decimal(x).equals(String(whole));
        assertStrictEquals(type.tryFrom(x), fits && printsAsStored ? native(whole) : null);
        assertSame(type.is(x), fits && bits < 64);
        const other = BigInt(Math.trunc(y));
        assertStrictEquals(
          type.wrappingMul(native(whole), native(other)),
          native(wrap(whole * other)),
        );
        assertStrictEquals(
          type.wrappingAdd(native(whole), native(other)),
          native(wrap(whole + other)),
        );
      });
      assertSame([NaN, Infinity, -Infinity].map(type.from), [0n, max, min].map(native));
      assertSame(["1", null, NaN].map(type.tryFrom), [null, null, null]);
    });

    it("clamp() and ter() choose among their operands", () => {
      const n = native;
      assertSame([1, 5, 9].map((x) => type.clamp(n(x), n(3), n(7))), [3, 5, 7].map(n));
      assertSame([1, 2, 3].map((x) => type.ter(n(x), n(2), n(10), n(20))), [10, 10, 20].map(n));
    });

    it("gives no result outside the type, for any operands", () => {
      const operands = bits < 64
        ? ODD_OPERANDS
        : [0n, -1n, 3n, 2n ** 64n, -(10n ** 40n), 2n ** 200n + 1n];
      for (const [member, operation] of Object.entries(type)) {
        if (typeof operation !== "function" || member === "is") continue;
        for (const a of operands) {
          for (const b of operands) {
            const result = operation(a, b, b, a);
            if (result === null && /checked|try/.test(member)) continue;
            assert(type.is(result) && !Object.is(result, -0), `${member}(${a}, ${b}) is ${result}`);
          }
        }
      }
    });

    it("throws for an operand of the wrong kind", () => {
      for (
        const member of [
          ...Object.keys(operations),
          "from",
          "wrap",
          "clamp",
          "ter",
          "getRandomFromRange",
        ]
      ) {
        const one = native(1);
        assertThrows(() => type[member]("1", one, one, one), TypeError, "", member);
      }
    });
  });
}

describe("fixed-width integers", () => {
  it("refuse an id that JSON has rounded, as toBigInt() does", () => {
    const ids = JSON.parse("[1234567890123456789, 9007199254740991, 1e18, 1152921504606846976]");
    for (const read of [U64.tryFrom, I64.tryFrom, toBigInt]) {
      assertSame(ids.map(read), [null, 2n ** 53n - 1n, 10n ** 18n, null]);
    }
    assertSame([I64.tryFrom(-ids[0]), U64.tryFrom(true)], [null, null]);
  });

  it("clamp NaN into the bounds", () => {
    for (const type of [U8, U16, U32, I8, I16, I32]) assertSame(type.clamp(NaN, 1, 3), 1);
    assertSame([I8.clamp(NaN, -3, -1), I32.clamp(NaN, -1, 1)], [-1, 0]);
  });

  it("compute on the operands as given", () => {
    assertSame([U8.add(250, 10), U32.sub(5, 10), U8.add(250, -10), U8.add(-5, 1)], [
      255,
      0,
      240,
      0,
    ]);
    assertSame([U8.mul(100, 1.5), U8.add(NaN, 1), U8.div(7, 0), U32.div(4e9, 1)], [
      150,
      0,
      255,
      4e9,
    ]);
    assertSame([I8.div(-128, -1), I8.abs(-128), U8.shl(200, 1), U32.shl(1, 32)], [
      127,
      127,
      144,
      0,
    ]);
    assertSame([U8.checkedAdd(250, 10), U8.checkedAdd(255, 0.5), U8.checkedAdd(NaN, 1)], [
      null,
      255,
      null,
    ]);
    assertSame([U32.wrappingMul(4294967295, 4294967295), U8.wrappingMul(200, 1.5)], [1, 44]);
    assertSame([U64.pow(3n, 10n ** 18n), U64.shl(1n, 63), U64.tryFrom(2n ** 64n)], [
      U64.MAX,
      2n ** 63n,
      null,
    ]);
  });

  it("truncate a product that a decimal fraction leaves just short of a whole number", () => {
    assertSame([U32.mul(19.99, 100), U32.checkedMul(19.99, 100)], [1998, 1998]);
  });

  it("wrap an operand with a fraction as it is given", () => {
    assertSame([U8.wrappingAdd(255.5, 0.5), U8.wrappingSub(3, 0.5), I8.wrappingSub(-0.5, 0.5)], [
      0,
      2,
      -1,
    ]);
    assertSame([U8.wrappingMul(1.5, 200), U32.wrappingSub(1, 2 ** 60)], [44, 1]);
  });

  it("clamp a shift count to the width and drop its fraction", () => {
    const counts = [-1, NaN, 1.9, 31.5, 32, 33, Infinity];
    assertSame(counts.map((n) => U32.shl(1, n)), [1, 1, 2, 2 ** 31, 0, 0, 0]);
    assertSame(counts.map((n) => U32.shr(2 ** 31, n) / 2 ** 30), [2, 2, 1, 2 ** -30, 0, 0, 0]);
    assertSame(counts.map((n) => I32.shr(-4, n)), [-4, -4, -2, -1, -1, -1, -1]);
    assertSame([-1, NaN, 1.9, 64, Infinity].map((n) => U64.shl(1n, n)), [1n, 1n, 2n, 0n, 0n]);
  });

  it("count bits across both words of a 64-bit value", () => {
    for (let bit = 0n; bit < 64n; bit++) {
      const value = 1n << bit;
      assertSame([U64.clz(value), U64.ctz(value), U64.popcount(value - 1n)], [
        63n - bit,
        bit,
        bit,
      ]);
    }
  });

  it("check the kind of a dividend also when the divisor is 0", () => {
    for (const divide of [U64.div, U64.mod, U64.checkedDiv]) {
      assertThrows(() => divide(1, 0n), TypeError, "a bigint");
    }
  });

  itWithVectors("pass WebAssembly's integer tests", "wasm_int.tsv", 1298, (op, a, b, expected) => {
    const [, width, operation, sign] = /^i(\d+)(?:x\d+)?\.(.+?)(?:_([su]))?$/.exec(op);
    const type = TYPES[(sign === "s" ? "I" : "U") + width];
    const native = width === "64" ? BigInt : Number;
    const member = {
      add: "wrappingAdd",
      sub: "wrappingSub",
      mul: "wrappingMul",
      add_sat: "add",
      sub_sat: "sub",
      div: "checkedDiv",
      rem: "mod",
      popcnt: "popcount",
      trunc_sat_f64: "from",
    }[operation] ?? operation;
    const second = /^sh/.test(member) ? BigInt.asUintN(Math.log2(width), BigInt(b)) : b;
    const trapped = member === "mod" ? native(0) : null;
    assertStrictEquals(
      type[member](member === "from" ? Number(a) : native(a), native(second)),
      expected === "trap" ? trapped : native(expected),
      `${op} ${a} ${b}`,
    );
  });
});
