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

/** The index of the decimal separator, the length if there is none, or -1 if one is out of place. */
export function endOfWholePart(figure: string, notation: Notation): number {
  let last = figure.length - 1;
  while (last >= 0 && isDigitAt(figure, last)) last--;
  if (last < 0) return figure.length;
  const end = notation.decimalSeparators.includes(figure[last]) ? last : figure.length;
  return isWellGrouped(figure, end, notation) ? end : -1;
}

function isWellGrouped(figure: string, end: number, notation: Notation): boolean {
  const firstSize = endOfDigits(figure, 0);
  if (firstSize === end) return true;
  const separator = figure[firstSize];
  // A leading zero rules grouping out: 0,125 is never 125.
  if (firstSize === 0 || figure[0] === "0" || !notation.groupSeparators.includes(separator)) {
    return false;
  }
  if (hasGroupsOf(THOUSANDS, figure, firstSize, end)) return true;
  return !THOUSANDS_ONLY.includes(separator) &&
    hasGroupsOf(notation.groupSizes, figure, firstSize, end);
}

function hasGroupsOf(sizes: GroupSizes, figure: string, firstSize: number, end: number): boolean {
  if (firstSize > sizes.earlier) return false;
  for (let at = firstSize; at < end;) {
    const next = endOfDigits(figure, at + 1);
    const size = next === end ? sizes.last : sizes.earlier;
    if (figure[at] !== figure[firstSize] || next - (at + 1) !== size) return false;
    at = next;
  }
  return true;
}

/** The digits of a short figure as one whole number, whatever stands between them. */
export function joinedDigits(figure: string): number {
  let value = 0;
  for (let i = 0; i < figure.length; i++) {
    if (isDigitAt(figure, i)) value = value * 10 + (figure.charCodeAt(i) - ZERO);
  }
  return value;
}

function endOfDigits(text: string, start: number): number {
  let end = start;
  while (end < text.length && isDigitAt(text, end)) end++;
  return end;
}
