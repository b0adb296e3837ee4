import { asText } from "../../../internal/_message.ts";
import type { ParseState } from "../_state.ts";

/** The next word, which stays unread. */
export function peek({ words, next }: ParseState): string | undefined {
  return next < words.length ? asText(words[next]) : undefined;
}

/** The next word, of which there must be one. */
export function take(state: ParseState): string {
  return asText(state.words[state.next++]);
}
