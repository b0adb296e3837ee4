// A slot has what the line gave, else its variable, its configuration, what another option implies,
// or its default.
import { isRequired } from "../../definition/_scope.ts";
import { type Placed, type Slot, takesAnyText } from "../../definition/_slot.ts";
import { type ParseState, report } from "../_state.ts";
import { asUsageError, UsageError } from "../_usage_error.ts";
import {
  FROM_VARIABLE,
  isEmptyList,
  type Match,
  matchOf,
  refusedMatch,
} from "../values/_matches.ts";
import { sourceOf, waysToGive } from "../values/_messages.ts";
import { isReadable, readAsTyped, withValue } from "../values/_values.ts";
import { giveImplied } from "./_implied.ts";
import { applyOpposites, checkRelations } from "./_relations.ts";
import { settleUses } from "./_settle.ts";
import { resultOf } from "./_result.ts";

type Env = Readonly<Record<string, unknown>> | undefined;

/** Gives each slot that the line left out its variable. */
export function giveVariables(state: ParseState, env: Env, isConfigured: boolean): void {
  const { matches, implied: scope } = state;
  settleUses(state, matches);
  if (env && scope.hasVariables) {
    // If no other layer follows, errors come in the order of the definitions.
    const isLastLayer = !isConfigured && scope.implying.length + scope.opposites.length === 0;
    for (const placed of scope.active) {
      if (state.hasFailed) return;
      const { slot, index } = placed;
      if (slot.env && !matches[index]) matches[index] = readVariable(state, slot, env[slot.env]);
      if (isLastLayer && isRequired(scope, index)) checkGiven(state, placed);
    }
  }
  if (scope.opposites.length > 0) applyOpposites(state);
}

/** Applies the last layers and the checks, and gives the values, unless there has been an error. */
export function complete(state: ParseState): object | undefined {
  const { opposites, implying, required, related } = state.implied;
  if (opposites.length > 0) applyOpposites(state);
  if (implying.length > 0) giveImplied(state);
  for (let i = 0; i < required.length; i++) checkGiven(state, required[i]);
  if (related.length > 0) checkRelations(state);
  return state.hasFailed ? undefined : resultOf(state);
}

function readVariable(state: ParseState, slot: Slot, text: unknown): Match | undefined {
  if (typeof text !== "string" || isUnset(slot, text)) return undefined;
  const source = sourceOf(slot, slot.env!);
  try {
    const match = matchOf(readAsTyped(slot, text, source), source, FROM_VARIABLE);
    return isEmptyList(slot, match) ? undefined : match;
  } catch (thrown) {
    report(state, asUsageError(thrown));
    return refusedMatch(slot, source);
  }
}

/** An empty variable is a value only for a plain string, and a blank one where it can be read. */
function isUnset(slot: Slot, text: string): boolean {
  if (text === "") return slot.secret || slot.isArray || !takesAnyText(slot);
  return text.trim() === "" && !isReadable(withValue(slot), text);
}

function checkGiven(state: ParseState, { slot, index }: Placed): void {
  const match = state.matches[index];
  const isMissing = !match ||
    (isEmptyList(slot, match) && !match.isRefused && slot.takes !== "any");
  if (isMissing) reportMissing(state, slot, index);
}

function reportMissing(state: ParseState, slot: Slot, index: number): void {
  const kind = slot.kind === "positional" ? "argument" : slot.kind;
  report(state, new UsageError("missing-required", `Missing required ${kind} ${waysToGive(slot)}`));
  state.matches[index] = refusedMatch(slot, slot.label);
}
