// How many cells of a terminal a text takes.

const PRINTABLE_ASCII = /^[ -~]*$/;

// Sources and not literals: an engine looks up a literal's Unicode properties when it loads the
// file, which every tool would pay for at start-up.
const CHINESE_OR_JAPANESE = "\\u2e80-\\u303e\\u3041-\\ua4cf\\uf900-\\ufaff\\ufe10-\\ufe19" +
  "\\ufe30-\\ufe6f\\uff01-\\uff60\\uffe0-\\uffe6\\u{1b000}-\\u{1b2ff}\\u{20000}-\\u{3fffd}";
const KOREAN = "\\u1100-\\u115f\\ua960-\\ua97f\\uac00-\\ud7a3";
const WITHOUT_WIDTH = "\\p{Mn}\\p{Me}\\p{Cf}\\u1160-\\u11ff";
const FLAG = "\\p{RI}{2}";
const PICTURE = "(?:\\p{EPres}|\\p{Emoji}(?:\\ufe0f|\\p{EMod}))\\p{EMod}?";
const JOINED_PICTURES = "(?:\\ufe0f?\\u200d\\p{ExtPict}\\p{EMod}?)*";

let patterns: { readonly wide: RegExp; readonly withoutWidth: RegExp } | undefined;
let unspaced: RegExp | undefined;

/** Whether a text has only characters of one cell each, which need no escape and no closer look. */
export function isPrintableAscii(text: string): boolean {
  return PRINTABLE_ASCII.test(text);
}

/** Marks take no cell. East Asian characters take two, as does an emoji of any length. */
export function cellsOf(text: string): number {
  if (isPrintableAscii(text)) return text.length;
  patterns ??= {
    wide: new RegExp(
      `${FLAG}|${PICTURE}${JOINED_PICTURES}|(?![${WITHOUT_WIDTH}])[${CHINESE_OR_JAPANESE}${KOREAN}]`,
      "gu",
    ),
    withoutWidth: new RegExp(`[${WITHOUT_WIDTH}]`, "gu"),
  };
  const oneCharacterPerCell = text.replace(patterns.wide, "..").replace(patterns.withoutWidth, "");
  return [...oneCharacterPerCell].length;
}

/** Whether a text has Chinese or Japanese in it, which put no space between their words. */
export function hasUnspacedScript(text: string): boolean {
  if (isPrintableAscii(text)) return false;
  unspaced ??= new RegExp(`[${CHINESE_OR_JAPANESE}]`, "u");
  return unspaced.test(text);
}
