// `JSON.parse` turns a long id into other digits and 1e999 into `Infinity`, and says nothing.

const ESCAPE_QUOTE_OR_NUMBER = /\\.|"|\d[\d.e+-]*/gi;
const WHOLE_NUMBER = /^(\d+)(?:\.0+)?$/;

/** The first number in valid JSON that a double cannot stand for, without its sign. */
export function lostNumberIn(json: string): string | undefined {
  let isInString = false;
  for (const [token] of json.matchAll(ESCAPE_QUOTE_OR_NUMBER)) {
    if (token === '"') isInString = !isInString;
    else if (!isInString && isLost(token)) return token;
  }
  return undefined;
}

function isLost(number: string): boolean {
  const value = Number(number);
  if (value <= Number.MAX_SAFE_INTEGER) return false;
  if (value === Infinity) return true;
  const digits = WHOLE_NUMBER.exec(number)?.[1];
  // What `JSON.stringify` writes for a large double is not its exact value, and must be read too.
  return digits !== undefined && digits !== String(value) && BigInt(digits) !== BigInt(value);
}
