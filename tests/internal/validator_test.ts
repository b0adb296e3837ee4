import { runInNewContext } from "node:vm";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { isValidator, runValidator } from "../../internal/_validator.ts";

const schema = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });
const passed = (value) => ({ passed: true, value });
const refused = (reason) => ({ passed: false, reason });
const throwing = (thrown) => () => {
  throw thrown;
};

function assertUnderBothRules(validator, expected) {
  assertEquals(runValidator(validator, 5), expected);
  assertEquals(runValidator(validator, 5, true), expected);
}

describe("runValidator()", () => {
  it("passes the value itself when a function agrees", () => {
    assertUnderBothRules((value) => value === 5, passed(5));
    for (const answer of [1, {}, ["match"], { then: 1 }, { message: "no error" }]) {
      assertUnderBothRules(() => answer, passed(5));
    }
  });

  it("takes a falsy answer for a refusal only from a predicate", () => {
    for (const answer of [undefined, null, "", 0]) {
      assertEquals(runValidator(() => answer, 5), passed(5));
      assertEquals(runValidator(() => answer, 5, true), refused(""));
    }
  });

  it("refuses for false, a message or an error of any realm", () => {
    assertUnderBothRules(() => false, refused(""));
    assertUnderBothRules(() => "too big", refused("too big"));
    assertUnderBothRules(() => new RangeError("too big"), refused("too big"));
    assertUnderBothRules(() => new DOMException("too big"), refused("too big"));
    assertUnderBothRules(() => runInNewContext("new Error('too big')"), refused("too big"));
    assertUnderBothRules(() => new Error(), refused(""));
  });

  it("refuses for whatever is thrown", () => {
    assertUnderBothRules(throwing(new Error("no")), refused("no"));
    assertUnderBothRules(schema(throwing(new Error("no"))), refused("no"));
    assertUnderBothRules(throwing("no"), refused("no"));
    assertUnderBothRules(throwing(null), refused("null"));
    assertUnderBothRules(throwing(Object.create(null)), refused("[object]"));
  });

  it("refuses for a promise, and leaves no rejection unhandled", async () => {
    const expected = refused("the validator threw or is asynchronous");
    for (const validate of [() => Promise.resolve(true), () => Promise.reject(new Error("late"))]) {
      assertUnderBothRules(validate, expected);
      assertUnderBothRules(schema(validate), expected);
    }
    // An unhandled rejection would fail the test during this wait.
    await new Promise((resolve) => setTimeout(resolve));
  });

  it("gives a schema's output, even if the schema is a function too", () => {
    const doubling = schema((value) => ({ value: value * 2 }));
    assertUnderBothRules(doubling, passed(10));
    assertUnderBothRules(Object.assign(() => false, doubling), passed(10));
  });

  it("gives a schema's first issue, and names its field", () => {
    const cases = [
      [[], ""],
      [[{ message: "first" }, { message: "second" }], "first"],
      [[{ message: "Missing key", path: [] }], "Missing key"],
      [[{ message: "Missing key", path: ["hosts", 0, "port"] }], "hosts[0].port: Missing key"],
      [[{ message: "Missing key", path: [{ key: 0 }, { key: "id" }] }], "[0].id: Missing key"],
      [[{ message: "bad", path: [Symbol("s"), { key: {} }] }], "[Symbol(s)][[object]]: bad"],
      [[{ message: "port must be a number", path: ["port"] }], "port must be a number"],
      [[{ message: "ports are numbers", path: ["port"] }], "port: ports are numbers"],
      [[{ path: ["port"] }], "port: refused"],
    ];
    for (const [issues, reason] of cases) {
      assertUnderBothRules(schema(() => ({ value: 5, issues })), refused(reason));
    }
  });
});

describe("isValidator()", () => {
  it("knows functions and schemas", () => {
    assertEquals([() => true, schema(() => ({}))].map(isValidator), [true, true]);
    assertEquals([/a/, null, undefined, "a", schema(1)].some(isValidator), false);
  });
});
