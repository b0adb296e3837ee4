// A source as text. Users store it, so every release must read it: docs/random.md has the format.
import { refuse } from "../../internal/_message.ts";
import { isStuck, stir } from "./_seed.ts";
import type { Source } from "./_xoshiro.ts";

const PREFIX = "xoshiro128ss.v1.";
const AFTER_PREFIX = /^[\da-f]{32}\.[\da-f]{8}$/;
const DIGITS_IN_WORD = 8;

// `toString(16)` is several times slower than this table.
let hexOfByte: string[] | undefined;

// For the check word. Making a typed array each time would cost more than stirring it.
const scratch = /* @__PURE__ */ new Int32Array(4);

export function writeState(source: Source): string {
  const words = hex(source[0]) + hex(source[1]) + hex(source[2]) + hex(source[3]);
  return `${PREFIX}${words}.${hex(checkWordOf(source))}`;
}

export function readState(state: string): Source {
  if (typeof state !== "string" || !state.startsWith(PREFIX)) {
    refuse("restore", state, `a stream's state, which starts with "${PREFIX}"`, "string");
  }
  const digits = state.slice(PREFIX.length);
  const source = new Int32Array(4);
  for (let i = 0; i < source.length; i++) source[i] = wordAt(digits, i * DIGITS_IN_WORD);
  const isSound = AFTER_PREFIX.test(digits) && !isStuck(source) &&
    wordAt(digits, digits.length - DIGITS_IN_WORD) === checkWordOf(source);
  if (!isSound) {
    refuse("restore", state, "the text that state() gave, but this one is damaged", "string");
  }
  return source;
}

function checkWordOf(source: Source): number {
  scratch.set(source);
  return stir(scratch)[0];
}

function wordAt(digits: string, start: number): number {
  return parseInt(digits.slice(start, start + DIGITS_IN_WORD), 16) | 0;
}

function hex(word: number): string {
  hexOfByte ??= Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));
  return hexOfByte[word >>> 24] + hexOfByte[(word >>> 16) & 0xff] +
    hexOfByte[(word >>> 8) & 0xff] + hexOfByte[word & 0xff];
}
