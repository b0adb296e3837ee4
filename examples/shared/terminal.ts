// What the examples share about the terminal.
import process from "node:process";

/** A user's text without the control characters that could drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, "?");
}

/** JSON, with escapes also for the control characters that `JSON.stringify` lets through. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(
    /[\x7f-\x9f\p{Bidi_Control}]/gu,
    (char) => "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0"),
  );
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Reports a fault, and ends the program with a code that is not 0. */
export function fail(message: string, code = 1): never {
  console.error("%s", printable(message));
  process.exit(code);
}
