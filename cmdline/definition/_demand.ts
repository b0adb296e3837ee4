import { refuseKind } from "../../internal/_message.ts";

// Ranges, because a Unicode property would cost every tool time at start-up.
// deno-lint-ignore no-control-regex
const NO_SPACE_OR_CONTROL = /^[^\s\x00-\x1f\x7f-\x9f]+$/;

/** Throws for a faulty definition unless `holds`. */
export function demand(holds: unknown, name: unknown, expected: string): asserts holds {
  if (!holds) refuseKind("define", name, expected);
}

/** Throws unless a field is absent or a string. */
export function demandText(value: unknown, name: unknown, field: string): void {
  demand(value === undefined || typeof value === "string", name, `a string in ${field}`);
}

/** Throws unless a field is absent or a list of words. */
export function demandWords(value: unknown, name: unknown, field: string): void {
  demand(value === undefined || areWords(value), name, `a list of words in ${field}`);
}

export function areWords(words: unknown): boolean {
  return Array.isArray(words) && words.every(isWord);
}

/** Whether this can be the name of something on a command line. */
export function isWord(word: unknown): word is string {
  return typeof word === "string" && word !== "--" && NO_SPACE_OR_CONTROL.test(word);
}
