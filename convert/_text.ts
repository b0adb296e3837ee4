/** Any value as trimmed text. A value that cannot be turned into a string gives `""`. */
export function textOf(input: unknown): string {
  try {
    return String(input).trim();
  } catch {
    return "";
  }
}
