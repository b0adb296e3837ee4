// Every function that takes options refuses a misspelt key, and names the right one.
import * as lib from "@plumbline/std";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

const { Bulk, CmdLine, Exact, Num, Obj } = lib;
const tool = CmdLine.Options.parse([]);

const PRECISION = { decimals: "digits", digit: "digits", precision: "digits", stepp: "step" };
const ROUNDING = { ...PRECISION, rounding: "roundingMode", mode: "roundingMode" };
const NOTATION = { locales: "locale", unit: "units", sign: "signs" };
const RANGE = { stpe: "step", inclusiv: "inclusive" };
const LAYERS = { environment: "env", confg: "config", allError: "allErrors" };
const exact = (name, ...operands) => [(options) => Exact[name](...operands, options), ROUNDING];

/** For each function, a call with the given options, and the key that each misspelling means. */
const FUNCTIONS = {
  "round": [(options) => lib.round(1, options), ROUNDING],
  "floor": [(options) => lib.floor(1, options), PRECISION],
  "ceil": [(options) => lib.ceil(1, options), PRECISION],
  "toNumber": [(options) => lib.toNumber("1", options), { places: "digits", mode: "roundingMode" }],
  "toNumberOrThrow": [(options) => lib.toNumberOrThrow("1", options), { digit: "digits" }],
  "parseNumber": [(options) => lib.parseNumber("1", options), NOTATION],
  "parseColumn": [(options) => lib.parseColumn([], options), NOTATION],
  "formatBytes": [(options) => lib.formatBytes(1, options), {
    decimals: "digits",
    binry: "binary",
  }],
  "formatDuration": [(options) => lib.formatDuration(1, options), { part: "parts" }],
  "Exact.add": exact("add", 1, 1),
  "Exact.subtract": exact("subtract", 1, 1),
  "Exact.multiply": exact("multiply", 1, 1),
  "Exact.divide": exact("divide", 1, 1),
  "Exact.power": exact("power", 1, 1),
  "Exact.sum": exact("sum", [1]),
  "Exact.product": exact("product", [1]),
  "Exact.dot": exact("dot", [1], [1]),
  "Exact.quotient": exact("quotient", [1], [1]),
  "Exact.round": [(options) => Exact.round(1, options), PRECISION],
  "Exact.allocate": [(options) => Exact.allocate(1, 1, options), PRECISION],
  "Num.range": [(options) => Num.range(0, 1, options), RANGE],
  "Num.rangeFrom": [(options) => Num.rangeFrom(0)(1, options), RANGE],
  "Num.rangeTo": [(options) => Num.rangeTo(1)(0, options), RANGE],
  "Bulk.histogram": [(options) => Bulk.histogram([], options), { buckets: "bins", mni: "min" }],
  "Bulk.scale": [(options) => Bulk.scale(new Uint8Array(1), options), { facter: "factor" }],
  "Obj.clone": [(options) => Obj.clone({}, options), { customizer: "copy", cpoy: "copy" }],
  "CmdLine.Options.parse": [(options) => CmdLine.Options.parse([], options), {
    verison: "version",
  }],
  "CmdLine.parse": [(options) => CmdLine.parse(tool, [], options), LAYERS],
  "CmdLine.tryParse": [(options) => CmdLine.tryParse(tool, [], options), LAYERS],
  "CmdLine.run": [(options) => CmdLine.run(tool, options), { ...LAYERS, argv: "args" }],
  "CmdLine.help": [(options) => CmdLine.help(tool, options), { widht: "width" }],
};

/** The names of the exported functions that have a parameter for options, read from the source. */
function functionsWithOptions(folder) {
  return [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) => {
    if (isDirectory) return functionsWithOptions(new URL(`${name}/`, folder));
    if (name.startsWith("_")) return [];
    const source = Deno.readTextFileSync(new URL(name, folder));
    return source.split(/^export (?:async )?function /m).slice(1)
      .filter((text) =>
        /\b(options|settings|scaling|unit)\??: (?!Parsed)/.test(text.split("{\n")[0])
      )
      .map((text) => /^\w+/.exec(text)[0]);
  });
}

describe("a misspelt option", () => {
  for (const [name, [call, meant]] of Object.entries(FUNCTIONS)) {
    it(`is refused by ${name}`, () => {
      for (const [key, right] of Object.entries(meant)) {
        assertThrows(() => call({ [key]: 2 }), TypeError, right, key);
      }
    });
  }

  it("is refused by CmdLine.dispatch", async () => {
    const error = await CmdLine.dispatch(tool, {}, { wirte() {} }).catch((thrown) => thrown);
    assert(error instanceof TypeError && error.message.includes('"write"'));
  });

  it("is tried here on every function that takes options", () => {
    const tried = [...Object.keys(FUNCTIONS), "dispatch"].map((name) => name.split(".").at(-1));
    const found = ["cmdline", "convert", "numeric", "obj", "text"]
      .flatMap((area) => functionsWithOptions(new URL(`../${area}/`, import.meta.url)));
    assertEquals([...new Set(found)].sort(), [...new Set(tried)].sort());
  });

  it("is a key like any other beside the right one", () => {
    assertEquals(lib.round(2.567, { digits: 2, decimals: 0, code: "EUR" }), 2.57);
    assertEquals(lib.round(2.567, { digits: undefined }), 3);
    assertThrows(() => Exact.round(1, { digits: 2, rounding: "up" }), TypeError, "roundingMode");
  });
});
