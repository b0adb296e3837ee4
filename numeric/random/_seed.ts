// The ways to a new source. Users keep seeds, so none of these may ever change.
import { refuse } from "../../internal/_message.ts";
import { nextWord, rotateLeft, type Source } from "./_xoshiro.ts";

// Not `BigInt.asUintN(64, …)`, which gives negative results in QuickJS.
const MASK_64 = 0xffff_ffff_ffff_ffffn;
const GOLDEN_RATIO_64 = 0x9e3779b97f4a7c15n;
const GOLDEN_RATIO_32 = 0x9e3779b9;
const STIR_ROUNDS = 8;

export function seededSource(seed: number | string): Source {
  if (typeof seed === "string") return sourceOfText(seed);
  if (!Number.isSafeInteger(seed)) refuse("seed with", seed, "a safe integer or a string");
  return sourceOfInteger(seed);
}

/**
 * A source at an unrelated place in the generator's cycle. The four words that it takes from
 * `parent` determine the parent's state and `stir` is one to one, so no two states fork alike.
 */
export function forkedSource(parent: Source): Source {
  const words = new Int32Array(4);
  for (let i = 0; i < words.length; i++) words[i] = nextWord(parent);
  return usable(stir(words));
}

/**
 * Mixes four words in place, one to one, so that each bit depends on every bit given. A round is
 * ChaCha's quarter round, after a constant that keeps zeros from staying zeros.
 */
export function stir(words: Int32Array): Int32Array {
  let a = words[0];
  let b = words[1];
  let c = words[2];
  let d = words[3];
  for (let round = 0; round < STIR_ROUNDS; round++) {
    a ^= GOLDEN_RATIO_32;
    a = (a + b) | 0;
    d = rotateLeft(d ^ a, 16);
    c = (c + d) | 0;
    b = rotateLeft(b ^ c, 12);
    a = (a + b) | 0;
    d = rotateLeft(d ^ a, 8);
    c = (c + d) | 0;
    b = rotateLeft(b ^ c, 7);
  }
  words[0] = a;
  words[1] = b;
  words[2] = c;
  words[3] = d;
  return words;
}

/** Whether the words are all 0, the one state from which the generator gives nothing but 0. */
export function isStuck(words: Int32Array): boolean {
  return (words[0] | words[1] | words[2] | words[3]) === 0;
}

function usable(words: Int32Array): Source {
  return isStuck(words) ? stir(words) : words;
}

function sourceOfText(text: string): Source {
  const words = stir(new Int32Array(4));
  for (let i = 0; i < text.length; i++) {
    words[0] ^= text.charCodeAt(i);
    stir(words);
  }
  return usable(words);
}

// SplitMix64 spreads the seed over the state, as xoshiro's authors advise.
function sourceOfInteger(seed: number): Source {
  const words = new Int32Array(4);
  let counter = BigInt(seed);
  for (let i = 0; i < words.length; i += 2) {
    counter = (counter + GOLDEN_RATIO_64) & MASK_64;
    let mixed = ((counter ^ (counter >> 30n)) * 0xbf58476d1ce4e5b9n) & MASK_64;
    mixed = ((mixed ^ (mixed >> 27n)) * 0x94d049bb133111ebn) & MASK_64;
    mixed ^= mixed >> 31n;
    words[i] = Number(mixed & 0xffffffffn);
    words[i + 1] = Number(mixed >> 32n);
  }
  return words;
}
