/** One way to write the digits of a number. */
export interface Notation {
  readonly decimal: string;
  readonly group: string;
  /** The sizes of the last group and of those before it, for use beside groups of 3. */
  readonly sizes: readonly [last: number, earlier: number];
}

/** The digits in plain notation, or `null` if a separator is where this notation has none. */
export function plainDigits(body: string, { decimal, group, sizes }: Notation): string | null {
  const point = body.indexOf(decimal);
  const fraction = point < 0 ? "" : body.slice(point + decimal.length);
  if (/\D/.test(fraction)) return null;
  const groups = (point < 0 ? body : body.slice(0, point)).split(group);
  const whole = groups.join("");
  const fits = groups.length === 1 || isGrouped(groups, 3, 3) || isGrouped(groups, ...sizes);
  return fits && !/\D/.test(whole) ? `${whole}.${fraction}` : null;
}

/** Every notation that could fit `body` when no locale says which is meant. */
export function anyNotations(body: string): Notation[] {
  // Only the first separator can split groups, and only the last can be the point.
  const separators = body.replace(/\d+/g, "");
  const group = /^[,.' \u066c]/.test(separators) ? separators[0] : ",";
  const decimals = [".", ",", "\u066b"].filter((decimal) => decimal !== group);
  return [
    ...decimals.map((decimal): Notation => ({ decimal, group, sizes: [3, 2] })),
    ...separators === "." || separators === ","
      ? [{ decimal: separators, group: " ", sizes: [3, 3] } as const]
      : [],
  ];
}

// A leading zero rules grouping out: 0,125 is never 125.
function isGrouped(groups: readonly string[], last: number, earlier: number): boolean {
  return groups.every(({ length }, i) =>
    i === 0 ? length > 0 && length <= earlier : length === (i < groups.length - 1 ? earlier : last)
  ) && groups[0][0] !== "0";
}
