// What one value in a configuration means for its slot.
import type { Slot } from "../../definition/_slot.ts";
import { fresh } from "../values/_fresh.ts";
import { valueAlone } from "../values/_matches.ts";
import { expected, invalidValue } from "../values/_messages.ts";
import {
  isPossibleValue,
  isReadable,
  readItems,
  readValue,
  validated,
  withValue,
} from "../values/_values.ts";

/** Whether a value says nothing, as the `null` of a blank YAML key does. */
export function isAbsent(slot: Slot, configured: unknown): boolean {
  if (configured === undefined) return true;
  // A result holds the default, and a saved result is a configuration.
  const isDefault = configured === slot.default;
  if (configured === null) return isDefault || !isPossibleValue(slot, null);
  return configured === false && isDefault && slot.takes !== "one" && !slot.isNegatable;
}

export function readConfigured(slot: Slot, configured: unknown, source: string): unknown {
  if (isUseAlone(slot, configured)) return valueAlone(slot, configured, source);
  if (!slot.isArray) return readOne(slot, configured, source);

  const items = typeof configured === "string"
    ? readItems(withValue(slot), configured, source)
    : (Array.isArray(configured) ? Array.from(configured) : [configured])
      .flatMap((item) => readItem(slot, item, source));
  if (items.length === 0 && slot.required && slot.takes !== "any") {
    throw invalidValue(slot, configured, source, "expected at least one value");
  }
  return items;
}

/** Whether it is `true` for an option whose value is optional, or `false` for a negatable one. */
function isUseAlone(slot: Slot, configured: unknown): configured is boolean {
  if (configured === true) return slot.takes === "optional" || slot.takes === "any";
  return configured === false && slot.isNegatable && !slot.isToggle;
}

/** An item stays whole. Only a text that cannot be one value, such as "80,443" for integers, is split. */
function readItem(slot: Slot, item: unknown, source: string): unknown[] {
  if (item === true && slot.takes === "optional") {
    return valueAlone(slot, true, source) as unknown[];
  }
  const holdsSeveral = typeof item === "string" && slot.separator &&
    item.includes(slot.separator) && !isReadable(withValue(slot), item);
  return holdsSeveral ? readItems(withValue(slot), item, source) : [readOne(slot, item, source)];
}

function readOne(slot: Slot, value: unknown, source: string): unknown {
  if (typeof value === "string") return readValue(withValue(slot), value, source);
  // A function reads only text, and a map's words may be digits.
  const isScalar = typeof value === "number" || typeof value === "boolean";
  const isWord = isScalar && slot.map && isWordOf(slot.map, value);
  if (!isWord && isPossibleValue(slot, value)) return validated(slot, fresh(value), value, source);
  if (isScalar && (slot.parse || slot.map)) return readValue(slot, String(value), source);
  const expectation = slot.isCount ? "a count of 0 or more" : expected(withValue(slot));
  throw invalidValue(slot, value, source, `expected ${expectation}`);
}

/** A number is read as if typed, unless it is what a name gives, as in a saved result. */
function isWordOf(map: NonNullable<Slot["map"]>, value: number | boolean): boolean {
  const isNamed = (word: string) => map[word] === value && Number.isNaN(Number(word));
  return Object.hasOwn(map, String(value)) && !Object.keys(map).some(isNamed);
}
