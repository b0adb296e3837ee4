// From one text to one value: types, maps and validators.
import { toBoolean } from "../../convert/to_boolean.ts";
import { scanDecimal } from "../../numeric/decimal/_scan.ts";
import { type Schema, synchronous, type Verdict } from "../../internal/_validator.ts";
import { clone } from "../../obj/clone.ts";
import { escapeControls, show } from "../../internal/_message.ts";
import type { Slot } from "../definition/_slot.ts";
import type { ValueType } from "../types.ts";
import { stop } from "./_stop.ts";
import { suggest } from "./_suggest.ts";

/** What a conversion gives for a text that it cannot read. */
export const UNREADABLE: unique symbol = /* @__PURE__ */ Symbol();

const EXPECTED: Partial<Record<ValueType, string>> = {
  integer: "an integer",
  float: "a number",
  boolean: "true or false",
  json: "JSON",
};

/** A value of its own for each result. */
export function fresh(value: unknown): unknown {
  return typeof value === "object" ? clone(value) : value;
}

export function convert({ map, types }: Slot, text: string): unknown {
  if (map) return Object.hasOwn(map, text) ? fresh(map[text]) : UNREADABLE;
  for (let i = 0; i < types.length; i++) {
    const value = convertTo(types[i], text);
    if (value !== UNREADABLE) return value;
  }
  return UNREADABLE;
}

/** The converted and validated value of a text, which came from `source`. */
export function readValue(slot: Slot, text: string, source: string): unknown {
  const value = convert(slot, text);
  return value === UNREADABLE
    ? invalid(text, source, expectation(slot, text))
    : validated(slot, value, text, source);
}

export function validated(
  { validate }: Slot,
  value: unknown,
  text: string,
  source: string,
): unknown {
  if (!validate) return value;
  const schema = (validate as Schema)["~standard"];
  let answer: unknown;
  try {
    answer = schema ? schema.validate(value) : (validate as (value: unknown) => unknown)(value);
  } catch (error) {
    // What a user typed made it throw, so it is the user's error.
    invalid(text, source, String((error as Error)?.message ?? error));
  }
  const verdict = synchronous(answer) as Verdict;
  const reason = schema ? verdict.issues && (verdict.issues[0]?.message || false) : answer;
  // A predicate in place of a validator must not let everything pass.
  if (reason === false || (reason && typeof reason === "string")) {
    invalid(text, source, reason || "refused");
  }
  return schema ? verdict.value : value;
}

export function invalid(text: string, source: string, reason: string): never {
  stop("invalid-value", `Invalid value ${show(text)} for ${source}: ${escapeControls(reason)}`);
}

/** What a slot takes, in words. */
export function expected({ map, types }: Slot): string {
  return map
    ? "one of " + Object.keys(map).join(", ")
    : types.map((type) => EXPECTED[type] ?? "text").join(" or ") || "no value";
}

function expectation(slot: Slot, text: string): string {
  const { map, types } = slot;
  const pointed = text.replace(",", ".");
  let hint = "";
  if (map) hint = suggest(text, Object.keys(map));
  else if (types[0] === "integer" && /^[+-]?\d+$/.test(text)) hint = " in the safe range";
  else if (
    types.includes("float") && text.length < 40 && convertTo("float", pointed) !== UNREADABLE
  ) {
    // The comma of 1,000 may as well split groups.
    hint = `. Did you mean ${pointed}${
      /[1-9]\d*,\d{3}$/.test(text) ? " or " + text.replace(",", "") : ""
    }?`;
  }
  return "expected " + expected(slot) + hint;
}

function convertTo(type: ValueType, text: string): unknown {
  if (type === "string") return text;
  if (type === "boolean") return toBoolean(text) ?? UNREADABLE;
  if (type === "json") {
    try {
      return JSON.parse(text);
    } catch {
      return UNREADABLE;
    }
  }
  const value = scanDecimal(type === "float" ? text.trim() : text);
  if (type === "float") return Number.isFinite(value) ? value : UNREADABLE;
  return Number.isSafeInteger(value) && !/[.e]/i.test(text) ? value + 0 : UNREADABLE;
}
