import type { Span } from "./_spans.ts";

/** What a character list carries to be scanned quickly. */
export interface Table {
  /** The list that this describes. An object that inherits the table may have other members. */
  readonly list: object;
  /** The members, as rising spans. */
  readonly spans: readonly Span[];
  /** 1 at the code of each member below the surrogates. It may end after the last of them. */
  readonly units: Uint8Array;
  /** The patterns are made when first needed, since they cost more than all the rest. */
  member: RegExp | undefined;
  nonMember: RegExp | undefined;
  run: RegExp | undefined;
}

/**
 * A character list that may carry a table. The key is a name, as engines read that fastest. Other
 * copies of the library read it too, so a table of another shape needs another key. `~table` is
 * taken: version 0.1 keeps a tuple there.
 */
export type Scannable = Readonly<Record<string, boolean>> & { readonly "~scan"?: Table };

export const FIRST_SURROGATE = 0xd800;

/** Latin text then always falls inside `units`, so the processor predicts the test for that. */
const FEWEST_UNITS = 256;

export function tableOf(list: Scannable): Table | undefined {
  const table = list?.["~scan"];
  return table !== undefined && table.list === list ? table : undefined;
}

export function buildTable(list: object, spans: readonly Span[]): Table {
  const plain = spans.filter(({ from }) => from < FIRST_SURROGATE);
  const end = Math.min((plain.at(-1)?.to ?? 0) + 1, FIRST_SURROGATE);
  const units = new Uint8Array(Math.max(end, FEWEST_UNITS));
  for (const { from, to } of plain) units.fill(1, from, to + 1);
  return { list, spans, units, member: undefined, nonMember: undefined, run: undefined };
}

/** A global pattern for one member if `wanted` is true, and else for any other character. */
export function patternOf(table: Table, wanted: boolean): RegExp {
  return wanted
    ? table.member ??= characterClass("", table.spans)
    : table.nonMember ??= characterClass("^", table.spans);
}

/** A global pattern for a run of non-members, unless that needs Unicode mode and so backtracks. */
export function runPatternOf(table: Table): RegExp | undefined {
  const nonMember = patternOf(table, false);
  return table.run ??= nonMember.unicode ? undefined : RegExp(`${nonMember.source}+`, "g");
}

function characterClass(negation: "" | "^", spans: readonly Span[]): RegExp {
  const ranges = spans.map(({ from, to }) => `${escaped(from)}-${escaped(to)}`).join("");
  // Unicode mode is slower, and only a list that reaches the surrogates needs it.
  const flags = spans.some(({ to }) => to >= FIRST_SURROGATE) ? "gu" : "g";
  return RegExp(`[${negation}${ranges}]`, flags);
}

// Braces keep two surrogates in a row from being read as a pair.
function escaped(code: number): string {
  const digits = code.toString(16);
  return code < FIRST_SURROGATE ? `\\u${digits.padStart(4, "0")}` : `\\u{${digits}}`;
}
