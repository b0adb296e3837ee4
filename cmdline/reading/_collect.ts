// What a line has given so far, and the result that it adds up to.
import { setAt } from "../../obj/path/_walk.ts";
import { show } from "../../internal/_message.ts";
import type { Scope, Trigger } from "../definition/_scope.ts";
import type { Slot } from "../definition/_slot.ts";
import { stop } from "./_stop.ts";
import { fresh, readValue, validated } from "./_values.ts";

/** What one slot has been given. */
export interface Given {
  value: unknown;
  /** Whether any of its uses had a value, as opposed to standing alone. */
  hadValue: boolean;
}

/** Reads one environment variable. */
export type Environment = (name: string) => unknown;

/** Records one use of a slot with a value. */
export function giveText(
  givens: Given[],
  { slot, index }: Trigger,
  text: string,
  source: string,
): void {
  const { isArray, separator, definition } = slot;
  if (givens[index]?.hadValue && !isArray && !definition.allowRepeats) {
    stop("repeated-option", `Second value ${show(text)} for ${source}: expected only one`);
  }
  if (!separator) return store(givens, slot, index, readValue(slot, text, source), true);
  for (const part of text.split(separator)) {
    store(givens, slot, index, readValue(slot, part, source), true);
  }
}

/** Records one use of a slot without a value. */
export function giveFlag(givens: Given[], { slot, index, negated }: Trigger, source: string): void {
  const value = slot.count
    ? (givens[index]?.value as number ?? 0) + 1
    : validated(slot, !negated, `${!negated}`, source);
  store(givens, slot, index, value, false);
}

/** The result: for each slot what the line gave, else its variable, else its default. */
export function assemble(scope: Scope, givens: Given[], environment: Environment): object {
  const { slots, path } = scope;
  const result: Record<string, unknown> = {};
  if (path.length) result.command = path.join(" ");
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    const { definition, keys, label } = slot;

    let given = givens[index];
    if (given && slot.count) given.value = validated(slot, given.value, `${given.value}`, label);
    if (!given && definition.env) {
      giveVariable(givens, slot, index, environment(definition.env));
      given = givens[index];
    }

    if (!given && definition.required) {
      const variable = definition.env ? ` (or set ${definition.env})` : "";
      stop(
        "missing-required",
        `Missing required ${definition.triggers ? "option" : "argument"} ${label}${variable}`,
      );
    }
    if (!given && definition.default === undefined) continue;
    const value = given ? given.value : fresh(definition.default);
    if (keys.length === 1) result[keys[0]] = value;
    else setAt(result, keys, value);
  }
  return result;
}

// A variable cannot stand alone, so there a flag takes a boolean and a count an integer. An empty
// one counts as unset, unless any text is a value.
function giveVariable(givens: Given[], slot: Slot, index: number, text: unknown): void {
  const { types, count, map, definition: { env } } = slot;
  if (typeof text !== "string" || (!text && (map || !types.includes("string")))) return;
  const typed: Slot = types.length ? slot : { ...slot, types: [count ? "integer" : "boolean"] };
  giveText(givens, { slot: typed, index }, text, `${slot.label} (from ${env})`);
}

function store(
  givens: Given[],
  slot: Slot,
  index: number,
  value: unknown,
  hadValue: boolean,
): void {
  const given = givens[index] ??= { value: undefined, hadValue };
  if (!slot.isArray) given.value = value;
  else if (given.value) (given.value as unknown[]).push(value);
  else given.value = [value];
  given.hadValue ||= hadValue;
}
