import { CLONE } from "../internal/_clone_key.ts";
import { refuseKind } from "../internal/_message.ts";
import { isOneCharacter, merged, type Span, spanOfOne } from "./_spans.ts";
import { buildTable, patternOf, type Scannable, tableOf } from "./_table.ts";

/** A key for each of this many characters takes some milliseconds; for all of Unicode, seconds. */
const MOST_KEYS_AT_ONCE = 0x10000;

type Members = Record<string, boolean>;

/** The frozen record of the characters in `spans`, in their order, with its table. */
export function buildCharList(spans: readonly Span[]): Scannable {
  const rising = merged(spans);
  const record: Members = {};
  const list = isHuge(rising) ? withKeysOnDemand(record, spans) : record;
  Object.defineProperty(record, "~scan", { value: buildTable(list, rising) });
  return list === record ? withKeys(record, spans) : list;
}

export function spansOf(list: Scannable): readonly Span[] {
  const table = tableOf(list);
  if (table && isHuge(table.spans)) return table.spans;
  const spans: Span[] = [];
  // Inherited members count, as they do in a scan.
  for (const key in asList("unite", list)) {
    if (list[key] && isOneCharacter(key)) spans.push(spanOfOne(key));
  }
  return spans;
}

/** Taken as a list, a string or an array would match digits, by index, and a pattern nothing. */
export function asList(action: string, list: Scannable): Scannable {
  const isRecord = typeof list === "object" && list !== null && !(Symbol.iterator in list) &&
    !(list instanceof RegExp);
  return isRecord ? list : refuseKind(action, list, "a Char.List");
}

function isHuge(spans: readonly Span[]): boolean {
  return spans.reduce((size, { from, to }) => size + (to - from + 1), 0) > MOST_KEYS_AT_ONCE;
}

function withKeys(record: Members, spans: readonly Span[]): Members {
  for (const { from, to } of spans) {
    for (let code = from; code <= to; code++) record[String.fromCodePoint(code)] = true;
  }
  return Object.freeze(record);
}

/** Stands for the frozen record. It answers for one character from the table, without the keys. */
function withKeysOnDemand(record: Scannable, spans: readonly Span[]): Scannable {
  const whole = () => Object.isExtensible(record) ? withKeys(record, spans) : record;
  const isMember = (key: string | symbol) =>
    typeof key === "string" && isOneCharacter(key) &&
    key.search(patternOf(record["~scan"]!, true)) === 0;
  // It cannot change, so a clone may share it, where a copy would need every key.
  Object.defineProperty(record, CLONE, { value: () => list });
  const list: Scannable = new Proxy(record, {
    get: (_, key) => isMember(key) || Reflect.get(record, key),
    has: (_, key) => isMember(key) || key in record,
    set: (_, key, value, receiver) => Reflect.set(whole(), key, value, receiver),
    ownKeys: () => Reflect.ownKeys(whole()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(whole(), key),
    defineProperty: (_, key, property) => Reflect.defineProperty(whole(), key, property),
    deleteProperty: (_, key) => Reflect.deleteProperty(whole(), key),
    isExtensible: () => Reflect.isExtensible(whole()),
    preventExtensions: () => Reflect.preventExtensions(whole()),
    setPrototypeOf: (_, prototype) => Reflect.setPrototypeOf(whole(), prototype),
  });
  return list;
}
