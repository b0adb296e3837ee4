// The separators among the digits: which may split groups, and which starts the fraction.

/** How many digits the last group has, and how many each one before it. */
interface GroupSizes {
  readonly last: number;
  readonly earlier: number;
}

/** One way to write the digits of a number. Each separator is one character, the usual one first. */
export interface Notation {
  readonly decimalSeparators: string;
  readonly groupSeparators: string;
  /** Sizes that are allowed beside groups of three. */
  readonly groupSizes: GroupSizes;
}

const THOUSANDS: GroupSizes = { last: 3, earlier: 3 };
const INDIAN: GroupSizes = { last: 3, earlier: 2 };
// With any other sizes, 10.12.202 would be a number.
const THOUSANDS_ONLY = ".'";

/** With no locale, a text is tried in this notation and in the next. Both take Arabic separators. */
export const DECIMAL_POINT: Notation = {
  decimalSeparators: ".\u066b",
  groupSeparators: ", '\u066c",
  groupSizes: INDIAN,
};

export const DECIMAL_COMMA: Notation = {
  decimalSeparators: ",\u066b",
  groupSeparators: ". '\u066c",
  groupSizes: INDIAN,
};

/** These separators have one meaning, so they are read in every locale. */
export const ARABIC: Notation = {
  decimalSeparators: "\u066b",
  groupSeparators: "\u066c",
  groupSizes: THOUSANDS,
};

const ZERO = 0x30;
const NINE = 0x39;

/** Whether an ASCII digit is at an index that lies within the text. */
export function isDigitAt(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code >= ZERO && code <= NINE;
}

/** The digits as JavaScript writes them, or `null` if a separator is out of place. */
export function toJavaScriptNotation(figure: string, notation: Notation): string | null {
  let last = figure.length - 1;
  while (last >= 0 && isDigitAt(figure, last)) last--;
  if (last < 0) return figure;
  if (!notation.decimalSeparators.includes(figure[last])) return joinGroups(figure, notation);
  const whole = joinGroups(figure.slice(0, last), notation);
  return whole === null ? null : whole + "." + figure.slice(last + 1);
}

function joinGroups(whole: string, notation: Notation): string | null {
  const firstSize = endOfDigits(whole, 0);
  if (firstSize === whole.length) return whole;
  const separator = whole[firstSize];
  // A leading zero rules grouping out: 0,125 is never 125.
  if (firstSize === 0 || whole[0] === "0" || !notation.groupSeparators.includes(separator)) {
    return null;
  }
  const digits = joinGroupsOf(THOUSANDS, whole, firstSize);
  if (digits !== null || THOUSANDS_ONLY.includes(separator)) return digits;
  return joinGroupsOf(notation.groupSizes, whole, firstSize);
}

function joinGroupsOf(sizes: GroupSizes, whole: string, firstSize: number): string | null {
  if (firstSize > sizes.earlier) return null;
  let digits = whole.slice(0, firstSize);
  for (let at = firstSize; at < whole.length;) {
    const end = endOfDigits(whole, at + 1);
    const size = end === whole.length ? sizes.last : sizes.earlier;
    if (whole[at] !== whole[firstSize] || end - (at + 1) !== size) return null;
    digits += whole.slice(at + 1, end);
    at = end;
  }
  return digits;
}

function endOfDigits(text: string, start: number): number {
  let end = start;
  while (end < text.length && isDigitAt(text, end)) end++;
  return end;
}
