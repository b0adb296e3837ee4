// An error about a secret's own slot never shows the value. These are the other errors that could.
import { type Scope, scopesFrom } from "../definition/_scope.ts";
import type { Slot } from "../definition/_slot.ts";
import type { ParseState } from "./_state.ts";
import { suggest } from "./_suggest.ts";
import { UsageError } from "./_usage_error.ts";

export const NOT_SHOWN = "not shown because it may hold a secret";

export function hasSecrets(root: Scope): boolean {
  return secretsOf(root).length > 0;
}

/** An error about the current word, which gives only its position if it may be a stray secret. */
export function withoutSecret(state: ParseState, error: UsageError): UsageError {
  if (!mayBeSecret(state, error)) return error;
  const cause = error.code[0].toUpperCase() + error.code.slice(1).replace("-", " ");
  return new UsageError(error.code, `${cause} in word ${state.current + 1}, ${NOT_SHOWN}`);
}

function secretsOf(root: Scope): Slot[] {
  return scopesFrom(root).flatMap(({ own }) => own.filter(({ secret }) => secret));
}

function mayBeSecret(state: ParseState, { code }: UsageError): boolean {
  const secrets = secretsOf(state.root);
  if (secrets.length === 0) return false;
  if (code === "unexpected-argument" || code === "unclosed-quote") return true;

  const word = state.words[state.current] ?? "";
  const [name] = word.split("=", 1);
  if (!state.optionsEnded && state.triggers.has(name)) return false;
  if (state.current === state.afterSecret) return true;
  const triggers = secrets.flatMap((slot) => slot.triggers);
  if (code !== "unknown-option") return triggers.some((trigger) => word.startsWith(trigger));

  const isTypo = suggest(name, state.triggers.keys()) !== "";
  const mayBePositional = state.implied.positionals.some(({ slot }) => slot.secret);
  return !isTypo && (mayBePositional || triggers.some((trigger) => continuesAfter(name, trigger)));
}

/** Whether a word goes on after a trigger, as `--token:abc` and the cluster `-xtabc` do. */
function continuesAfter(word: string, trigger: string): boolean {
  if (trigger.length === 2 && word.startsWith("--")) return false;
  return word.slice(0, -1).includes(trigger.replace(/^-+/, ""));
}
