// Reads many amounts fast. The cells of a column have the same few texts around their digits, such
// as "-" and " €", so what those mean is worked out once.
import { cached } from "../../internal/_cache.ts";
import { type Amount, readAmount } from "./_amount.ts";
import { isDigitAt } from "./_notation.ts";
import { isRefusal, type Refusal } from "./_refusal.ts";
import type { Settings } from "./_settings.ts";

const MAX_REMEMBERED_SIDES = 20;
// A leading zero can put the point before it in doubt, so sides that suit this suit any digits.
const SAMPLE_FIGURE = "00";
const POINT = 0x2e;
const COMMA = 0x2c;
const DIGIT = /\d/;

/** A function that gives what {@linkcode readAmount} gives with these settings. */
export function amountReader(settings: Settings): (text: string) => Amount | Refusal {
  const readInFull = (text: string) => readAmount(text, settings);
  // The 2 of m2 would be taken for a digit of the figure.
  if (settings.units?.some(({ name }) => DIGIT.test(name))) return readInFull;

  const samplesAfter = cached(
    MAX_REMEMBERED_SIDES,
    (prefix: string) =>
      cached(MAX_REMEMBERED_SIDES, (suffix: string) => {
        if (DIGIT.test(suffix)) return null;
        const sample = readInFull(prefix + SAMPLE_FIGURE + suffix);
        return !isRefusal(sample) && sample.figure === SAMPLE_FIGURE && !sample.exponent
          ? sample
          : null;
      }),
  );
  return (text) => {
    let start = 0;
    while (start < text.length && !isDigitAt(text, start)) start++;
    if (start === text.length) return readInFull(text);
    const end = endOfPlainFigure(text, start);
    const sample = samplesAfter(text.slice(0, start))(text.slice(end));
    if (sample === null) return readInFull(text);
    const { negative, units, exponent, beforeDash } = sample;
    return { negative, units, figure: text.slice(start, end), exponent, beforeDash };
  };
}

/** The index after the last digit of a run of digits, points and commas. */
function endOfPlainFigure(text: string, start: number): number {
  let end = start;
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (isDigitAt(text, i)) end = i + 1;
    else if (code !== POINT && code !== COMMA) break;
  }
  return end;
}
