// What the cells of one column say about each other's decimal separator.
import { show } from "../../internal/_message.ts";
import { scanDecimal } from "../../numeric/decimal/_scan.ts";
import {
  type Column,
  countCell,
  emptyTally,
  forEachAmount,
  majorityFirst,
  readCell,
  setOutcome,
  type Tally,
} from "./_column.ts";
import type { Conventions } from "./_conventions.ts";
import { DECIMAL_COMMA, DECIMAL_POINT, endOfWholePart, type Notation } from "./_notation.ts";
import { onlyValue, showsPointGroups, valueIn, valueInLocale } from "./_value.ts";

/** What a first reading shows of the notation. */
interface Evidence {
  /** The cells that have a value only with a decimal point, only with a comma, or one with each. */
  readonly withPoint: Tally;
  readonly withComma: Tally;
  readonly unclear: Tally;
  /** What stood before a dash for no cents. */
  readonly beforeDashes: Set<string>;
}

const GROUP_SIZE = 3;

/** Gives each cell the value that it has in the locale. */
export function readInLocale(column: Column, conventions: Conventions): void {
  let isAnyRefused = false;
  for (let index = 0; index < column.texts.length; index++) {
    const amount = readCell(column, index);
    if (!amount) continue;
    const outcome = valueInLocale(amount, conventions);
    isAnyRefused ||= typeof outcome !== "number";
    setOutcome(column, index, outcome);
  }
  if (!isAnyRefused) return;

  let hasPointGroups = false;
  forEachAmount(column, (amount) => hasPointGroups ||= showsPointGroups(amount));
  if (!hasPointGroups) return;
  forEachAmount(column, (amount, index) => {
    setOutcome(column, index, valueInLocale(amount, conventions, true));
  });
}

/** Gives each cell its value, with the decimal separator of those that have only one reading. */
export function readByClearCells(column: Column): void {
  const evidence: Evidence = {
    withPoint: emptyTally(),
    withComma: emptyTally(),
    unclear: emptyTally(),
    beforeDashes: new Set(),
  };
  for (let index = 0; index < column.texts.length; index++) {
    if (!readPlainDecimal(column, index, evidence)) readInEitherNotation(column, index, evidence);
  }

  const { withPoint, withComma, unclear, beforeDashes } = evidence;
  const [usual, odd] = majorityFirst([withPoint, withComma]);
  if (!odd && (unclear.count === 0 || usual === withPoint)) return;
  if (!usual) return settleUnclearCells(column, notationByDash(column, beforeDashes));

  const notation = usual === withPoint ? DECIMAL_POINT : DECIMAL_COMMA;
  const other = usual === withPoint ? DECIMAL_COMMA : DECIMAL_POINT;
  const separator = show(notation.decimalSeparators[0]);
  const example = show(column.texts[usual.first]);
  const expected = `${separator} as the decimal separator, to agree with ${example}`;
  forEachAmount(column, (amount, index) => {
    const outcome = valueIn(notation, amount);
    if (outcome !== null) setOutcome(column, index, outcome);
    else if (valueIn(other, amount) !== null) {
      setOutcome(column, index, { code: "mixed", expected });
    }
  });
}

/** Until the column is settled, a cell with two readings has the one with a decimal point. */
function readInEitherNotation(column: Column, index: number, evidence: Evidence): void {
  const amount = readCell(column, index);
  if (!amount) return;
  const byPoint = valueIn(DECIMAL_POINT, amount);
  const byComma = valueIn(DECIMAL_COMMA, amount);
  if (byPoint !== byComma) {
    const { withPoint, withComma, unclear } = evidence;
    countCell(byComma === null ? withPoint : byPoint === null ? withComma : unclear, index);
  }
  const outcome = byPoint ?? onlyValue(null, byComma, column.settings);
  setOutcome(column, index, outcome);
  if (amount.beforeDash && typeof outcome === "number") {
    evidence.beforeDashes.add(amount.beforeDash);
  }
}

/** The same for a cell such as `-12.50`, which need not be taken apart. Else it gives `false`. */
function readPlainDecimal(column: Column, index: number, evidence: Evidence): boolean {
  const text = column.texts[index];
  if (typeof text !== "string") return false;
  const value = scanDecimal(text);
  if (!(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) return false;
  const point = text.indexOf(".");
  if (point >= 0) {
    const places = text.length - point - 1;
    if (places >= GROUP_SIZE && (text.includes("e") || text.includes("E"))) return false;
    const mayBeGroup = places === GROUP_SIZE &&
      endOfWholePart(text[0] === "-" || text[0] === "+" ? text.slice(1) : text, DECIMAL_COMMA) >= 0;
    countCell(mayBeGroup ? evidence.unclear : evidence.withPoint, index);
  }
  column.values[index] = value;
  return true;
}

/** With no clear cell, each one has two readings or the same in both notations. */
function settleUnclearCells(column: Column, notation: Notation | undefined): void {
  forEachAmount(column, (amount, index) => {
    const outcome = notation ? valueIn(notation, amount) : onlyValue(
      valueIn(DECIMAL_POINT, amount),
      valueIn(DECIMAL_COMMA, amount),
      column.settings,
    );
    if (outcome !== null) setOutcome(column, index, outcome);
  });
}

// Beside 12,- the point of 1.234 splits groups. But 12.- is also written where the comma is the
// decimal separator, so a dash never makes a fraction of a cell.
function notationByDash(column: Column, beforeDashes: ReadonlySet<string>): Notation | undefined {
  return [DECIMAL_POINT, DECIMAL_COMMA].find((notation) => {
    const separator = notation.decimalSeparators[0];
    if (!beforeDashes.has(separator)) return false;
    let makesFraction = false;
    forEachAmount(column, (amount) => {
      makesFraction ||= amount.figure.includes(separator) && valueIn(notation, amount) !== null;
    });
    return !makesFraction;
  });
}
