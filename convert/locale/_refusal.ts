import { cannot, show } from "../../internal/_message.ts";
import type { Settings } from "./_settings.ts";

/** Why a text gives no number. */
export interface Refusal {
  readonly code: "empty" | "invalid" | "ambiguous" | "range";
  /** The end of a message that begins `Cannot read "text": expected`. */
  readonly expected: string;
}

/** Why a cell has no value: a refusal, or that it disagrees with the rest of its column. */
export type Fault = Refusal | { readonly code: "mixed"; readonly expected: string };

export function invalid(expected: string): Refusal {
  return { code: "invalid", expected };
}

export function isRefusal(outcome: object): outcome is Refusal {
  return "expected" in outcome;
}

/** The whole message. It names a missing locale wherever that one might have read the text. */
export function faultMessage(text: string, { code, expected }: Fault, settings: Settings): string {
  const message = cannot("read", text, expected);
  const { locale, conventions } = settings;
  const isMissing = locale !== undefined && conventions === null;
  return isMissing && (code === "invalid" || code === "ambiguous")
    ? `${message}; the locale ${show(locale)} is missing from this runtime`
    : message;
}
