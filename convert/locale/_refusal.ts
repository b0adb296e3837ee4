/** Why a text gives no number. */
export interface Refusal {
  readonly code: "empty" | "invalid" | "ambiguous" | "range";
  /** The end of a message that begins `Cannot read "text": expected`. */
  readonly expected: string;
}

export function invalid(expected: string): Refusal {
  return { code: "invalid", expected };
}

export function isRefusal(outcome: object): outcome is Refusal {
  return "expected" in outcome;
}
