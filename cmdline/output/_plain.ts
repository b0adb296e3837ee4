import { escapeControls } from "../../internal/_message.ts";

const WHITESPACE = /\s+/g;
const BLANK_LINE = /\n[ \t\r]*\n/;

/** A definition's text on one line, with no control character. */
export function plain(text = ""): string {
  return escapeControls(text.replace(WHITESPACE, " ").trim());
}

/** The first paragraph of a description, which stands for a command in a list. */
export function summaryOf(description = ""): string {
  return description.trim().split(BLANK_LINE, 1)[0];
}
