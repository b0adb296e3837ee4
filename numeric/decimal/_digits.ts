/** The exact value `digits * 10 ** exponent`. No zero leads or ends `digits`, and 0 has none. */
export interface Decimal {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
}

// Far beyond any double, yet sums of such exponents stay exact and print as plain digits.
const MAX_EXPONENT = 1e15;

/** The decimal `digits * 10 ** exponent`, for digits that zeros may lead or end. */
export function makeDecimal(negative: boolean, digits: string, exponent: number): Decimal {
  let start = 0;
  let end = digits.length;
  while (digits[start] === "0") start++;
  while (end > start && digits[end - 1] === "0") end--;
  return {
    negative,
    digits: digits.slice(start, end),
    exponent: start < end ? exponent + digits.length - end : 0,
  };
}

/** The digits of a text that `scanDecimal` accepts. */
export function decimalOfText(text: string): Decimal {
  const start = text[0] === "-" || text[0] === "+" ? 1 : 0;
  const marker = Math.max(text.indexOf("e"), text.indexOf("E"));
  const end = marker < 0 ? text.length : marker;
  const point = text.indexOf(".");
  const whole = text.slice(start, point < 0 ? end : point);
  const fraction = point < 0 ? "" : text.slice(point + 1, end);
  const written = marker < 0 ? 0 : Number(text.slice(marker + 1));
  const exponent = Math.min(MAX_EXPONENT, Math.max(-MAX_EXPONENT, written));
  return makeDecimal(text[0] === "-", whole + fraction, exponent - fraction.length);
}

/** The decimal that a finite number stands for: the one that `String(value)` prints. */
export function decimalOf(value: number): Decimal {
  return decimalOfText(String(value));
}

/** The double nearest to `decimal * 10 ** shift`. */
export function numberOf({ negative, digits, exponent }: Decimal, shift = 0): number {
  return Number(`${negative ? "-" : ""}0${digits}e${exponent + shift}`);
}

/** `decimal / 10 ** unit` as a bigint, for a `unit` that leaves no fraction. */
export function bigIntOf({ negative, digits, exponent }: Decimal, unit = 0): bigint {
  const magnitude = digits ? BigInt(digits) * 10n ** BigInt(exponent - unit) : 0n;
  return negative ? -magnitude : magnitude;
}

/** The decimal as a numerator and a denominator, not reduced. */
export function fractionOf(decimal: Decimal): [bigint, bigint] {
  const unit = Math.min(0, decimal.exponent);
  return [bigIntOf(decimal, unit), 10n ** BigInt(-unit)];
}
