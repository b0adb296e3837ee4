import { escapeControls } from "../../internal/_message.ts";

const WHITESPACE = /\s+/g;

/** A definition's text on one line, with no control character. */
export function plain(text = ""): string {
  return escapeControls(text.replace(WHITESPACE, " ").trim());
}
