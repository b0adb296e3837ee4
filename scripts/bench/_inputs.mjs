import { readFileSync } from "node:fs";
import { Random } from "../../npm/esm/mod.js";

export const random = Random.create(1);

export const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));

export const pick = (choices) => choices[random.int(0, choices.length)];

/** As if read from outside: flat, and not interned as the source's own literals are. */
export const fresh = (text) => new TextDecoder().decode(new TextEncoder().encode(text));

const WORDS = "a of the and value number precise library arithmetic simulation tool is never".split(
  " ",
);

export const prose = (words) =>
  fresh(many(words, () => pick(WORDS) + pick([" ", " ", " ", " ", ", ", ". ", "\n"])).join(""));

export const lockFile = () =>
  JSON.parse(
    readFileSync(new URL("../../tests/consumers/package-lock.json", import.meta.url), "utf8"),
  );
