import { F64, Num, Random } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal } from "../support/oracle.ts";
import { anyBits, finite, forAll, neighbour, shortDecimal } from "../support/property.ts";
import * as Flat from "@plumbline/std/num";

const SAMPLES = [-Infinity, -3, -2, -0.5, -0, 0, 0.5, 1, 2, 3, 2 ** 53, Infinity, NaN];
const FINITE = SAMPLES.slice(1, -2);
const MEMBERS = {
  Positive: [0.5, 1, 2, 3, 2 ** 53, Infinity],
  Negative: [-Infinity, -3, -2, -0.5],
  NonNegative: [-0, 0, 0.5, 1, 2, 3, 2 ** 53, Infinity],
  NonPositive: [-Infinity, -3, -2, -0.5, -0, 0],
  NonZero: [-Infinity, -3, -2, -0.5, 0.5, 1, 2, 3, 2 ** 53, Infinity],
  Zero: [-0, 0],
  Finite: FINITE,
  Int: [-3, -2, -0, 0, 1, 2, 3, 2 ** 53],
  SafeInt: [-3, -2, -0, 0, 1, 2, 3],
  Float: [-0.5, 0.5],
  Natural: [1, 2, 3, 2 ** 53],
  Whole: [-0, 0, 1, 2, 3, 2 ** 53],
  Even: [-2, -0, 0, 2, 2 ** 53],
  Odd: [-3, 1, 3],
  Prime: [2, 3],
  Percentage: [-0, 0, 0.5, 1],
  Degrees: FINITE,
  Radians: FINITE,
};

describe("Num", () => {
  it("has the same members as ./num", () => assertEquals(Object.keys(Num), Object.keys(Flat)));

  for (const [name, members] of Object.entries(MEMBERS)) {
    it(`${name} holds just its members`, () => {
      const { is, from, tryFrom } = Num[name];
      assertEquals([...SAMPLES, "2", null].filter((value) => is(value)), members);
      for (const value of SAMPLES) {
        assertStrictEquals(tryFrom(value), members.includes(value) ? value : null);
        if (members.includes(value)) assertStrictEquals(from(value), value);
        else assertThrows(() => from(value), RangeError, `${value}: expected`);
      }
      assertThrows(() => from("2"), TypeError);
    });
  }

  it("InRange includes its bounds", () => {
    assertEquals([0, 1, 10, 11, NaN, "5"].map((x) => Num.InRange.tryFrom(x, 1, 10)), [
      null,
      1,
      10,
      null,
      null,
      null,
    ]);
    assertEquals([-5, 5, 50].map((x) => Num.InRange.clamp(x, 1, 10)), [1, 5, 10]);
    assertThrows(() => Num.InRange.clamp(NaN, 1, 10), RangeError, "from 1 to 10");
    assertThrows(() => Num.clamp(5, 10, 1), RangeError);
  });

  it("has the engine's constants", () => {
    assertEquals([Num.PI, Num.E, Num.TAU, Num.GOLDEN_RATIO], [
      Math.PI,
      Math.E,
      2 * Math.PI,
      (1 + Math.sqrt(5)) / 2,
    ]);
  });

  it("agrees with Math on good arguments", () => {
    forAll([fc.double({ min: 1e-9, max: 1, noNaN: true }), shortDecimal], (unit, x) => {
      for (const name of ["sqrt", "log", "log10", "log2", "asin", "acos"]) {
        assertEquals(Num[name](unit), Math[name](unit));
      }
      for (
        const name of ["abs", "sign", "cbrt", "floor", "ceil", "trunc", "sin", "cos", "tan", "atan"]
      ) {
        assertEquals(Num[name](x), Math[name](x));
      }
      for (const name of ["min", "max", "atan2"]) {
        assertEquals(Num[name](unit, x), Math[name](unit, x));
      }
    });
  });

  it("throws RangeError for a value that breaks a constraint, and TypeError for a non-number", () => {
    const broken = {
      divide: [1, 0],
      mod: [1, 0],
      sqrt: [-1],
      log: [0],
      log10: [-1],
      log2: [NaN],
      floor: [Infinity],
      ceil: [NaN],
      trunc: [NaN],
      sin: [Infinity],
      cos: [NaN],
      asin: [2],
      acos: [-2],
      gcd: [1.5, 2],
      lcm: [2, 0.5],
      wrap: [1, 5, 5],
      mapRange: [1, 2, 2, 0, 1],
    };
    for (const [name, args] of Object.entries(broken)) {
      assertThrows(() => Num[name](...args), RangeError, "Cannot", name);
    }
    assertThrows(
      () => Num.divide(1, 0),
      RangeError,
      "Cannot divide by 0: expected a number other than 0",
    );
    assertThrows(() => Num.wrap(1, NaN, 5), RangeError);
    for (const name of ["add", "inc", "lerp", "divide", "sqrt"]) {
      assertThrows(() => Num[name]("1", 2, 3), TypeError);
    }
  });

  it("Ord.compare() is a total order with NaN last", () => {
    const order = [-Infinity, 0, 1, Infinity, NaN];
    order.forEach((a, i) =>
      order.forEach((b, j) => assertEquals(Num.Ord.compare(a, b), Math.sign(i - j)))
    );
  });

  it("Arb gives numbers other than NaN, with the edge values", () => {
    Random.seed(1);
    const samples = Num.Arb.samples(400);
    assert(samples.length === 400 && samples.every(Num.is) && new Set(samples).size > 150);
    for (const edge of [0, Infinity, Number.MAX_SAFE_INTEGER, Number.MIN_VALUE]) {
      assert(samples.includes(edge));
    }
    forAll([Num.Arb.arbitrary(fc)], (value) => assert(Num.is(value)));
  });

  it("gcd() and lcm() agree with a search", () => {
    forAll([fc.integer({ min: -200, max: 200 }), fc.integer({ min: 1, max: 200 })], (a, b) => {
      let divisor = b;
      while (a % divisor || b % divisor) divisor--;
      assertEquals([Num.gcd(a, b), Num.lcm(a, b)], [divisor, Math.abs(a * b) / divisor]);
    });
    assertEquals([Num.gcd(0, -0), Num.lcm(0, 0), Num.lcm(5, 0)], [0, 0, 0]);
    assertThrows(() => Num.lcm(2 ** 52, 3), RangeError, "9007199254740991");
  });

  it("converts percentages in decimal, and normalizes angles", () => {
    for (let n = 0; n <= 1000; n++) {
      assertEquals([Num.Percentage.fromPercent(n / 10), Num.Percentage.toPercent(n / 1000)], [
        n / 1000,
        n / 10,
      ]);
    }
    assertThrows(() => Num.Percentage.fromPercent(101), RangeError, "0 to 100");
    assertEquals([720, -90, 360.1].map(Num.Degrees.normalize), [0, 270, 0.1]);
    assert(Num.Radians.normalize(-1e-20) < Num.TAU);
  });

  it("lerp() is exact at its ends and monotonic", () => {
    const t = fc.oneof(
      fc.double({ min: -2, max: 2, noNaN: true }),
      fc.constantFrom(0, 1, 1 - 2 ** -53, 1 + 2 ** -52),
    );
    const end = fc.oneof(anyBits, shortDecimal);
    forAll([end, end, t, t], (a, b, s, t) => {
      assert(Num.lerp(a, b, 0) === a && Num.lerp(a, b, 1) === b && Num.lerp(a, a, t) === a);
      const [low, high] = [Math.min(s, t), Math.max(s, t)].map((t) => Num.lerp(a, b, t));
      assert(a <= b ? low <= high : low >= high);
    }, 3000);
    assertEquals([
      Num.lerp(0, 10, 2),
      Num.mapRange(0, -1e308, 1e308, 0, 10),
      Num.mapRange(2, 10, 0, 0, 5),
    ], [20, 5, 4]);
  });
});

describe("remainders", () => {
  const operand = fc.tuple(fc.integer({ min: -1e6, max: 1e6 }), fc.integer({ min: 0, max: 9 }));
  const safe = fc.maxSafeInteger().map((n) => [n, 0]);

  it("are exact in decimal where the operands scale to safe integers", () => {
    const any = fc.oneof(operand, operand, safe);
    forAll([any, any, any, fc.integer({ min: -40, max: 20 })], (...args) => {
      const shift = args.pop();
      const texts = args.map(([n, exponent]) => new Decimal(`${n}e${exponent + shift}`));
      const [value, low, high] = texts.map(Number);
      if (texts.some((text) => !text.eq(text.toNumber())) || low >= high) return;
      const expected = texts[0].minus(low).div(texts[2].minus(low)).floor().times(
        texts[2].minus(low),
      ).neg().plus(value).toNumber();
      if (expected < high) assertStrictEquals(Num.wrap(value, low, high), expected + 0);
    }, 4000);
    assertEquals([Num.mod(0.7, 0.1), Num.mod(-7, -3), Num.mod(1e23, 1e22), Num.mod(-0, 3)], [
      0,
      2,
      0,
      0,
    ]);
  });

  it("follow binary floating point elsewhere", () => {
    assertEquals([Num.mod(1e300, 7), Num.mod(Infinity, 3), Num.mod(5, Infinity)], [
      1e300 % 7,
      NaN,
      5,
    ]);
    assertEquals(Num.wrap(1e300, 1, 8), Number((BigInt(1e300) - 1n) % 7n) + 1);
  });

  it("stay inside their interval", () => {
    assertEquals(Num.mod(-1e-20, 3), neighbour(3, -1));
    forAll([finite, finite, finite], (value, a, b) => {
      if (a) assert(Num.mod(value, a) >= 0 && Num.mod(value, a) < Math.abs(a));
      if (a < b) assert(Num.wrap(value, a, b) >= a && Num.wrap(value, a, b) < b);
    }, 20_000);
  });
});

describe("ranges", () => {
  it("have the length and values that decimal.js counts", () => {
    forAll(
      [shortDecimal, shortDecimal.filter(Boolean), fc.nat(60), fc.boolean()],
      (start, step, halves, inclusive) => {
        const at = (i) => Decimal.mul(step, i).plus(start);
        if (at(halves / 2).abs().plus(Math.abs(start)).plus(Math.abs(step)).gt(1e5)) return;
        const count = inclusive ? Math.floor(halves / 2) + 1 : Math.ceil(halves / 2);
        assertEquals(
          Num.range(start, at(halves / 2).toNumber(), { step, inclusive }),
          Array.from({ length: count }, (_, i) => at(i).toNumber() + 0),
        );
      },
      3000,
    );
    assertEquals(Num.range(0, 2.1, { step: 0.7 }), [0, 0.7, 1.4]);
  });

  it("follow binary steps where the operands do not scale", () => {
    forAll([fc.integer({ min: 1, max: 300 }), fc.boolean()], (parts, inclusive) => {
      const [end, step] = [Math.PI * 7, Math.PI * 7 / parts];
      const expected = [];
      for (let i = 0; inclusive ? i * step <= end : i * step < end; i++) expected.push(i * step);
      assertEquals(Num.range(0, end, { step, inclusive }), expected);
    });
    assertEquals(Num.range(0, 1, { step: 1 / 3 }), [0, 1 / 3, 2 / 3]);
    assertEquals(Num.range(F64.MIN, F64.MAX, { step: F64.MAX }), [F64.MIN, 0]);
  });

  it("count toward the end, and give nothing for a step that points away", () => {
    assertEquals([
      Num.range(3, 0),
      Num.rangeStep(0, 5, -1),
      Num.rangeInclusive(2, 2),
      Num.range(2, 2),
    ], [[3, 2, 1], [], [2], []]);
  });

  it("refuse oversized and faulty requests at once", () => {
    for (
      const make of [
        () => Num.range(0, 2 ** 25 + 1),
        () => Num.rangeStep(0, 1, 5e-324),
        () => Num.times(1e9, Number),
        () => Num.sequence(-1),
      ]
    ) {
      assertThrows(make, RangeError, "33554432");
    }
    for (const args of [[0, 1, 0], [NaN, 1, 1], [0, Infinity, 1], [2 ** 54, 2 ** 54 + 8, 1]]) {
      assertThrows(() => Num.rangeStep(...args), RangeError, "Cannot count");
    }
    assertThrows(() => Num.range(0, 10, 2), TypeError, "step");
  });
});
