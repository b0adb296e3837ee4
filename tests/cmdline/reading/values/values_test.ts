import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import process from "node:process";
import { assertOutcomes, define, outcome } from "../../_lines.ts";

const option = (fields) => define([{ triggers: ["-x"], ...fields }]);
const refusal = (text, reason) => `invalid-value: Invalid value "${text}" for -x: ${reason}`;

describe("the types of values", () => {
  it("read a duration as milliseconds", () => {
    const expected = "expected a duration such as 30s or 1h30m";
    assertOutcomes(option({ type: "duration" }), {
      "-x 250ms": { x: 250 },
      "-x1.5h": { x: 5_400_000 },
      "-x=1h30m": { x: 5_400_000 },
      "-x '2 days'": { x: 172_800_000 },
      "-x 1.005s": { x: 1005 },
      "-x 0": { x: 0 },
      "-x 30": refusal("30", expected),
      "-x -5s": refusal("-5s", expected),
      "-x 1y": refusal("1y", expected),
    });
  });

  it("read a size as bytes, and offer both meanings of 10M", () => {
    const expected = "expected a size such as 512, 10MB or 2GiB";
    assertOutcomes(option({ type: "bytes" }), {
      "-x 512": { x: 512 },
      "-x 10mb": { x: 10_000_000 },
      "-x '1.5 GiB'": { x: 1.5 * 2 ** 30 },
      "-x 10M": refusal("10M", `${expected}. Did you mean 10MB or 10MiB?`),
      "-x 10PB": refusal("10PB", expected),
    });
  });

  it("are tried in one order, however they are listed", () => {
    const any = option({ type: ["string", "boolean", "bytes", "duration"], isArray: true });
    assertEquals(outcome(any, "-x1 -x1s -x1kB -xon -xnever"), {
      x: [1, 1000, 1000, true, "never"],
    });
  });

  it("allow blanks around a float", () => {
    assertEquals(outcome(option({ type: "float" }), ["-x", " 1.5\n"]), { x: 1.5 });
  });

  it("guess at what was meant in spite of blanks", () => {
    assertOutcomes(option({ type: "bytes" }), {
      "-x '1k '": refusal(
        "1k ",
        "expected a size such as 512, 10MB or 2GiB. Did you mean 1kB or 1KiB?",
      ),
    });
  });

  it("never round an integer by falling through to a later type", () => {
    for (const later of ["float", "json"]) {
      const either = option({ type: ["integer", later] });
      for (const text of ["9007199254740993", "-9007199254740993", " 9007199254740993"]) {
        assert(outcome(either, ["-x", text]).startsWith("invalid-value"), text);
      }
      assert(outcome(either, ["-x", "9".repeat(400)]).startsWith("invalid-value"));
      assertOutcomes(either, { "-x 9007199254740994": { x: 2 ** 53 + 2 }, "-x 1e30": { x: 1e30 } });
    }
    assertEquals(outcome(option({ type: ["integer", "float", "string"] }), "-x 9007199254740993"), {
      x: "9007199254740993",
    });
  });
});

describe("parse", () => {
  it("gives whatever the function returns, for each item and before validate", () => {
    for (const value of [0, "", false, 5n, Infinity]) {
      assertEquals(outcome(option({ parse: () => value }), "-x a"), { x: value });
    }
    const validate = (n) => n < 5n;
    assertOutcomes(option({ parse: BigInt, isArray: true, separator: ",", validate }), {
      "-x 1,2 -x 3": { x: [1n, 2n, 3n] },
      "-x 1,7": refusal("7", "refused"),
      "-x": "missing-value: Missing value for -x: expected a valid value",
    });
  });

  it("is given the text alone, and only once", () => {
    const calls = [];
    outcome(option({ parse: (...args) => calls.push(args) }), "-x10");
    assertEquals(calls, [["10"]]);
  });

  it("refuses by returning nothing, NaN or an invalid date", () => {
    for (const value of [null, undefined, NaN, new Date(NaN)]) {
      assertEquals(
        outcome(option({ parse: () => value, placeholder: "day" }), "-x a"),
        refusal("a", "expected a valid day"),
      );
    }
  });

  it("refuses with the message of whatever it throws", () => {
    const throwing = (thrown) => () => {
      throw thrown;
    };
    const reasons = [[new Error("no\x1b"), "no\\u001b"], ["text", "text"], [
      new Error(),
      "refused",
    ]];
    for (const [thrown, reason] of reasons) {
      assertEquals(outcome(option({ parse: throwing(thrown) }), "-x a"), refusal("a", reason));
    }
  });

  it("reads a positional", () => {
    assertOutcomes(
      define([], { positionals: [{ name: "n", parse: Number, defaultText: "0x10" }] }),
      {
        "": { n: 16 },
        "1e3": { n: 1000 },
        "z": 'invalid-value: Invalid value "z" for <n>: expected a valid value',
      },
    );
  });
});

describe("validate", () => {
  it("refuses by returning an Error", () => {
    assertOutcomes(option({ type: "integer", validate: (n) => n > 0 || new Error("too few") }), {
      "-x 1": { x: 1 },
      "-x 0": refusal("0", "too few"),
    });
  });

  it("names the field of a schema's issue", () => {
    const issues = [{ message: "Missing key", path: [{ key: "hosts" }, 0, "port"] }];
    assertEquals(
      outcome(
        option({ type: "json", validate: { "~standard": { validate: () => ({ issues }) } } }),
        "-x{}",
      ),
      refusal("{}", "hosts[0].port: Missing key"),
    );
  });
});

describe("defaultText", () => {
  it("is read as if typed", () => {
    const doubling = { "~standard": { validate: (n) => ({ value: n * 2 }) } };
    const defaults = [
      [{ type: "duration", defaultText: "30s" }, 30_000],
      [{ map: { low: 1, high: 9 }, defaultText: "high" }, 9],
      [{ type: "integer", validate: doubling, defaultText: "4" }, 8],
      [{ type: "integer", isArray: true, separator: ",", defaultText: "1,2" }, [1, 2]],
      [{ type: "none", defaultText: "no" }, false],
      [{ type: "count", defaultText: "2" }, 2],
      [{ type: "string", defaultText: "" }, ""],
    ];
    for (const [fields, x] of defaults) assertEquals(outcome(option(fields), ""), { x });
  });

  it("gives way to the line, and is made anew for each result", () => {
    const sets = option({ parse: (text) => new Set(text), isArray: true, defaultText: "a" });
    outcome(sets, "").x[0].add("spoilt");
    assertOutcomes(sets, { "": { x: [new Set("a")] }, "-x b": { x: [new Set("b")] } });
  });

  it("differs from default, which is not read", () => {
    assertEquals(outcome(option({ map: { low: 1 }, default: "low" }), ""), { x: "low" });
  });
});

describe("the value of a map or a default", () => {
  const given = (value) => [
    outcome(option({ map: { a: value } }), "-x a").x,
    outcome(option({ type: "string", default: value }), "").x,
  ];

  it("is the same object unless it is plain data", () => {
    class Secretive {
      #count = 0;
      next = () => this.#count++;
    }
    const logger = { log() {} };
    const clock = Object.defineProperty({}, "now", { get: Date.now });
    const objects = [process.stdout, new Secretive(), new Map(), Math, logger, clock];
    for (const object of objects) {
      for (const value of given(object)) assertStrictEquals(value, object);
      for (const value of given({ inner: [object] })) assertStrictEquals(value.inner[0], object);
    }
  });

  it("keeps the cycles of plain data, and can be changed even if that is frozen", () => {
    const ring = Object.create(null);
    ring.next = Object.freeze([ring]);
    for (const value of given(Object.freeze(ring))) {
      assert(value !== ring && value.next[0] === value && Object.getPrototypeOf(value) === null);
      value.next.push(1);
      value.next = null;
    }
  });

  it("is a deep copy of plain data", () => {
    const data = { list: [{ n: 1 }] };
    for (const value of given(data)) {
      assertEquals(value, data);
      assert(value.list[0] !== data.list[0]);
    }
  });
});
