/** The code points from one to another, both included. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** The last code point that takes one UTF-16 unit. */
export const LAST_UNIT = 0xffff;

export function isOneCharacter(text: string): boolean {
  return text.length === (text.codePointAt(0)! > LAST_UNIT ? 2 : 1);
}

export function spanOfOne(char: string): Span {
  const code = char.codePointAt(0)!;
  return { from: code, to: code };
}

/** The same code points as rising spans that do not touch. */
export function merged(spans: readonly Span[]): Span[] {
  const result: { from: number; to: number }[] = [];
  for (const { from, to } of [...spans].sort((a, b) => a.from - b.from)) {
    const last = result.at(-1);
    if (last && from <= last.to + 1) last.to = Math.max(last.to, to);
    else result.push({ from, to });
  }
  return result;
}
