// What each slot has been given so far.
import { show } from "../../../internal/_message.ts";
import type { Slot } from "../../definition/_slot.ts";
import type { Placed, Trigger } from "../../definition/_triggers.ts";
import { stop } from "../_stop.ts";
import { readValue, validated } from "./_values.ts";

/** What one slot has been given. */
export interface Given {
  value: unknown;
  /** Whether any of its uses had a value, as opposed to standing alone. */
  hadValue: boolean;
  /** How messages name its first use: a trigger as typed, or a label and the layer it came from. */
  readonly source: string;
  readonly isFromLine: boolean;
}

/** By the index of the slot. */
export type Givens = (Given | undefined)[];

/** Records one use of a slot on the line, with a value. */
export function giveText(givens: Givens, placed: Placed, text: string, source: string): void {
  const { slot, index } = placed;
  if (givens[index]?.hadValue && !slot.isArray && !slot.definition.allowRepeats) {
    stop("repeated-option", `Second value ${show(text)} for ${source}: expected only one`);
  }
  const given = givens[index] ??= nothingYet(slot, source);
  given.hadValue = true;
  if (!slot.separator) store(given, slot, readValue(slot, text, source));
  else for (const item of readItems(slot, text, source)) store(given, slot, item);
}

/** Records one use of a slot on the line, without a value. */
export function giveAlone(givens: Givens, trigger: Trigger, source: string): void {
  const { slot, index, isNegated } = trigger;
  const given = givens[index] ??= nothingYet(slot, source);
  if (slot.isCount) given.value = (given.value as number | undefined ?? 0) + 1;
  else store(given, slot, validated(slot, !isNegated, isNegated ? "false" : "true", source));
}

/** The whole value of a slot from a text that is not on the line: a variable, say, or a default. */
export function readAsTyped(slot: Slot, text: string, source: string): unknown {
  if (slot.isArray) return readItems(withValue(slot), text, source);
  return readValue(withValue(slot), text, source);
}

/** Only on the line can an option stand alone. Elsewhere a flag is a boolean, a count an integer. */
export function withValue(slot: Slot): Slot {
  return slot.types.length > 0 ? slot : { ...slot, types: [slot.isCount ? "integer" : "boolean"] };
}

function readItems(slot: Slot, text: string, source: string): unknown[] {
  const parts = slot.separator ? text.split(slot.separator) : [text];
  return parts.map((part) => readValue(slot, part, source));
}

function nothingYet(slot: Slot, source: string): Given {
  return { value: slot.isArray ? [] : undefined, hadValue: false, source, isFromLine: true };
}

function store(given: Given, slot: Slot, value: unknown): void {
  if (slot.isArray) (given.value as unknown[]).push(value);
  else given.value = value;
}
