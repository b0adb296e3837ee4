// From one text to one value: through a type, a map or a function, and then a validator.
import { messageOf } from "../../../internal/_message.ts";
import { runValidator } from "../../../internal/_validator.ts";
import type { Slot } from "../../definition/_slot.ts";
import { invalid, whyUnreadable } from "./_complaints.ts";
import { fresh } from "./_fresh.ts";
import { readAsAny, UNREADABLE } from "./_types.ts";

/** The checked value of a text, which came from `source`. */
export function readValue(slot: Slot, text: string, source: string): unknown {
  const value = slot.parse ? callParse(slot.parse, text, source) : convert(slot, text);
  if (value === UNREADABLE) invalid(text, source, whyUnreadable(slot, text));
  return validated(slot, value, text, source);
}

/** Whether a slot's map or types can read a text. */
export function isReadable(slot: Slot, text: string): boolean {
  return convert(slot, text) !== UNREADABLE;
}

/** What a slot's validator makes of a value. A refusal shows it as it was `written`. */
export function validated(slot: Slot, value: unknown, written: unknown, source: string): unknown {
  if (!slot.validate) return value;
  const outcome = runValidator(slot.validate, value);
  return outcome.passed ? outcome.value : invalid(written, source, outcome.reason || "refused");
}

function convert({ map, types }: Slot, text: string): unknown {
  if (map) return Object.hasOwn(map, text) ? fresh(map[text]) : UNREADABLE;
  return readAsAny(types, text);
}

function callParse(parse: (text: string) => unknown, text: string, source: string): unknown {
  try {
    const value = parse(text);
    const isNoNumber = Number.isNaN(value instanceof Date ? value.getTime() : value);
    return value === null || value === undefined || isNoNumber ? UNREADABLE : value;
  } catch (thrown) {
    // What a user typed made it throw, so it is the user's error.
    return invalid(text, source, messageOf(thrown) || "refused");
  }
}
