// From one text to one value: through a type, a map or a function, and then a validator.
import { messageOf } from "../../../internal/_message.ts";
import { runValidator } from "../../../internal/_validator.ts";
import type { Slot } from "../../definition/_slot.ts";
import { fresh } from "./_fresh.ts";
import { invalidValue, whyRefused, whyUnreadable } from "./_messages.ts";
import { fits, readAs, readAsAny, UNREADABLE } from "./_types.ts";

/** The checked value of a text, which came from `source`. */
export function readValue(slot: Slot, text: string, source: string): unknown {
  const value = slot.parse ? callParse(slot, slot.parse, text, source) : convert(slot, text);
  if (value === UNREADABLE) throw invalidValue(slot, text, source, whyUnreadable(slot, text));
  return validated(slot, value, text, source);
}

/** The values of a text for a list. Blanks around an item go, as do empty items at either end. */
export function readItems(slot: Slot, text: string, source: string): unknown[] {
  if (!slot.separator) return [readValue(slot, text, source)];
  const items = text.split(slot.separator).map((item) => item.trim());
  while (items.at(-1) === "") items.pop();
  const first = items.findIndex((item) => item !== "");
  return items.slice(first).map((item) => readValue(slot, item, source));
}

/** The whole value of a slot from a text that is not on the line: a variable, say, or a default. */
export function readAsTyped(slot: Slot, text: string, source: string): unknown {
  return (slot.isArray ? readItems : readValue)(withValue(slot), text, source);
}

/** Only on the line can an option stand alone. Elsewhere a flag is a boolean, a count an integer. */
export function withValue(slot: Slot): Slot {
  return slot.types.length > 0 ? slot : { ...slot, types: [slot.isCount ? "integer" : "boolean"] };
}

/** Whether a slot's map or types can read a text. */
export function isReadable(slot: Slot, text: string): boolean {
  return convert(slot, text) !== UNREADABLE;
}

/** Whether a slot's map or types could have given this value, or this item of a list. */
export function isPossibleValue(slot: Slot, value: unknown): boolean {
  if (slot.isCount) return fits("integer", value) && (value as number) >= 0;
  if (slot.isToggle && typeof value === "boolean") return true;
  if (slot.map) return Object.values(slot.map).includes(value);
  return slot.types.some((type) => fits(type, value));
}

/** What a slot's validator makes of a value. A refusal shows it as it was `written`. */
export function validated(slot: Slot, value: unknown, written: unknown, source: string): unknown {
  if (!slot.validate) return value;
  const outcome = runValidator(slot.validate, value);
  if (outcome.passed) return outcome.value;
  throw invalidValue(slot, written, source, whyRefused(slot, outcome.reason));
}

function convert({ map, types }: Slot, text: string): unknown {
  if (!map) return readAsAny(types, text);
  const word = Object.hasOwn(map, text) ? text : text.trim();
  if (Object.hasOwn(map, word)) return fresh(map[word]);
  return types.includes("boolean") ? readAs("boolean", text) : UNREADABLE;
}

function callParse(
  slot: Slot,
  parse: (text: string) => unknown,
  text: string,
  source: string,
): unknown {
  try {
    const value = parse(text);
    const isNoNumber = Number.isNaN(value instanceof Date ? value.getTime() : value);
    return value === null || value === undefined || isNoNumber ? UNREADABLE : value;
  } catch (thrown) {
    // What a user typed made it throw, so it is the user's error.
    throw invalidValue(slot, text, source, whyRefused(slot, messageOf(thrown)));
  }
}
