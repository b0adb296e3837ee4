import { refuseKind, show } from "../../internal/_message.ts";

// Ranges, because a Unicode property would cost every tool time at start-up.
// deno-lint-ignore no-control-regex
const NO_SPACE_OR_CONTROL = /^[^\s\x00-\x1f\x7f-\x9f]+$/;

/** Throws for a faulty definition unless `holds`. */
export function demand(holds: unknown, name: unknown, expected: string): asserts holds {
  if (!holds) refuseKind("define", name, expected);
}

/** Throws unless a field is absent or a string. */
export function demandText(value: unknown, name: unknown, field: string): void {
  if (value !== undefined && typeof value !== "string") demand(false, name, `a string in ${field}`);
}

/** Throws unless a field is absent or a list of words. */
export function demandWords(value: unknown, name: unknown, field: string): void {
  if (value !== undefined && !areWords(value)) demand(false, name, `a list of words in ${field}`);
}

export function areWords(words: unknown): boolean {
  return Array.isArray(words) && words.every(isWord);
}

/** Whether this can be the name of something on a command line. */
export function isWord(word: unknown): word is string {
  return typeof word === "string" && word !== "--" && NO_SPACE_OR_CONTROL.test(word);
}

/** Runs a step of a definition. If that throws, the message names the program and the command. */
export function inCommand<T>(name: unknown, path: readonly string[], step: () => T): T {
  try {
    return step();
  } catch (thrown) {
    const command = (name === undefined ? path : [name, ...path]).join(" ");
    if (command && thrown instanceof Error) thrown.message += ` (in the command ${show(command)})`;
    throw thrown;
  }
}
