/** What a character list carries to be scanned quickly. `latin1` has 1 at each member below 256. */
export type Table = readonly [nonMember: RegExp, member: RegExp, latin1: Uint8Array];

/**
 * A character list that may carry a table. The key is a name, as engines read that fastest. Other
 * copies of the library read it too, so a table of another shape needs another key.
 */
export type Scannable = Readonly<Record<string, boolean>> & { readonly "~table"?: Table };

export function buildTable(members: readonly string[]): Table {
  const latin1 = new Uint8Array(256);
  let source = "";
  // Unicode mode is slower, and only a list that reaches the surrogates needs it.
  let flags = "g";
  for (const member of members) {
    const code = member.codePointAt(0)!;
    // A typed array ignores a write past its end.
    latin1[code] = 1;
    if (code < 0xd800) source += "\\u" + code.toString(16).padStart(4, "0");
    else {
      source += `\\u{${code.toString(16)}}`;
      flags = "gu";
    }
  }
  return [RegExp(`[^${source}]`, flags), RegExp(`[${source}]`, flags), latin1];
}
