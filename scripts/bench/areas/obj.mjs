import dlv from "dlv";
import { dset } from "dset";
import { cloneDeep, isEqual, toMerged } from "es-toolkit";
import { copy as fastCopy } from "fast-copy";
import lodash from "lodash";
import rfdc from "rfdc";
import * as lib from "../../../npm/esm/mod.js";
import { each, growth, whole } from "../_harness.mjs";
import { fresh, lockFile, many, pick, random } from "../_inputs.mjs";

const { Obj, makeInt } = lib;

// A real program has shown the engine more than the plain objects that most rows time.
class Point {
  x = 1;
}
for (let i = 0; i < 2000; i++) {
  const mixed = { list: [{ a: 1 }], map: new Map([["a", 1]]), point: new Point(), px: [0] };
  for (const path of ["list[0].a", "list[-1].b", "map.a", "point.x", ["px", 0], "new.key"]) {
    Obj.set(Obj.copyWith(Obj.clone(mixed), path, i), path, Obj.get(mixed, path));
  }
  const keys = pick([["list", 0, "a"], ["point", "x"], ["new", "key"]]);
  for (const set of [dset, lodash.set]) set(fastCopy(mixed), keys, dlv(mixed, keys));
  spreadWith(mixed, keys, lodash.get(mixed, keys));
}

const SECTIONS = ["server", "database", "cache", "logging", "auth", "mail"];
const GROUPS = ["primary", "replica", "limits", "options"];
const FIELDS = ["host", "port", "timeout", "retries", "size"];
const nested = (keys, make) => Object.fromEntries(keys.map((key) => [key, make()]));
const makeConfig = () =>
  nested(SECTIONS, () => nested(GROUPS, () => nested(FIELDS, () => random.int(1, 99))));

const config = makeConfig();
const somePaths = many(60, () => fresh([SECTIONS, GROUPS, FIELDS].map(pick).join(".")));
const paths = many(1000, () => pick(somePaths));
const keyLists = paths.map((path) => path.split("."));
const missingPaths = paths.map((path, i) => fresh(i % 2 ? `${path}s` : `old${path}`));

const small = { db: { host: "h", port: 1, pool: { max: 4 } }, user: { name: "Ada" } };

function getting(name, obj, inputs) {
  each(name, inputs, (path) => Obj.get(obj, path), {
    dlv: (path) => dlv(obj, path),
    lodash: (path) => lodash.get(obj, path),
  });
}

getting("Obj.get, repeated paths", config, paths);
getting("Obj.get, missing keys", config, missingPaths);

// Far more paths than any cache holds, as new strings each time: a used string keeps its hash.
const users = nested(many(300, (i) => `user${i}`), makeConfig);
const lines = Object.keys(users).flatMap((user) => somePaths.map((path) => `${user}.${path}`));
const unseen = random.shuffle([...new Set(lines)]).join("\n");
const summing = (get) => () => unseen.split("\n").reduce((sum, path) => sum + get(users, path), 0);
whole("Obj.get, unseen paths", summing(Obj.get), {
  dlv: summing(dlv),
  lodash: summing(lodash.get),
}, { items: unseen.split("\n").length });

const [a, b, c] = many(3, () => structuredClone(config));
each("Obj.set, repeated paths", paths, (path, i) => (Obj.set(a, path, i), a), {
  dset: (path, i) => (dset(b, path, i), b),
  lodash: (path, i) => lodash.set(c, path, i),
});

const building = (set) => (path) => {
  const obj = {};
  set(obj, path, 1);
  return obj;
};
each("Obj.set, new branches", paths, building(Obj.set), {
  dset: building(dset),
  lodash: building(lodash.set),
});

// Each removal is undone by a plain assignment, so that there is always something to remove.
function removing(remove, obj = structuredClone(config)) {
  return (path, i) => {
    const [section, group, field] = keyLists[i];
    obj[section][group][field] = i;
    return remove(obj, path);
  };
}
each("Obj.remove", paths, removing(Obj.remove), { lodash: removing(lodash.unset) });

function spreadWith(node, keys, value, depth = 0) {
  if (depth === keys.length) return value;
  const key = keys[depth];
  const child = spreadWith(node?.[key], keys, value, depth + 1);
  if (!Array.isArray(node)) return { ...node, [key]: child };
  const copy = [...node];
  copy[key] = child;
  return copy;
}

function copying(name, obj, inputs) {
  each(name, inputs, (keys, i) => Obj.copyWith(obj, keys, i), {
    "a recursive spread": (keys, i) => spreadWith(obj, keys, i),
  });
}

const table = (length) => ({ rows: many(length, (id) => ({ id, qty: 1 })) });
const cells = (length) => many(20, () => ["rows", random.int(0, length), "qty"]);
copying("Obj.copyWith, objects", config, keyLists.slice(0, 200));
copying("Obj.copyWith, an array of 10,000", table(10_000), cells(10_000));

// More paths than lodash remembers.
const bracketed = many(2000, (i) => fresh(`rows[${i}].${pick(FIELDS)}["a.b"]`));
each("Obj.parsePath", bracketed, Obj.parsePath, { lodash: lodash.toPath }, { answer: String });

const withCircles = rfdc({ circles: true });
function cloning(name, inputs, peers) {
  each(name, inputs, (value) => Obj.clone(value), {
    "fast-copy": (value) => fastCopy(value),
    "es-toolkit": (value) => cloneDeep(value),
    structuredClone: (value) => structuredClone(value),
    ...peers,
  });
}

cloning("Obj.clone, a lock file", many(4, lockFile), { rfdc: (value) => withCircles(value) });
cloning("Obj.clone, a small object", many(100, () => structuredClone(small)));
cloning("Obj.clone, rows with arrays", [many(500, (id) => ({ id, tags: ["a", "b"], at: [id] }))]);
cloning("Obj.clone, maps, sets and dates", [
  many(200, (i) => ({ at: new Date(i), seen: new Set([i, -i]), byKey: new Map([["a", { i }]]) })),
]);
growth("Obj.clone, 10 lock files", (scale) => {
  const files = many(10 * scale, lockFile);
  return () => Obj.clone(files);
});

function comparing(name, values) {
  const pairs = values.map((value) => [value, structuredClone(value)]);
  each(name, pairs, ([a, b]) => Obj.equals(a, b), { "es-toolkit": ([a, b]) => isEqual(a, b) });
}

comparing("Obj.equals, a lock file", many(4, lockFile));
comparing("Obj.equals, a small object", many(100, () => structuredClone(small)));
growth("Obj.equals, 10 lock files", (scale) => {
  const files = many(10 * scale, lockFile);
  const copies = structuredClone(files);
  return () => Obj.equals(files, copies);
});

function merging(name, defaults, layers) {
  each(name, layers, (layer) => Obj.merge(defaults, layer), {
    "es-toolkit": (layer) => toMerged(defaults, layer),
  });
}

const overrides = many(50, () => paths.slice(0, random.int(1, 20)).reduce(withOverride, {}));
function withOverride(layer, path) {
  return Obj.copyWith(layer, path, random.int(1, 99));
}
merging("Obj.merge, settings over defaults", config, overrides);
merging("Obj.merge, small objects", small, many(100, (port) => ({ db: { port }, debug: true })));

/** The box that a user would write. */
function plainBox(isValid, fallback) {
  let held = null;
  return (value) => {
    if (value === undefined) return held ?? fallback;
    if (!isValid(value)) return false;
    held = value;
    return true;
  };
}

const isPort = (port) => port < 65536;
const box = makeInt(null, 80, isPort);
const plain = plainBox((port) => Number.isSafeInteger(port) && isPort(port), 80);
const ports = many(1000, () => random.int(0, 70_000));
each("makeInt's box, with a validator", ports, (port) => (box(port), box()), {
  "a closure": (port) => (plain(port), plain()),
});
