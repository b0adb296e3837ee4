// One use of an option: which words it takes, and what it makes of them.
import { escapeControls, excerpt, show } from "../../../internal/_message.ts";
import { levelOf } from "../../definition/_scope.ts";
import { isVariadic } from "../../definition/_fields.ts";
import type { Placed, Slot } from "../../definition/_slot.ts";
import type { Trigger } from "../../definition/_triggers.ts";
import { hasSecrets, withoutSecret } from "../_secrets.ts";
import { isHalted, type ParseState, report } from "../_state.ts";
import { asUsageError, UsageError } from "../_usage_error.ts";
import { addAlone, addText, emptyMatch, type Match, refusedMatch } from "../values/_matches.ts";
import { expected, invalidValue, secondValue } from "../values/_messages.ts";
import { isReadable } from "../values/_values.ts";
import { peek, take } from "./_cursor.ts";
import { isMeantAsOption, looksLikeOption } from "./_shapes.ts";

export function useWithNextWords(state: ParseState, trigger: Trigger, name: string): void {
  const { slot, isNegated } = trigger;
  if (slot.isFlag || isNegated) return useAlone(state, trigger, name);

  if (!isValueNext(state, slot)) return useWithoutValue(state, trigger, name);
  useWithValue(state, trigger, name, take(state));
  if (isVariadic(slot)) useWithFurtherWords(state, trigger, name);
}

function useWithFurtherWords(state: ParseState, trigger: Trigger, name: string): void {
  while (isValueNext(state, trigger.slot)) useWithValue(state, trigger, name, take(state));
  if (trigger.slot.secret) state.afterSecret = state.next;
}

function useWithoutValue(state: ParseState, trigger: Trigger, name: string): void {
  const { slot } = trigger;
  if (slot.isToggle || slot.takes === "optional" || slot.takes === "any") {
    useAlone(state, trigger, name);
  } else if (!isHalted(state)) {
    refuse(state, trigger, name, missingValue(state, slot, name));
  }
  if (slot.secret) state.afterSecret = state.next;
}

/** Uses an option or a positional with a value. `name` is how the line named it. */
export function useWithValue(state: ParseState, used: Trigger, name: string, text: string): void {
  if (isHalted(state)) return;
  const { slot } = used;
  const match = matchFor(state, used, name);
  try {
    if (used.isNegated) throw invalidValue(slot, text, name, "expected no value");
    if (match.hadValue && !isRepeatable(state, used)) throw secondValue(slot, text, name);
    match.hadValue = true;
    addText(match, slot, text, name);
  } catch (thrown) {
    refuse(state, used, name, asUsageError(thrown));
  }
}

export function useAlone(state: ParseState, trigger: Trigger, name: string): void {
  if (trigger.asks) return ask(state, trigger.asks);
  if (isHalted(state)) return;
  if (trigger.slot.secret) state.afterSecret = state.next;
  try {
    addAlone(matchFor(state, trigger, name), trigger.slot, !trigger.isNegated, name);
  } catch (thrown) {
    refuse(state, trigger, name, asUsageError(thrown));
  }
}

/** A boolean takes only what it can read. Any other option takes what comes. */
export function accepts(slot: Slot, text: string): boolean {
  return !slot.isToggle || isReadable(slot, text);
}

/** Help wins over an earlier error or request, and the version does not. */
function ask(state: ParseState, request: "help" | "version"): void {
  if (request === "help" || !isHalted(state)) state.request = request;
}

function isValueNext(state: ParseState, slot: Slot): boolean {
  const word = peek(state);
  if (word === undefined) return false;
  if (slot.takes !== "one") return !isMeantAsOption(word, state.triggers);
  return !looksLikeOption(word) && accepts(slot, word);
}

function isRepeatable({ implied }: ParseState, { slot, index }: Placed): boolean | undefined {
  if (slot.isArray) return true;
  return slot.definition.allowRepeats ?? levelOf(implied, index).program.allowRepeats;
}

function matchFor(state: ParseState, { slot, index }: Placed, name: string): Match {
  const match = state.matches[index] ??= emptyMatch(slot, name);
  match.rank = ++state.useCount;
  return match;
}

function refuse(state: ParseState, { slot, index }: Placed, name: string, error: UsageError): void {
  state.matches[index] = refusedMatch(slot, name);
  report(state, slot.secret ? error : withoutSecret(state, error));
}

function missingValue(state: ParseState, slot: Slot, name: string): UsageError {
  const word = peek(state);
  const problem = `Missing value for ${name}: expected ${escapeControls(expected(slot))}`;
  if (!word) return new UsageError("missing-value", problem);
  const isSafe = !hasSecrets(state.root) || (!slot.secret && state.triggers.has(word));
  const hint = isSafe
    ? `If ${show(word)} is the value, write ${name}=${excerpt(word)}`
    : `If the next word is the value, attach it with ${name}=`;
  return new UsageError("missing-value", `${problem}. ${hint}`);
}
