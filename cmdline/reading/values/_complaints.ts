// The wording of errors about values.
import { escapeControls, show } from "../../../internal/_message.ts";
import type { Slot } from "../../definition/_slot.ts";
import { stop } from "../_stop.ts";
import { suggest } from "../_suggest.ts";
import { IN_WORDS, isIntegerText, readAs, UNREADABLE } from "./_types.ts";

const LONGEST_HINT = 40;
const COMMA_BEFORE_LAST_THREE_DIGITS = /[1-9]\d*,\d{3}$/;

/** Refuses a value that came from `source`. */
export function invalid(value: unknown, source: string, reason: string): never {
  stop("invalid-value", `Invalid value ${show(value)} for ${source}: ${escapeControls(reason)}`);
}

/** What a slot takes, in words. */
export function expected({ map, parse, types, definition }: Slot): string {
  if (map) return `one of ${Object.keys(map).join(", ")}`;
  if (parse) return definition.placeholder ? `a valid ${definition.placeholder}` : "a valid value";
  return types.map((type) => IN_WORDS[type]).join(" or ") || "no value";
}

/** Why a slot cannot read a text, with a guess at what was meant. */
export function whyUnreadable(slot: Slot, text: string): string {
  const hint = slot.map ? suggest(text, Object.keys(slot.map)) : hintFor(slot.types, text.trim());
  return `expected ${expected(slot)}${hint}`;
}

function hintFor(types: Slot["types"], text: string): string {
  if (types.includes("integer") && isIntegerText(text) && readAs("integer", text) === UNREADABLE) {
    return " in the safe range";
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
  return [`${text}B`, `${text}iB`].filter((size) => readAs("bytes", size) !== UNREADABLE);
}
