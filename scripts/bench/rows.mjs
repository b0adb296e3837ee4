// Each contender has a loop of its own, so that no call site is shared between two of them.
import arg from "arg";
import dlv from "dlv";
import { dset } from "dset";
import { round as toolkitRound } from "es-toolkit";
import { copy as fastCopy } from "fast-copy";
import lodash from "lodash";
import mri from "mri";
import rfdc from "rfdc";
import { Bulk, Char, CmdLine, Num, Obj, Str, toNumber, U8 } from "../../npm/esm/mod.js";
import { fresh, lockFile, many, pick, prose, random } from "./_inputs.mjs";

const atLeast = (ratio) => ({ atLeast: ratio });

function scanning(name, text, characters, targets) {
  const list = Char.createList(characters);
  const record = { ...list };
  const pattern = new RegExp(`[${characters}]`, "g");
  return {
    name,
    items: text.split(pattern).length,
    ours() {
      let sum = 0;
      for (let at = -1; (at = Str.findChar(text, list, at + 1)) >= 0;) sum += at;
      return sum;
    },
    peers: [
      ["RegExp", () => {
        let sum = 0;
        for (pattern.lastIndex = 0; pattern.test(text);) sum += pattern.lastIndex - 1;
        return sum;
      }, targets[0]],
      ["Record loop", () => {
        let sum = 0;
        for (let at = 0; at < text.length; at++) if (record[text[at]]) sum += at;
        return sum;
      }, targets[1]],
    ],
  };
}

const SECTIONS = ["server", "database", "cache", "logging", "auth", "mail"];
const GROUPS = ["primary", "replica", "limits", "options"];
const FIELDS = ["host", "port", "timeout", "retries", "size"];
const nested = (keys, make) => Object.fromEntries(keys.map((key) => [key, make()]));
const config = () =>
  nested(SECTIONS, () => nested(GROUPS, () => nested(FIELDS, () => random.int(1, 99))));
const somePaths = many(60, () => fresh([SECTIONS, GROUPS, FIELDS].map(pick).join(".")));
const repeatedPaths = many(1000, () => pick(somePaths));

function getting(name, obj, items, paths, target) {
  return {
    name,
    items,
    ours() {
      let sum = 0;
      for (const path of paths()) sum += Obj.get(obj, path);
      return sum;
    },
    peers: [
      ["dlv", () => {
        let sum = 0;
        for (const path of paths()) sum += dlv(obj, path);
        return sum;
      }, target],
      ["lodash", () => {
        let sum = 0;
        for (const path of paths()) sum += lodash.get(obj, path);
        return sum;
      }, target],
    ],
  };
}

// Far more paths than any cache holds, as new strings each time: a used string keeps its hash.
function gettingUnseen() {
  const users = many(300, (i) => `user${i}`);
  const obj = nested(users, config);
  const lines = users.flatMap((user) => [...new Set(somePaths)].map((path) => `${user}.${path}`));
  const text = random.shuffle(lines).join("\n");
  return getting("Obj.get, unseen paths", obj, lines.length, () => text.split("\n"), atLeast(0.7));
}

function setting() {
  const model = config();
  const [a, b, c] = many(3, () => structuredClone(model));
  return {
    name: "Obj.set",
    items: repeatedPaths.length,
    ours: () => (repeatedPaths.forEach((path, i) => Obj.set(a, path, i)), a),
    peers: [
      ["dset", () => (repeatedPaths.forEach((path, i) => dset(b, path, i)), b), atLeast(1.5)],
      [
        "lodash",
        () => (repeatedPaths.forEach((path, i) => lodash.set(c, path, i)), c),
        atLeast(1.5),
      ],
    ],
  };
}

function cloning() {
  const files = many(4, lockFile);
  const withCircles = rfdc({ circles: true });
  return {
    name: "Obj.clone, a lock file",
    items: files.length,
    ours: () => files.map((file) => Obj.clone(file)),
    peers: [
      ["rfdc", () => files.map((file) => withCircles(file)), atLeast(1.1)],
      ["fast-copy", () => files.map((file) => fastCopy(file)), atLeast(1.1)],
      ["structuredClone", () => files.map((file) => structuredClone(file)), atLeast(2)],
    ],
  };
}

function commandLine() {
  const lines = many(
    200,
    (i) =>
      fresh(`-i in${i}.csv --output out${i}.txt --level ${i % 9} -v --ignore *.tmp${i}`).split(" "),
  );
  const options = CmdLine.Options.parse([
    { triggers: ["-i", "--input"], type: "string", required: true },
    { triggers: ["-o", "--output"], type: "string", default: "./out.txt" },
    { triggers: ["--level"], type: "integer", default: 3 },
    { triggers: ["-v", "--verbose"], type: "none" },
    { triggers: ["--ignore"], type: "string", isArray: true },
  ]);
  const spec = {
    "--input": String,
    "--output": String,
    "--level": Number,
    "--verbose": Boolean,
    "--ignore": [String],
    "-i": "--input",
    "-o": "--output",
    "-v": "--verbose",
  };
  // mri changes its options, so each call needs its own.
  const mriOptions = () => ({
    alias: { i: "input", o: "output", v: "verbose" },
    string: ["input", "output", "ignore"],
    boolean: ["verbose"],
  });
  return {
    name: "CmdLine.parse, nine words",
    items: lines.length,
    answer: (results) =>
      results.map((args) =>
        ["input", "output", "level", "verbose", "ignore"].flatMap((key) =>
          args[key] ?? args["--" + key]
        )
      ),
    ours: () => lines.map((line) => CmdLine.parse(options, line)),
    peers: [
      ["arg", () => lines.map((argv) => arg(spec, { argv })), atLeast(3)],
      ["mri", () => lines.map((line) => mri(line, mriOptions())), atLeast(3)],
    ],
  };
}

function converting(name, make, target) {
  const texts = many(1000, () => fresh(make()));
  return {
    name,
    items: texts.length,
    ours() {
      let sum = 0;
      for (const text of texts) sum += toNumber(text);
      return sum;
    },
    peers: [["Number()", () => {
      let sum = 0;
      for (const text of texts) sum += Number(text);
      return sum;
    }, target]],
  };
}

function rounding() {
  const values = Float64Array.from(many(1000, () => (random.float() - 0.5) * 2000));
  return {
    name: "Num.round(x, 2)",
    items: values.length,
    ours() {
      let sum = 0;
      for (let i = 0; i < values.length; i++) sum += Num.round(values[i], 2);
      return sum;
    },
    peers: [
      ["es-toolkit", () => {
        let sum = 0;
        for (let i = 0; i < values.length; i++) sum += toolkitRound(values[i], 2);
        return sum;
      }, atLeast(1.1)],
      ["lodash", () => {
        let sum = 0;
        for (let i = 0; i < values.length; i++) sum += lodash.round(values[i], 2);
        return sum;
      }, atLeast(25)],
    ],
  };
}

function addingBytes() {
  const [a, b, out] = many(3, () => random.fill(new Uint8Array(65_536)));
  return {
    name: "U8.add, random bytes",
    items: a.length,
    ours() {
      for (let i = 0; i < a.length; i++) out[i] = U8.add(a[i], b[i]);
      return out;
    },
    peers: [["inline Math.min", () => {
      for (let i = 0; i < a.length; i++) out[i] = Math.min(255, a[i] + b[i]);
      return out;
    }, atLeast(0.7)]],
  };
}

function addingBulk() {
  const [a, b, out] = many(3, () => random.fill(new Uint8Array(2 ** 20)));
  const clamped = new Uint8ClampedArray(a.length);
  return {
    name: "Bulk.add, 1 MiB",
    items: 1,
    answer: (bytes) => Uint8Array.from(bytes),
    ours: () => Bulk.add(a, b, out),
    peers: [
      ["clamped loop", () => {
        for (let i = 0; i < a.length; i++) clamped[i] = a[i] + b[i];
        return clamped;
      }, atLeast(5)],
      ["out.set(a)", () => out.set(a), { atLeast: 0.25, sameAnswer: false }],
    ],
  };
}

function factorizing() {
  // The safe semiprimes whose smaller factor is largest.
  const primes = [94_906_249];
  while (primes.length < 21) primes.push(Num.Prime.prev(primes.at(-1)));
  const semiprimes = primes.slice(1).map((prime, i) => prime * primes[i]);
  return {
    name: "Prime.factorize, 53 bits",
    items: semiprimes.length,
    ours: () => semiprimes.map(Num.Prime.factorize),
    peers: [],
  };
}

export const ROWS = [
  scanning("Str.findChar, prose", prose(20_000), " ,.\n", [atLeast(1.3), atLeast(3)]),
  scanning("Str.findChar, a long miss", prose(20_000), ";=#", [atLeast(0.9)]),
  getting(
    "Obj.get, repeated paths",
    config(),
    repeatedPaths.length,
    () => repeatedPaths,
    atLeast(2),
  ),
  gettingUnseen(),
  setting(),
  cloning(),
  commandLine(),
  converting("toNumber, short text", () => (random.int(1, 1e6) / 100).toFixed(2), atLeast(1.3)),
  converting("toNumber, 17 digits", () => (random.float() * 1000).toPrecision(17), atLeast(0.6)),
  rounding(),
  addingBytes(),
  addingBulk(),
  factorizing(),
];
