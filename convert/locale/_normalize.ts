// Folds the many ways to type one character into one, without changing what the text means.

/** Drops direction marks and zero-width spaces, and folds full-width forms, spaces and signs. */
export function foldSymbols(text: string): string {
  return text
    .replace(/[\p{Bidi_C}\u200b\ufeff]/gu, "")
    .replace(/[\uff01-\uff5e]/g, (char) => String.fromCharCode(char.charCodeAt(0) - 0xfee0))
    .replace(/\p{Zs}/gu, " ")
    .replace(/[\u2018\u2019\u02bc]/g, "'")
    .replace(/[\u2010-\u2013\u2212\ufe63]/g, "-")
    .replace(/[\u066a\ufe6a]/g, "%");
}

/**
 * The text with ASCII digits, or `null` if its digits come from more than one script.
 * `localDigits` holds a locale's own ten, for systems that Unicode does not class as digits.
 */
export function foldDigits(text: string, localDigits: readonly string[]): string | null {
  const zeros = new Set<number>(/\d/.test(text) ? [48] : []);
  const folded = text.replace(/[^\p{ASCII}]/gu, (char) => {
    const local = localDigits.indexOf(char);
    if (local < 0 && !isDigit(char)) return char;
    const code = char.codePointAt(0)!;
    const value = local < 0 ? digitValue(code) : local;
    zeros.add(local < 0 ? code - value : localDigits[0].codePointAt(0)!);
    return String(value);
  });
  return zeros.size > 1 ? null : folded;
}

function isDigit(char: string): boolean {
  return /\p{Nd}/u.test(char);
}

// Unicode keeps each script's digits in a run from 0 to 9, and some runs touch.
function digitValue(code: number): number {
  let start = code;
  while (isDigit(String.fromCodePoint(start - 1))) start--;
  return (code - start) % 10;
}
