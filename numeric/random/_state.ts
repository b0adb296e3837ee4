// A source as text. Users store it, so every release must read it: docs/random.md has the format.
import { refuse } from "../../internal/_message.ts";
import { isStuck, stir } from "./_seed.ts";
import type { Source } from "./_xoshiro.ts";

const PREFIX = "xoshiro128ss.v1.";
const DIGITS_IN_WORD = 8;

export function writeState(source: Source): string {
  const check = stir(source.slice())[0];
  const words = hex(source[0]) + hex(source[1]) + hex(source[2]) + hex(source[3]);
  return `${PREFIX}${words}.${hex(check)}`;
}

export function readState(state: string): Source {
  if (typeof state !== "string" || !state.startsWith(PREFIX)) {
    refuse("restore", state, `a stream's state, which starts with "${PREFIX}"`, "string");
  }
  const source = new Int32Array(4).map((_, i) => {
    const start = PREFIX.length + i * DIGITS_IN_WORD;
    return parseInt(state.slice(start, start + DIGITS_IN_WORD), 16);
  });
  // Writing it again tests the length, every digit and the check word at once.
  if (writeState(source) !== state || isStuck(source)) {
    refuse("restore", state, "the text that state() gave, but this one is damaged", "string");
  }
  return source;
}

function hex(word: number): string {
  return (word >>> 0).toString(16).padStart(DIGITS_IN_WORD, "0");
}
