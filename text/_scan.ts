// Each scan looks for a member of the list if `wanted` is true, and else for any other character.
import { asText } from "../internal/_message.ts";
import { asList } from "./_list.ts";
import { LAST_UNIT } from "./_spans.ts";
import { FIRST_SURROGATE, patternOf, type Scannable, tableOf } from "./_table.ts";

// A table look-up wins on short hops. Past this many units the engine's matcher wins.
const SHORT_RUN = 32;

/** The first position from `start` that has what is wanted, or -1. */
export function scanForward(text: string, list: Scannable, start: number, wanted: boolean): number {
  let position = start > 0 ? Math.floor(start) : 0;
  const units = tableOf(list)?.units;
  if (units && typeof text === "string") {
    for (const end = Math.min(text.length, position + SHORT_RUN); position < end; position++) {
      // `unitAt` and `hasUnit` are written out, so that a Latin letter costs two comparisons.
      const unit = String.prototype.charCodeAt.call(text, position);
      if (unit < units.length) {
        if ((units[unit] === 1) === wanted) return position;
      } else {
        if (unit >= FIRST_SURROGATE) break;
        if (!wanted) return position;
      }
    }
  }
  // One call for both keeps this function small enough for a caller's loop to inline.
  const scanOn = units ? matchForward : lookUpForward;
  return scanOn(asText(text), list, position, wanted);
}

function matchForward(text: string, list: Scannable, start: number, wanted: boolean): number {
  const pattern = patternOf(tableOf(list)!, wanted);
  pattern.lastIndex = isSecondUnit(text, start) ? start + 1 : start;
  return pattern.exec(text)?.index ?? -1;
}

function lookUpForward(text: string, list: Scannable, start: number, wanted: boolean): number {
  asList("scan for", list);
  for (let position = start; position < text.length; position++) {
    if (isWantedAt(text, list, position, wanted)) return position;
  }
  return -1;
}

/** The last position up to `start` that has what is wanted, or -1. */
export function scanBackward(
  text: string,
  list: Scannable,
  start: number,
  wanted: boolean,
): number {
  const last = asText(text).length - 1;
  const table = tableOf(list);
  if (!table) asList("scan for", list);
  if (start < 0) return -1;
  for (let position = start < last ? start >>> 0 : last; position >= 0; position--) {
    const unit = unitAt(text, position);
    const isWanted = table && unit < FIRST_SURROGATE
      ? hasUnit(table.units, unit) === wanted
      : isWantedAt(text, list, position, wanted);
    if (isWanted) return position;
  }
  return -1;
}

/** Whether `position` is the second half of a surrogate pair. */
export function isSecondUnit(text: string, position: number): boolean {
  return position > 0 && position < text.length && unitAt(text, position) > FIRST_SURROGATE &&
    text.codePointAt(position - 1)! > LAST_UNIT;
}

function isWantedAt(text: string, list: Scannable, position: number, wanted: boolean): boolean {
  const unit = unitAt(text, position);
  if (unit < FIRST_SURROGATE) return Boolean(list[String.fromCharCode(unit)]) === wanted;
  if (isSecondUnit(text, position)) return false;
  return Boolean(list[String.fromCodePoint(text.codePointAt(position)!)]) === wanted;
}

function hasUnit(units: Uint8Array, unit: number): boolean {
  return unit < units.length && units[unit] === 1;
}

function unitAt(text: string, position: number): number {
  // Looking the method up on `text` is slow once the engine has seen several kinds of string.
  return String.prototype.charCodeAt.call(text, position);
}
