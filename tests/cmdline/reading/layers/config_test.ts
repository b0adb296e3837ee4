import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertOutcomes, command, define, outcome } from "../../_lines.ts";

const configured = (fields, x) =>
  outcome(define([{ triggers: ["-x"], ...fields }]), "", { config: { x } });

describe("a configured value", () => {
  const LIST = { type: "integer", isArray: true, separator: "," };
  const LEVELS = { map: { low: 1, 5: "five" } };

  it("is read as if typed if it is a string, and else taken if it fits", () => {
    const cases = [
      [{ type: "duration" }, "30s", 30_000],
      [{ type: "duration" }, 250, 250],
      [{ type: "bytes" }, "1KiB", 1024],
      [{ type: "integer" }, "42", 42],
      [{ type: "float" }, 0.5, 0.5],
      [{ type: "none" }, "no", false],
      [{ type: ["none", "string"] }, true, true],
      [{ type: "count" }, 2, 2],
      [{ type: "json" }, { a: [null] }, { a: [null] }],
      [{ type: "json" }, "[1]", [1]],
      [{ parse: BigInt }, "7", 7n],
      [{ parse: BigInt }, 7, 7n],
      [LEVELS, "low", 1],
      [LEVELS, 1, 1],
      [LEVELS, 5, "five"],
      [LIST, [1, "2,3"], [1, 2, 3]],
      [LIST, "1,2", [1, 2]],
      [LIST, 1, [1]],
      [{ ...LIST, default: [9] }, [], []],
      [{ type: "json", isArray: true }, [[1], "[2]"], [[1], [2]]],
      [{ type: "integer", default: null }, null, null],
      [{ type: "integer", default: 3 }, undefined, 3],
    ];
    for (const [fields, value, x] of cases) assertEquals(configured(fields, value), { x });
  });

  it("is refused, by its key, if it does not fit", () => {
    const cases = [
      [{ type: "integer" }, [1.5, 2 ** 53, "x", true, [1], {}, 1n]],
      [{ type: "float" }, [NaN, Infinity]],
      [{ type: "duration" }, [-1, "30", Infinity]],
      [{ type: "bytes" }, [-1, 0.5]],
      [{ type: "string" }, [1, false, ["a"]]],
      [{ type: "none" }, [1, "maybe"]],
      [{ type: "count" }, [-1, "x", 1.5, true]],
      [{ type: "json" }, [NaN, () => {}, "{"]],
      [{ parse: String }, [{}]],
      [{ type: "integer", validate: (n) => n > 0 }, [0, "0"]],
      [LEVELS, ["high", 2, "toString"]],
      [LIST, [[1, 1.5], [[1]], [undefined]]],
      [{ ...LIST, required: true }, [[]]],
    ];
    for (const [fields, values] of cases) {
      for (const value of values) {
        assertMatch(
          String(configured(fields, value)),
          /^invalid-value: Invalid value .+ for -x \(from the configuration key "x"\): /,
          `${String(value)} for ${JSON.stringify(fields)}`,
        );
      }
    }
  });

  it("satisfies required", () => {
    const options = define([{ triggers: ["-x"], type: "integer", required: true }], {
      positionals: [{ name: "file", required: true }],
    });
    assertOutcomes(options, { "": { x: 1, file: "a" } }, { config: { x: 1, file: "a" } });
    assertOutcomes(options, { "a": "missing-required: Missing required option -x" }, {
      config: {},
    });
  });

  it("may be nested to any depth", () => {
    const nested = JSON.parse("[".repeat(100_000) + "]".repeat(100_000));
    assert(Array.isArray(configured({ type: "json" }, nested).x));
  });

  it("is copied", () => {
    const data = { list: [1] };
    configured({ type: "json" }, data).x.list.push(2);
    assertEquals(data, { list: [1] });
  });
});

const deploy = define([
  { triggers: ["--region"], type: "string" },
  { triggers: ["--port"], type: "integer", target: "db.port" },
  { triggers: ["--secret"], type: "string", hidden: true },
  { triggers: ["--data"], type: "json" },
]);
const tool = define([{ triggers: ["--config"], type: "string", default: "a.json" }], {
  version: "1",
  commands: { deploy, build: command() },
});

describe("a configuration's keys", () => {
  const errorOf = (config) => outcome(tool, "build", { config });

  it("may be those of any command, or $schema, and only the chosen command's are used", () => {
    const config = { $schema: "s.json", region: "eu", db: { port: 1 } };
    assertOutcomes(tool, {
      "build": { command: "build", config: "a.json" },
      "deploy": { command: "deploy", config: "a.json", region: "eu", db: { port: 1 } },
    }, { config });
  });

  it("are refused if nothing reads them, with a suggestion that is not hidden", () => {
    const unknown = "invalid-config: Unknown configuration key";
    assertEquals(errorOf({ regoin: 1 }), `${unknown} "regoin". Did you mean region?`);
    assertEquals(errorOf({ db: { prot: 1 } }), `${unknown} "db.prot". Did you mean port?`);
    assertEquals(
      errorOf({ "db.port": 1 }),
      `${unknown} "db.port". Write it as an object under "db"`,
    );
    assertEquals(errorOf({ secre: 1 }), `${unknown} "secre"`);
    assertEquals(
      errorOf({ db: 1 }),
      'invalid-value: Invalid value 1 for the configuration key "db": expected an object',
    );
  });

  it("are suggested if any visible option has them", () => {
    const texts = (...words) => words.map((word) => ({ triggers: [word], type: "string" }));
    const shown = define(texts("--region"));
    const unseen = define(texts("--region", "--token"), { hidden: true });
    const options = command({ commands: { shown, unseen } });
    assertMatch(outcome(options, "shown", { config: { regoin: 1 } }), /Did you mean region\?$/);
    assertMatch(outcome(options, "shown", { config: { tokn: 1 } }), /"tokn"$/);
  });

  it("may be undefined, or the exports of a module", async () => {
    const config = await import('data:text/javascript,export const region = "eu", db = undefined');
    assertEquals(outcome(tool, "deploy", { config }), {
      command: "deploy",
      config: "a.json",
      region: "eu",
    });
  });

  it("never reach a prototype", () => {
    const attacks = ['{"__proto__":{"port":1}}', '{"constructor":{"prototype":{"port":1}}}'];
    for (const attack of attacks) {
      for (const text of [attack, `{"db":${attack}}`]) {
        assertMatch(errorOf(JSON.parse(text)), /^invalid-config: Unknown configuration key/);
      }
      const { data } = outcome(tool, "deploy", { config: { data: JSON.parse(attack) } });
      assertEquals([JSON.stringify(data), data.port], [attack, undefined]);
    }
    assert(!("port" in {}));
  });

  it("are never read from a prototype", () => {
    assertEquals(
      outcome(tool, "deploy", { config: Object.create({ region: "eu" }) }).region,
      undefined,
    );
    const options = define([{ triggers: ["--valueOf"], type: "string", default: "a" }]);
    assertEquals(outcome(options, "", { config: {} }), { valueOf: "a" });
  });

  it("need an object to be in", () => {
    for (const config of [[], 1, "a.json", new Map(), Promise.reject(new Error())]) {
      assertMatch(errorOf(() => config), /^invalid-config: Invalid configuration .+ an object/);
    }
  });
});

describe("a configuration's function", () => {
  it("is called once, with the values so far", () => {
    const options = define([
      { triggers: ["-a"], type: "integer" },
      { triggers: ["-b"], type: "integer", env: "B" },
      { triggers: ["-c"], type: "integer", default: 3 },
      { triggers: ["-d"], type: "integer", required: true },
    ], { commands: { go: command() } });
    const calls = [];
    const config = (values) => (calls.push(values), { c: 30, d: 40 });
    const values = outcome(options, "go -a1", { env: { B: "2" }, config });
    assertEquals(calls, [{ command: "go", a: 1, b: 2, c: 3 }]);
    assertEquals(values, { command: "go", a: 1, b: 2, c: 30, d: 40 });
  });

  it("may choose a file, or none", () => {
    const config = (values) => ({ "b.json": { region: "us" } })[values.config];
    assertOutcomes(tool, {
      "deploy": { command: "deploy", config: "a.json" },
      "deploy --config b.json": { command: "deploy", config: "b.json", region: "us" },
    }, { config });
  });

  it("gives invalid-config by throwing", () => {
    assertStringIncludes(
      outcome(tool, "build", { config: () => JSON.parse("{") }),
      "invalid-config: Cannot read the configuration: ",
    );
  });

  it("is not called for help, the version or a faulty line", () => {
    let calls = 0;
    for (const line of ["-h", "help deploy", "--version", "build --bad", "--bad -h", ""]) {
      outcome(tool, line, { config: () => void calls++ });
    }
    assertEquals(calls, 0);
  });
});
