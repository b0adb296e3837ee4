/** What a character list carries to be scanned quickly. */
export interface Table {
  /** 1 at each member below 256. */
  readonly latin1: Uint8Array;
  /** Whether any member is 256 or above. */
  readonly wide: boolean;
  /** Global expressions for a character outside the list (index 0) and in it (index 1). */
  readonly patterns: readonly RegExp[];
}

/** The hidden key of a list's table. A list from another copy of the library scans without it. */
export const TABLE: unique symbol = /* @__PURE__ */ Symbol();

/** A character list that may carry a table. */
export type Scannable = Readonly<Record<string, boolean>> & { readonly [TABLE]?: Table };

export function buildTable(members: readonly string[]): Table {
  const latin1 = new Uint8Array(256);
  let source = "";
  let highest = 0;
  for (const member of members) {
    const code = member.codePointAt(0)!;
    if (code < 256) latin1[code] = 1;
    highest = Math.max(highest, code);
    source += code < 0xd800
      ? "\\u" + code.toString(16).padStart(4, "0")
      : `\\u{${code.toString(16)}}`;
  }
  // Unicode mode is slower, and only a list that reaches the surrogates needs it.
  const flags = highest < 0xd800 ? "g" : "gu";
  const patterns = [RegExp(`[^${source}]`, flags), RegExp(`[${source}]`, flags)];
  return { latin1, wide: highest > 255, patterns };
}
