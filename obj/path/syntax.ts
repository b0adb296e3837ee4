import { asText, cannot, refuse } from "../../internal/_message.ts";

const DOT = 46;
const OPEN = 91;
const CLOSE = 93;

/**
 * The keys of a path: strings, and numbers for `[n]`. Throws `SyntaxError` with the position.
 *
 * @example
 * ```ts
 * import { Obj } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Obj.parsePath('rows[-1]["a.b"].c'), ["rows", -1, "a.b", "c"]);
 * ```
 */
export function parsePath(path: string): (string | number)[] {
  const { length } = asText(path);
  const keys: (string | number)[] = [];
  let position = 0;
  do {
    if (path[position] === "[") {
      position = readBracket(path, position + 1, keys);
      continue;
    }
    if (position > 0 && path[position++] !== ".") {
      malformed(path, position - 1, ". or [");
    }
    const start = position;
    for (; position < length; position++) {
      const code = String.prototype.charCodeAt.call(path, position);
      if (code === DOT || code === OPEN || code === CLOSE) break;
    }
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
 */
export function formatPath(keys: readonly (string | number)[]): string {
  if (!Array.isArray(keys) || !keys.length) refuse("format", keys, "one key or more", "object");
  return Array.from(keys, (key, index) => {
    if (typeof key !== "string" && !Number.isSafeInteger(key)) refuse("format", key, "a key");
    const bare = typeof key === "string" && /^[^.[\]]+$/.test(key);
    return bare ? (index ? "." : "") + key : `[${JSON.stringify(key)}]`;
  }).join("");
}

// Adds the key that starts at `start`, and gives the position after its closing bracket.
function readBracket(path: string, start: number, keys: (string | number)[]): number {
  const quote = path[start];
  let end = start;
  if (quote === '"' || quote === "'") {
    for (end++; path[end] !== quote; end += path[end] === "\\" ? 2 : 1) {
      if (end >= path.length) malformed(path, path.length, quote);
    }
    keys.push(path.slice(start + 1, end++).replace(/\\(u[\da-fA-F]{4}|[^])/g, unescape));
  } else {
    while (/[-\d]/.test(path[end])) end++;
    const text = path.slice(start, end);
    if (!Number.isSafeInteger(+text) || String(+text) !== text) {
      malformed(path, start, "an index or a quoted key");
    }
    keys.push(+text);
  }
  if (path[end] !== "]") malformed(path, end, "]");
  return end + 1;
}

// JSON's escapes keep their meaning, and any other character stands for itself.
function unescape(escape: string, body: string): string {
  return /^([bfnrt]|u.+)/.test(body) ? JSON.parse(`"${escape}"`) : body;
}

function malformed(path: string, position: number, expected: string): never {
  throw new SyntaxError(cannot("read path", path, `${expected} at position ${position}`));
}
