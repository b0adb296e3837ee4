const SHOWN_LENGTH = 80;

/** Escapes whatever could move a terminal's cursor, break a log line or reorder text. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\p{Bidi_C}\u2028\u2029]/gu,
    (char) => "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0"),
  );
}

/** Text made fit for a message: cut short, with its control characters escaped. */
export function excerpt(text: string): string {
  return escapeControls(text.length > SHOWN_LENGTH ? text.slice(0, SHOWN_LENGTH) + "…" : text);
}

/** A value as it appears in a message. Runs none of the value's own code. */
export function show(value: unknown): string {
  if (typeof value === "string") return `"${excerpt(value)}"`;
  if (Object(value) === value) return `[${Array.isArray(value) ? "array" : typeof value}]`;
  return excerpt(String(value)) + (typeof value === "bigint" ? "n" : "");
}

/** The message of whatever a caller's function threw, or gave as a complaint. */
export function messageOf(thrown: unknown): string {
  const message = (thrown as Error | undefined)?.message ?? thrown;
  return typeof message === "string" ? message : show(message);
}

/** The one form of every message: what failed, on which value, and what was expected. */
export function cannot(action: string, value: unknown, expected: string): string {
  return `Cannot ${action} ${show(value)}: expected ${expected}`;
}

/** Throws a `RangeError` if `value` has the right `typeof`, and a `TypeError` if not. */
export function refuse(action: string, value: unknown, expected: string, kind = "number"): never {
  // deno-lint-ignore valid-typeof
  throw new (typeof value === kind ? RangeError : TypeError)(cannot(action, value, expected));
}

/** Throws the `TypeError` for a value of the wrong kind. */
export function refuseKind(action: string, value: unknown, expected: string): never {
  throw new TypeError(cannot(action, value, expected));
}

/** Passes a string through, and throws for anything else. */
export function asText(value: string): string {
  return typeof value === "string" ? value : refuseKind("read", value, "a string");
}
