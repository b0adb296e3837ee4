import { asText, refuseKind } from "../internal/_message.ts";
import type { Scannable } from "./_table.ts";

// A table look-up wins on short hops. Past this many units the engine's matcher wins.
const SHORT_RUN = 32;

/** The first position from `start` whose membership is `wanted`, or -1. */
export function scanForward(text: string, chars: Scannable, start: number, wanted: 0 | 1): number {
  let position = start > 0 ? Math.floor(start) : 0;
  const latin1 = chars["~table"]?.[2];
  if (latin1 && typeof text === "string") {
    for (const end = Math.min(text.length, position + SHORT_RUN); position < end; position++) {
      // Looking the method up on `text` is slow once the engine has seen several kinds of string.
      const code = String.prototype.charCodeAt.call(text, position);
      if (code > 255) {
        break;
      }
      if (latin1[code] === wanted) return position;
    }
  }
  return scanOn(asText(text), chars, position, wanted);
}

// Apart from the short hop, so that a caller's loop inlines that.
function scanOn(text: string, chars: Scannable, position: number, wanted: 0 | 1): number {
  const pattern = checkList(chars)["~table"]?.[wanted];
  for (; position < text.length; position++) {
    if (pattern && !isSecondUnit(text, position)) {
      pattern.lastIndex = position;
      return pattern.exec(text)?.index ?? -1;
    }
    if (matchesAt(text, chars, position, wanted)) return position;
  }
  return -1;
}

/** The last position up to `start` whose membership is `wanted`, or -1. */
export function scanBackward(text: string, chars: Scannable, start: number, wanted: 0 | 1): number {
  const last = asText(text).length - 1;
  const latin1 = checkList(chars)["~table"]?.[2];
  for (let position = start < last ? Math.floor(start) : last; position >= 0; position--) {
    const code = text.charCodeAt(position);
    if (latin1 && code < 256 ? latin1[code] === wanted : matchesAt(text, chars, position, wanted)) {
      return position;
    }
  }
  return -1;
}

/** Whether `position` is the second half of a surrogate pair. */
export function isSecondUnit(text: string, position: number): boolean {
  return text.codePointAt(position - 1)! > 0xffff;
}

function matchesAt(text: string, chars: Scannable, position: number, wanted: 0 | 1): boolean {
  return !isSecondUnit(text, position) &&
    !chars[String.fromCodePoint(text.codePointAt(position)!)] === !wanted;
}

// A string or an array in place of a list would match digits, by index, and nothing else.
function checkList(chars: Scannable): Scannable {
  return typeof chars === "object" && !(Symbol.iterator in chars)
    ? chars
    : refuseKind("scan for", chars, "a Char.List");
}
