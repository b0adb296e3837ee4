import { asText } from "../../../internal/_message.ts";
import { impliedScope, type Scope } from "../../definition/_scope.ts";
import { Stop } from "../_stop.ts";
import type { Givens } from "../values/_givens.ts";

/** The progress through the words of one line. */
export interface Reading {
  readonly words: readonly string[];
  readonly givens: Givens;
  /** The index of the next word. */
  next: number;
  /** The level that the line has named so far. */
  scope: Scope;
  /** That level or its default command, whose options are valid now. */
  implied: Scope;
  /** Whether every further word is a positional. */
  optionsEnded: boolean;
  positionalCount: number;
  /** The latest words for an array positional, which the positionals after it may yet need. */
  readonly heldBack: string[];
  /** What the line asks for in place of values. */
  request: "help" | "help command" | "version" | undefined;
  /** The first error, and the level whose help explains it. */
  failure: { readonly error: Stop; readonly scope: Scope } | undefined;
}

export function startReading(scope: Scope, words: readonly string[]): Reading {
  return {
    words,
    givens: new Array(scope.slots.length),
    next: 0,
    scope,
    implied: impliedScope(scope),
    optionsEnded: false,
    positionalCount: 0,
    heldBack: [],
    request: undefined,
    failure: undefined,
  };
}

/** The next word, which stays unread. */
export function peek({ words, next }: Reading): string | undefined {
  return next < words.length ? asText(words[next]) : undefined;
}

/**
 * Whether the line will give no values. The rest of it is then only searched for commands and for a
 * request for help: no value is read, and no further error is worded.
 */
export function isSkimming({ request, failure }: Reading): boolean {
  return request !== undefined || failure !== undefined;
}

/** Keeps what was thrown if it is the user's first error, and throws it again if it is no user's. */
export function noteFailure(
  reading: Reading,
  thrown: unknown,
  scope: Scope = reading.implied,
): void {
  if (!(thrown instanceof Stop)) throw thrown;
  reading.failure ??= { error: thrown, scope };
}
