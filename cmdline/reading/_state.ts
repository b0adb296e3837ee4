import { impliedScope, type Scope } from "../definition/_scope.ts";
import type { Triggers } from "../definition/_triggers.ts";
import type { UsageError } from "./_usage_error.ts";
import type { Matches } from "./values/_matches.ts";

/** The progress through one line, and then through the layers beneath it. */
export interface ParseState {
  readonly root: Scope;
  readonly words: readonly string[];
  readonly matches: Matches;
  /** The index of the option, command or positional that is being read. */
  current: number;
  /** The index of the first word that nothing has taken. */
  next: number;
  /** The level that the line has named so far. */
  scope: Scope;
  /** That level or its default command, which runs unless the line names another. */
  implied: Scope;
  /** The triggers that are valid now. */
  triggers: Triggers;
  /** Whether every further word is a positional. */
  optionsEnded: boolean;
  /** How often an option has been used so far. */
  useCount: number;
  positionalCount: number;
  /** The latest words for an array positional, which the positionals after it may yet need. */
  heldBack: string[] | undefined;
  /** The unknown options, for an `unknownTarget`. */
  unknownWords: string[] | undefined;
  /** The index of a word that a secret option did not take, and that may have been meant for it. */
  afterSecret: number;
  /** What the line asks for. It is tested at each word, which is fast while it is always a string. */
  request: "values" | "help" | "help command" | "version";
  /** Whether reading goes on after a bad or missing value. */
  readonly allErrors: boolean;
  readonly errors: UsageError[];
  /** The level whose help explains the first error. */
  errorScope: Scope | undefined;
  /** Whether an error has ended the reading. */
  hasFailed: boolean;
}

export function startState(root: Scope, words: readonly string[], allErrors = false): ParseState {
  const implied = impliedScope(root);
  return {
    root,
    words,
    matches: new Array(root.slots.length),
    current: 0,
    next: 0,
    scope: root,
    implied,
    triggers: implied.triggers,
    optionsEnded: false,
    useCount: 0,
    positionalCount: 0,
    heldBack: undefined,
    unknownWords: undefined,
    afterSecret: -1,
    request: "values",
    allErrors,
    errors: [],
    errorScope: undefined,
    hasFailed: false,
  };
}

/**
 * Whether the line will give no values. The rest of it is then only searched for commands and for a
 * request for help: no value is read, and no further error is worded.
 */
export function isHalted({ request, hasFailed }: ParseState): boolean {
  return request !== "values" || hasFailed;
}

/** Records an error after which nothing more can be read, unless there has been one. */
export function halt(state: ParseState, error: UsageError, scope: Scope = state.implied): void {
  report(state, error, scope);
  state.hasFailed = true;
}

/** Records a bad or missing value. Only with `allErrors` does reading go on. */
export function report(state: ParseState, error: UsageError, scope: Scope = state.implied): void {
  if (state.hasFailed) return;
  state.errors.push(error);
  state.errorScope ??= scope;
  state.hasFailed = !state.allErrors;
}
