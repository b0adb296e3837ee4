// The wording of errors about values. None shows the value of a secret, or a guess at it.
import { escapeControls, excerpt, show } from "../../../internal/_message.ts";
import type { Slot } from "../../definition/_slot.ts";
import { suggest } from "../_suggest.ts";
import { UsageError } from "../_usage_error.ts";
import { lostNumberIn } from "./_json.ts";
import { IN_WORDS, isIntegerText, parseJson, readAs, UNREADABLE } from "./_types.ts";

const LONGEST_HINT = 40;
const COMMA_BEFORE_LAST_THREE_DIGITS = /[1-9]\d*,\d{3}$/;

/** The error for a value that came from `source`. */
export function invalidValue(
  slot: Slot,
  value: unknown,
  source: string,
  reason: string,
): UsageError {
  const message = `Invalid ${describe(slot, value)} for ${source}: ${escapeControls(reason)}`;
  return new UsageError("invalid-value", message);
}

export function secondValue(slot: Slot, text: string, source: string): UsageError {
  const message = `Second ${describe(slot, text)} for ${source}: expected only one`;
  return new UsageError("repeated-option", message);
}

/** How messages name a slot whose value came from a variable or a configuration's key. */
export function sourceOf({ kind, label }: Slot, origin: string): string {
  return kind === "variable" ? origin : `${label} (from ${origin})`;
}

/** How messages name a slot that has no value. */
export function waysToGive({ kind, label, env }: Slot): string {
  return env && kind !== "variable" ? `${label} (or set ${env})` : label;
}

/** What a slot takes, in words. */
export function expected(slot: Slot): string {
  const { map, parse, types, secret } = slot;
  if (parse || (map && secret)) return aValidValue(slot);
  if (!map) return types.map((type) => IN_WORDS[type]).join(" or ") || "no value";
  return `one of ${choicesOf(slot).join(", ")}`;
}

/** Why a slot cannot read a text, with a guess at what was meant. */
export function whyUnreadable(slot: Slot, text: string): string {
  if (slot.secret) return `expected ${expected(slot)}`;
  const hint = slot.map ? suggest(text, choicesOf(slot)) : hintFor(slot.types, text.trim());
  return `expected ${expected(slot)}${hint}`;
}

/** Why a `parse` function or a validator refused. Its own words may quote any part of the value. */
export function whyRefused(slot: Slot, reason: string): string {
  return slot.secret ? `expected ${aValidValue(slot)}` : reason || "refused";
}

function describe({ secret }: Slot, value: unknown): string {
  return secret ? "value" : `value ${show(value)}`;
}

function aValidValue({ definition: { placeholder } }: Slot): string {
  return `a valid ${placeholder || "value"}`;
}

function choicesOf({ map = {}, types }: Slot): string[] {
  return [...new Set([...Object.keys(map), ...types.includes("boolean") ? ["true", "false"] : []])];
}

function hintFor(types: Slot["types"], text: string): string {
  if (types.includes("integer") && isIntegerText(text) && readAs("integer", text) === UNREADABLE) {
    return " in the safe range";
  }
  if (types.includes("json") && parseJson(text) !== UNREADABLE) {
    return ` without a number as large as ${
      excerpt(lostNumberIn(text) ?? text)
    }. Write that as a string`;
  }
  if (text.length >= LONGEST_HINT) return "";
  const guesses = [
    ...types.includes("float") ? numbersMeantBy(text) : [],
    ...types.includes("bytes") ? sizesMeantBy(text) : [],
  ];
  return guesses.length > 0 ? `. Did you mean ${guesses.join(" or ")}?` : "";
}

function numbersMeantBy(text: string): string[] {
  const withPoint = text.replace(",", ".");
  if (readAs("float", withPoint) === UNREADABLE) return [];
  // The comma of 1,000 may as well split groups.
  const mayBeGrouped = COMMA_BEFORE_LAST_THREE_DIGITS.test(text);
  return mayBeGrouped ? [withPoint, text.replace(",", "")] : [withPoint];
}

function sizesMeantBy(text: string): string[] {
  const amount = text.slice(0, -1);
  const prefix = text.slice(-1).toUpperCase();
  const sizes = [`${amount}${prefix === "K" ? "k" : prefix}B`, `${amount}${prefix}iB`];
  return sizes.filter((size) => readAs("bytes", size) !== UNREADABLE);
}
