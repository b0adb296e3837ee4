// What the examples share about the terminal.
import process from "node:process";

/** A user's text without the control characters that could drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, "?");
}

/** Reports a fault, and ends the program with a code that is not 0. */
export function fail(message: string, code = 1): never {
  console.error("%s", printable(message));
  process.exit(code);
}
