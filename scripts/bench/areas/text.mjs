import { trim } from "es-toolkit";
import { Char, Str } from "../../../npm/esm/mod.js";
import { each, growth, whole } from "../_harness.mjs";
import { fresh, many, pick, prose, random } from "../_inputs.mjs";

const english = prose(20_000);
const shifted = (letter) => String.fromCharCode(letter.charCodeAt(0) + 0x3d0);
const cyrillic = fresh(english.replace(/[a-z]/g, shifted));
const BREAKS = " ,.\n";
const breaks = Char.createList(BREAKS);

// A real program has shown the engine several kinds of string and of list.
for (let i = 0; i < 5000; i++) {
  for (const text of [english.slice(i, i + 40), ` é中😀${i} `, "a literal"]) {
    for (const list of [Char.DIGITS, Char.LETTERS, Char.WHITESPACE, breaks, { a: true }]) {
      Str.split(Str.trim(text, list), list);
    }
  }
}

function findingAll(name, text, characters, list = Char.createList(characters)) {
  const record = { ...list };
  const pattern = new RegExp(`[${characters}]`, "g");
  whole(`Str.findChar, ${name}`, () => {
    let sum = 0;
    for (let at = -1; (at = Str.findChar(text, list, at + 1)) >= 0;) sum += at;
    return sum;
  }, {
    "RegExp": () => {
      let sum = 0;
      for (pattern.lastIndex = 0; pattern.test(text);) sum += pattern.lastIndex - 1;
      return sum;
    },
    "Record loop": () => {
      let sum = 0;
      for (let at = 0; at < text.length; at++) if (record[text[at]]) sum += at;
      return sum;
    },
  }, { items: text.split(pattern).length });
}

findingAll("prose", english, BREAKS);
findingAll("a long miss", english, ";=#");
findingAll("Cyrillic prose", cyrillic, BREAKS);

const positions = many(4096, () => random.int(0, 50_000));
const breakRecord = { ...breaks };
const LETTER_RUN = /[A-Za-z]*/y;

each("Str.skipChar", positions, (at) => Str.skipChar(english, Char.LETTERS, at), {
  "RegExp": (at) => (LETTER_RUN.lastIndex = at, LETTER_RUN.test(english), LETTER_RUN.lastIndex),
});
for (const [name, text] of Object.entries({ prose: english, "Cyrillic prose": cyrillic })) {
  each(`Str.findCharRev, ${name}`, positions, (at) => Str.findCharRev(text, breaks, at), {
    "Record loop": (at) => {
      while (at >= 0 && !breakRecord[text[at]]) at--;
      return at;
    },
  });
}

const lines = english.split("\n").map(fresh);
each("Str.split", lines, (line) => Str.split(line, breaks), {
  "String's match": (line) => line.match(/[^ ,.\n]+/g) ?? [],
  "String's split": (line) => line.split(/[ ,.\n]+/).filter(Boolean),
});

const padded = lines.map((line) => fresh(pick(["", " ", "\t "]) + line + pick(["", "\r"])));
each("Str.trim", padded, (line) => Str.trim(line, Char.WHITESPACE), {
  "String's trim": (line) => line.trim(),
  "es-toolkit": (line) => trim(line, [" ", "\t", "\r"]),
});

function locateBySplitting(position) {
  const before = english.slice(0, position).split("\n");
  return { line: before.length, column: before.at(-1).length + 1 };
}
const someOf = positions.slice(0, 100);
whole("Str.locator, 100 positions", () => someOf.map(Str.locator(english)), {
  "split": () => someOf.map(locateBySplitting),
}, { items: someOf.length });

function recordOf(characters) {
  const record = {};
  for (const char of characters) record[char] = true;
  return Object.freeze(record);
}
whole("Char.createList", () => Char.createList("+-*/=<>!"), {
  "a frozen record": () => recordOf("+-*/=<>!"),
});

const separators = Char.createList(" ;");
growth("Str.split, 10,000 words", (n, text = prose(1e4 * n)) => () => Str.split(text, separators));
growth("Str.locator, each of 10,000 lines", (n) => {
  const text = fresh("one line of the text\n".repeat(1e4 * n));
  const starts = many(1e4 * n, (i) => 21 * i);
  return () => starts.map(Str.locator(text));
});
