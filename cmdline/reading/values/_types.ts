// What each value type reads from a text, and which values from a configuration fit it.
import { scanInteger } from "../../../convert/_integer_text.ts";
import { toBoolean } from "../../../convert/to_boolean.ts";
import { toBytes } from "../../../convert/to_bytes.ts";
import { toMilliseconds } from "../../../convert/to_milliseconds.ts";
import { scanDecimal } from "../../../numeric/decimal/_scan.ts";
import type { TextType } from "../../definition/_fields.ts";
import { lostNumberIn } from "./_json.ts";

/** What a reader gives for a text that it cannot read. `null` would not do: it is valid JSON. */
export const UNREADABLE: unique symbol = /* @__PURE__ */ Symbol();

/** How messages say what a type takes. */
export const IN_WORDS: Readonly<Record<TextType, string>> = {
  integer: "an integer",
  float: "a number",
  duration: "a duration such as 30s or 1h30m",
  bytes: "a size such as 512, 10MB or 2GiB",
  boolean: "true or false",
  json: "JSON",
  string: "text",
};

/** The value of a text as the first of these types that reads it. */
export function readAsAny(types: readonly TextType[], text: string): unknown {
  for (let i = 0; i < types.length; i++) {
    const value = readAs(types[i], text);
    if (value === UNREADABLE) continue;
    // An integer that "integer" refused as too long must not be rounded by a later type.
    if (i > 0 && types[0] === "integer" && isRoundedInteger(text, value)) continue;
    return value;
  }
  return UNREADABLE;
}

export function readAs(type: TextType, text: string): unknown {
  switch (type) {
    case "string":
      return text;
    case "integer":
      return keepIf(Number.isSafeInteger, scanInteger(text.trim()));
    case "float":
      return keepIf(Number.isFinite, scanDecimal(text.trim()));
    case "duration":
      return toMilliseconds(text) ?? UNREADABLE;
    case "bytes":
      return toBytes(text) ?? UNREADABLE;
    case "boolean":
      return toBoolean(text) ?? UNREADABLE;
    case "json":
      return readJson(text);
  }
}

/** Whether a value is one that this type could have read. */
export function fits(type: TextType, value: unknown): boolean {
  switch (type) {
    case "integer":
      return Number.isSafeInteger(value);
    case "float":
      return Number.isFinite(value);
    case "duration":
      return typeof value === "number" && value >= 0 && value <= Number.MAX_SAFE_INTEGER;
    case "bytes":
      return Number.isSafeInteger(value) && (value as number) >= 0;
    case "boolean":
      return typeof value === "boolean";
    case "string":
      return typeof value === "string";
    case "json":
      return fits("float", value) || fits("boolean", value) || typeof value === "object";
  }
}

export function isIntegerText(text: string): boolean {
  return !Number.isNaN(scanInteger(text));
}

function isRoundedInteger(text: string, value: unknown): boolean {
  if (typeof value !== "number" || Number.isSafeInteger(value)) return false;
  return isIntegerText(text.trim()) && (!Number.isFinite(value) || BigInt(text) !== BigInt(value));
}

function keepIf(isValid: (value: number) => boolean, value: number): unknown {
  return isValid(value) ? value : UNREADABLE;
}

function readJson(text: string): unknown {
  const value = parseJson(text);
  return value === UNREADABLE || lostNumberIn(text) ? UNREADABLE : value;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return UNREADABLE;
  }
}
