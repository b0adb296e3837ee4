import {
  makeArray,
  makeBoolean,
  makeDouble,
  makeInt,
  makeString,
  makeStrong,
  makeUInt,
  Obj,
} from "@plumbline/std";
import { assertEquals, assertStrictEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll } from "../../support/property.ts";
import { isEven, isPositive } from "@plumbline/std/number";

const schema = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });
const MAKERS = [
  [makeInt, -1, Number.isSafeInteger],
  [makeUInt, 1, (value) => Number.isSafeInteger(value) && value >= 0],
  [makeDouble, 0.5, Number.isFinite],
  [makeBoolean, true, (value) => value === true || value === false],
  [makeString, "x", (value) => typeof value === "string"],
  [makeArray, [1], Array.isArray],
  [makeStrong, "x", (value) => value !== null && value !== undefined],
];

describe("strong containers", () => {
  it("give the documented example", () => {
    const port = makeUInt(null, 8080);
    assertEquals([port(), port.get(80), port(3000)], [8080, 80, true]);
    for (const wrong of [-1, 3.33, "1", {}, null, undefined]) {
      assertEquals([port(wrong), port()], [false, 3000]);
    }
    assertEquals(JSON.stringify({ port }), '{"port":3000}');
    assertEquals(port.check(-1), "Cannot store -1: expected a safe integer from 0 up");
    port.reset();
    assertEquals([port(), port.getNull()], [8080, null]);
  });

  for (const [make, fallback, isValid] of MAKERS) {
    it(`${make.name}() follows a model through any calls`, () => {
      const value = fc.oneof(
        fc.constantFrom(0, "", false, null, undefined, NaN, 2 ** 53, -3, 7),
        fc.anything({ maxDepth: 1 }),
      );
      forAll([value, fc.array(fc.tuple(fc.boolean(), value))], (initial, calls) => {
        const box = make(initial, fallback);
        let held = isValid(initial) ? initial : null;
        for (const [resets, value] of calls) {
          assertEquals([box(), box.getNull(), box.toJSON()], [
            held ?? fallback,
            held,
            held ?? fallback,
          ]);
          assertStrictEquals(box.get(value), held ?? (isValid(value) ? value : fallback));
          assertEquals(box.check(value) === null, isValid(value));
          const empties = make === makeStrong && value === null;
          assertEquals(box(value), isValid(value) || empties);
          if (isValid(value) || empties) held = value;
          if (resets) held = box.reset() ?? null;
        }
      }, 200);
    });
  }

  it("throw for an invalid fallback", () => {
    assertThrows(() => makeUInt(1, -1), RangeError, "fallback");
    assertThrows(() => makeInt(1, "1"), TypeError, "fallback");
    assertThrows(() => makeStrong(1), TypeError, "fallback");
    assertThrows(() => makeInt(2, 3, isEven), RangeError);
    assertEquals(makeStrong(null, null)(), null);
  });

  it("ask predicates and schemas in turn, and store the value as given", () => {
    const small = schema((value) =>
      value < 10 ? { value: "changed" } : { issues: [{ message: "too big" }] }
    );
    const box = makeInt(null, 2, isPositive, isEven, Object.assign(() => true, small));
    assertEquals([-2, 3, 12, 4].map((value) => box(value)), [false, false, false, true]);
    assertEquals(box(), 4);
    assertStringIncludes(box.check(12), "too big");
    assertStringIncludes(box.check(3), "validator 2");
    for (const slow of [() => Promise.resolve(false), schema(() => Promise.resolve({}))]) {
      assertThrows(() => makeInt(1, 1, slow), TypeError, "synchronous");
    }
  });

  it("refuse with the message that a validator returns or throws", () => {
    const validators = [
      (n) => n < 10 || "too big",
      (n) => n < 10 || new Error("too big"),
      (n) => {
        if (n >= 10) throw new Error("too big");
        return true;
      },
    ];
    for (const validator of validators) {
      const box = makeInt(1, 0, validator);
      assertEquals([box(10), box()], [false, 1]);
      assertEquals(
        box.check(10),
        "Cannot store 10: expected a value that passes validator 1 (too big)",
      );
    }
    assertStringIncludes(makeInt(1, 0, (n) => n < 1 || "a\x1b[2J").check(1), "(a\\u001b[2J)");
  });

  it("refuse when a validator says nothing, or answers with a promise", () => {
    assertEquals(makeStrong(null, { ok: true }, (value) => value.ok)({}), false);
    const box = makeInt(1, 0, schema((value) => value < 10 ? { value } : Promise.reject(value)));
    assertEquals([box(10), box()], [false, 1]);
    assertStringIncludes(box.check(10), "threw or is asynchronous");
  });

  it("throw for a validator that is none", () => {
    assertThrows(() => makeString("a", "a", /a/), TypeError, "a function or a schema");
  });

  it("are cloned with their value and rules, and then go their own way", () => {
    const original = { age: makeInt(1, 0, (n) => n < 99), tags: makeArray([["a"]], [["b"]]) };
    const copy = Obj.clone(original);
    assertEquals([copy.age(), copy.age(99), copy.age(50), original.age()], [1, false, true, 1]);
    copy.tags()[0].push("changed");
    copy.tags.reset();
    copy.tags()[0].push("changed");
    assertEquals(original.tags(), [["a"]]);
    original.tags.reset();
    assertEquals([original.tags(), Obj.clone(original).tags.getNull()], [[["b"]], null]);
  });

  it("restore a spoilt fallback as often as it is spoilt", () => {
    const box = makeArray(null, [2], (list) => list.every(isPositive));
    for (let round = 0; round < 3; round++) {
      box().push(-1);
      assertEquals(box(), [2]);
    }
  });

  it("give out nothing that its owner has spoilt", () => {
    const given = [1];
    const box = makeArray(given, [2], (list) => list.every(isPositive));
    assertStrictEquals(box(), given);
    given.push(-1);
    assertEquals([box(), box.getNull()], [[2], null]);
    box().push(-1);
    assertEquals(box(), [2]);

    let open = true;
    const door = makeStrong(null, {}, () => open);
    open = false;
    assertThrows(() => door(), RangeError, "fallback");
  });
});
