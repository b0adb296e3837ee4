// The text on either side of the digits: a sign, parentheses, a bank's mark, and units.
import { show } from "../../internal/_message.ts";
import { invalid, isRefusal, type Refusal } from "./_refusal.ts";
import { markKey, type Settings, unitNamed } from "./_settings.ts";
import {
  CODE_LENGTH,
  commonUnit,
  identityOf,
  isCode,
  signedCurrency,
  type Unit,
} from "./_units.ts";

/** A unit, and how one text spelt it. */
export interface WrittenUnit {
  readonly written: string;
  readonly unit: Unit;
}

/** What the text around the digits says. */
export interface Affixes {
  readonly negative: boolean;
  /** None, one, or an ISO code and then the symbol that stood with it. */
  readonly units: readonly WrittenUnit[];
}

/** One side of the digits, in its parts. */
interface Side {
  readonly signs: string;
  readonly unit: string;
  readonly followsDigits: boolean;
  /** Whether a space comes before the unit. */
  readonly isSpaced: boolean;
}

const NO_AFFIXES: Affixes = { negative: false, units: [] };
const SIGNS_AND_SPACE = "+-() ";
const BANK_MARK = /\b(?:CR|DR|DB|[CDcd]r)\b|(?:^| )[CDHS](?= |$)/;
// Thousands, millions and so on, and India's lakh.
const MULTIPLIER = /^[KMBTGLКМТ]$/i;
// After the digits a lone letter can be anything, B$ and G$ may count billions, and Rp. is a
// hundredth of a franc.
const IN_DOUBT_AFTER_DIGITS = /^(?:[A-Za-zКМТкмт]\.?|[BG]\$|Rp\.|rp\.?)$/;

/** Reads both sides. `restore` puts back a unit that was hidden while the digits were found. */
export function readAffixes(
  prefix: string,
  suffix: string,
  settings: Settings,
  restore?: (unit: string) => string,
): Affixes | Refusal {
  if (prefix === "" && suffix === "") return NO_AFFIXES;
  const marks: number[] = [];
  const before = splitSide(takeMarks(prefix, settings, marks), false, restore);
  const after = splitSide(takeMarks(suffix, settings, marks), true, restore);

  const sign = signOf(before.signs, after.signs, marks);
  if (sign === undefined) {
    return refuseMark(prefix, suffix, settings) ??
      invalid("at most one sign, or one pair of parentheses");
  }
  const units = readUnits(before, after, settings);
  if (isRefusal(units)) return refuseMark(prefix, suffix, settings) ?? units;
  return { negative: sign < 0, units };
}

/** The side without the caller's marks, whose signs are added to `marks`. */
function takeMarks(side: string, { signs }: Settings, marks: number[]): string {
  if (!signs) return side;
  const rest: string[] = [];
  for (const word of side.split(" ")) {
    const sign = signs.get(markKey(word));
    if (sign === undefined) rest.push(word);
    else marks.push(sign);
  }
  return rest.join(" ");
}

// Banks disagree on whether a debit is negative, so no mark has a meaning until it is given one.
function refuseMark(prefix: string, suffix: string, { signs }: Settings): Refusal | undefined {
  const mark = signs ? null : BANK_MARK.exec(`${prefix} ${suffix}`);
  if (!mark) return undefined;
  const shown = show(mark[0].trim());
  return invalid(`a known unit, or the signs option if ${shown} is a mark for debit or credit`);
}

// Signs may stand on either side of a unit, but not inside it.
function splitSide(side: string, followsDigits: boolean, restore?: (unit: string) => string): Side {
  let start = 0;
  let end = side.length;
  let signsBefore = "";
  let signsAfter = "";
  for (; start < end && SIGNS_AND_SPACE.includes(side[start]); start++) {
    if (side[start] !== " ") signsBefore += side[start];
  }
  for (; end > start && SIGNS_AND_SPACE.includes(side[end - 1]); end--) {
    if (side[end - 1] !== " ") signsAfter = side[end - 1] + signsAfter;
  }
  const unit = side.slice(start, end);
  return {
    signs: signsBefore + signsAfter,
    unit: restore ? restore(unit) : unit,
    followsDigits,
    isSpaced: start > 0 && side[start - 1] === " ",
  };
}

function signOf(before: string, after: string, marks: readonly number[]): number | undefined {
  if (before === "" && after === "") return marks.length > 1 ? undefined : marks[0] ?? 1;
  if (marks.length > 0) return undefined;
  if (before === "+" && after === "") return 1;
  const hasOneMinus = before + after === "-";
  return hasOneMinus || (before === "(" && after === ")") ? -1 : undefined;
}

function readUnits(before: Side, after: Side, settings: Settings): WrittenUnit[] | Refusal {
  if (before.unit === "" && after.unit === "") return [];
  if (before.unit !== "" && after.unit !== "") {
    const pair = codeAndSymbol(before, after, settings) ?? codeAndSymbol(after, before, settings);
    if (pair) return pair;
    const unknown = [before, after].find((side) => !findUnit(side, settings));
    if (unknown) return refuseUnit(unknown.unit, settings);
    return invalid(
      `one currency or percent sign, not ${show(before.unit)} and ${show(after.unit)}`,
    );
  }
  const side = before.unit === "" ? after : before;
  const unit = findUnit(side, settings);
  if (unit) return [{ written: side.unit, unit }];

  const part = (start: number, end?: number) => ({
    ...side,
    unit: side.unit.slice(start, end).trim(),
  });
  return codeAndSymbol(part(0, CODE_LENGTH), part(CODE_LENGTH), settings) ??
    codeAndSymbol(part(-CODE_LENGTH), part(0, -CODE_LENGTH), settings) ??
    refuseUnit(side.unit, settings);
}

/** Both units, if the first is a code and the second a symbol of that very currency. */
function codeAndSymbol(first: Side, second: Side, settings: Settings): WrittenUnit[] | undefined {
  const code = commonUnit(first.unit);
  if (!code || !isCode(code) || !findUnit(first, settings)) return undefined;
  const symbol = findUnit(second, settings);
  if (!symbol || isCode(symbol) || !symbol.codes.includes(code.name)) return undefined;
  return [{ written: first.unit, unit: code }, { written: second.unit, unit: symbol }];
}

function findUnit(side: Side, settings: Settings): Unit | undefined {
  const { units } = settings;
  if (!units) return knownUnit(side, settings);
  const named = unitNamed(side.unit);
  if (units.some(({ name }) => name === named.name)) return named;
  // Another spelling of a listed currency will do, but not a symbol that others share, such as $.
  const known = knownUnit(side, settings);
  return known && units.some((unit) => identityOf(unit) === identityOf(known)) ? known : undefined;
}

function knownUnit(side: Side, { conventions }: Settings): Unit | undefined {
  const { unit: written, followsDigits, isSpaced } = side;
  if (followsDigits && IN_DOUBT_AFTER_DIGITS.test(written)) {
    // The K of 5 K is also the narrow symbol of the kyat, which few readers would think of.
    const symbol = isSpaced ? conventions?.symbol(written) : undefined;
    if (!symbol?.isNarrow) return symbol;
    return symbol.followsDigits && !MULTIPLIER.test(written) ? symbol : undefined;
  }
  return commonUnit(written) ?? signedCurrency(written, followsDigits) ??
    conventions?.symbol(written);
}

function refuseUnit(written: string, { units }: Settings): Refusal {
  const instead = `beside the digits, not ${show(written)}`;
  if (!units) {
    return invalid(
      `a currency symbol, an ISO code or % ${instead}; the units option allows others`,
    );
  }
  const allowed = units.map(({ name }) => show(name)).join(" or ");
  return invalid(`${allowed || "no unit"} ${instead}`);
}
