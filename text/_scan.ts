import { asText, refuseKind } from "./_message.ts";
import { type Scannable, TABLE } from "./_table.ts";

// A table look-up wins on short hops. Past this many units the engine's matcher wins.
const SHORT_RUN = 32;

/** The first position from `start` whose membership is `wanted`, or -1. */
export function scanForward(text: string, chars: Scannable, start: number, wanted: 0 | 1): number {
  const length = asText(text).length;
  let position = start > 0 ? Math.trunc(start) : 0;
  const table = chars[TABLE];
  if (table) {
    const { latin1 } = table;
    for (const end = Math.min(length, position + SHORT_RUN); position < end; position++) {
      const code = text.charCodeAt(position);
      if (code < 256) {
        if (latin1[code] === wanted) return position;
      } else if (
        table.wide
          ? matchesAt(text, chars, position, wanted)
          : !wanted && !isSecondUnit(text, position)
      ) {
        return position;
      }
    }
    if (position >= length) return -1;
    const pattern = table.patterns[wanted];
    pattern.lastIndex = isSecondUnit(text, position) ? position + 1 : position;
    return pattern.exec(text)?.index ?? -1;
  }
  checkList(chars);
  for (; position < length; position++) {
    if (matchesAt(text, chars, position, wanted)) return position;
  }
  return -1;
}

/** The last position up to `start` whose membership is `wanted`, or -1. */
export function scanBackward(text: string, chars: Scannable, start: number, wanted: 0 | 1): number {
  const last = asText(text).length - 1;
  const latin1 = checkList(chars)[TABLE]?.latin1;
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
