import { asText, cannot, refuse } from "../_message.ts";

/** The key that means the place after an array's last item. No program can name it. */
export const APPEND: unique symbol = /* @__PURE__ */ Symbol("[]");

const DOT = 0x2e;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;

const BARE_KEY = /^[^.[\]]+$/;
const INTEGER = /^-?\d+$/;
const ESCAPE = /\\(u[\da-fA-F]{4}|[^])/g;
const JSON_ESCAPE_BODY = /^([bfnrt]|u.+)/;

/**
 * The keys of a path: numbers for `[n]`, and else strings. The syntax is a stored format: a path
 * keeps its keys in later versions.
 *
 * @example
 * ```ts
 * import { Obj } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Obj.parsePath('rows[-1]["a.b"].c'), ["rows", -1, "a.b", "c"]);
 * ```
 * @throws {SyntaxError} when the path is malformed. The message has the position.
 */
export function parsePath(path: string): (string | number)[] {
  return readKeys(path, false) as (string | number)[];
}

/** The same for a path to store a value at, where `[]` is the key {@linkcode APPEND}. */
export function parseAppendingPath(path: string): PropertyKey[] {
  return readKeys(path, true);
}

function readKeys(path: string, mayAppend: boolean): PropertyKey[] {
  const { length } = asText(path);
  const keys: PropertyKey[] = [];
  let position = 0;
  do {
    if (path[position] === "[") {
      const appends = mayAppend && path[position + 1] === "]";
      if (appends) keys.push(APPEND);
      position = appends ? position + 2 : readBracket(path, position + 1, keys);
      continue;
    }
    if (position > 0) {
      if (path[position] !== ".") malformed(path, position, ". or [");
      position++;
    }
    const start = position;
    position = endOfBareKey(path, start);
    if (position === start) malformed(path, position, "a key");
    keys.push(path.slice(start, position));
  } while (position < length);
  return keys;
}

/**
 * The path that {@linkcode parsePath} reads as these keys.
 *
 * @example
 * ```ts
 * import { Obj } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Obj.formatPath(["rows", -1, "a.b", "c"]), 'rows[-1]["a.b"].c');
 * ```
 * @throws {RangeError} when there is no key, or a number is not a safe integer.
 */
export function formatPath(keys: readonly (string | number)[]): string {
  if (!Array.isArray(keys) || !keys.length) refuse("format", keys, "one key or more", "object");
  let path = "";
  for (const key of keys) {
    if (typeof key !== "string" && !Number.isSafeInteger(key)) refuse("format", key, "a key");
    if (typeof key === "string" && BARE_KEY.test(key)) path += path === "" ? key : `.${key}`;
    else path += `[${JSON.stringify(key)}]`;
  }
  return path;
}

function endOfBareKey(path: string, start: number): number {
  // Strings come in many inner forms, so the loop looks up neither `length` nor a method on one.
  const { length } = path;
  let end = start;
  for (; end < length; end++) {
    const code = String.prototype.charCodeAt.call(path, end);
    if (code === DOT || code === OPEN_BRACKET || code === CLOSE_BRACKET) break;
  }
  return end;
}

/** Adds the key that starts at `start`, and gives the position after its closing bracket. */
function readBracket(path: string, start: number, keys: PropertyKey[]): number {
  const isQuoted = path[start] === '"' || path[start] === "'";
  const end = isQuoted ? endOfQuotedKey(path, start) : endOfBareKey(path, start);
  const text = path.slice(start, end);
  if (isQuoted) {
    const key = text.slice(1, -1);
    keys.push(key.includes("\\") ? key.replace(ESCAPE, readEscape) : key);
  } else if (text !== "" && !INTEGER.test(text)) {
    keys.push(text);
  } else if (Number.isSafeInteger(Number(text)) && String(Number(text)) === text) {
    keys.push(Number(text));
  } else {
    // Digits such as `01` could be meant as an index or as a key.
    malformed(path, start, "an index or a quoted key");
  }
  if (path[end] !== "]") malformed(path, end, "]");
  return end + 1;
}

/** The position after the quote that closes the one at `start`. */
function endOfQuotedKey(path: string, start: number): number {
  const quote = path[start];
  for (let i = start + 1; i < path.length; i++) {
    if (path[i] === quote) return i + 1;
    if (path[i] === "\\") i++;
  }
  malformed(path, path.length, quote);
}

/** JSON's escapes keep their meaning, and any other character stands for itself. */
function readEscape(sequence: string, body: string): string {
  return JSON_ESCAPE_BODY.test(body) ? JSON.parse(`"${sequence}"`) : body;
}

function malformed(path: string, position: number, expected: string): never {
  throw new SyntaxError(cannot("read path", path, `${expected} at position ${position}`));
}
