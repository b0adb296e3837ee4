// The palette format: `name.channel = value`, split by semicolons or line ends, with # comments.
import { Char, Obj, Str, toNumber, U8 } from "@plumbline/std";

export const CHANNELS = ["r", "g", "b"] as const;

export type Colour = Record<(typeof CHANNELS)[number], U8>;

const LINE_END = Char.createList("\r\n");
const SPACE = Char.union(Char.WHITESPACE, Char.createList("\u00a0\ufeff"));
const GAP = Char.union(SPACE, Char.createList(";"));
const STATEMENT_END = Char.union(LINE_END, Char.createList(";#"));

export class PaletteError extends Error {
  /** The line and column, where the text came from a file. */
  place = "";
  readonly position: number;

  constructor(message: string, position: number) {
    super(message);
    this.position = position;
  }
}

/** UTF-8, or UTF-16 with a byte-order mark. */
export function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`not valid ${encoding}: save the file as UTF-8`);
  }
}

/** The colours of a file. A channel that it leaves out is 0. */
export function readPalette(text: string): Map<string, Colour> {
  const palette = new Map<string, Colour>();
  const colourNamed = (name: string) =>
    palette.get(name) ?? palette.set(name, { r: 0, g: 0, b: 0 }).get(name);

  for (let start = Str.skipChar(text, GAP); start < text.length;) {
    const isComment = text[start] === "#";
    const found = Str.findChar(text, isComment ? LINE_END : STATEMENT_END, start);
    const end = found === Str.NOT_FOUND ? text.length : found;
    try {
      if (!isComment) assign(text.slice(start, end), colourNamed);
    } catch (error) {
      const { line, column } = Str.locate(text, start + (error as PaletteError).position);
      throw Object.assign(error as PaletteError, { place: `:${line}:${column}` });
    }
    start = Str.skipChar(text, GAP, end);
  }
  if (palette.size === 0) throw new Error("no colours: expected a line such as accent.r = 200");
  return palette;
}

/** Carries out one `name.channel = value`. A value beyond a byte is a fault, unless it may saturate. */
export function assign(
  statement: string,
  colourNamed: (name: string) => Colour | undefined,
  { saturate = false } = {},
): void {
  const equals = statement.indexOf("=");
  const key = Str.trim(equals < 0 ? statement : statement.slice(0, equals), SPACE);
  const [, name, channel] = /^([\p{L}\p{M}\d_-]+)\.([rgb])$/u.exec(key) ?? [];
  if (!name) throw new PaletteError(`expected name.r, name.g or name.b, not ${quote(key)}`, 0);
  if (equals < 0) throw new PaletteError("expected = and a value", key.length);

  const text = Str.trim(statement.slice(equals + 1), SPACE);
  const value = toNumber(text);
  if (value === null || !Number.isInteger(value) || !(saturate || U8.is(value))) {
    const expected = Number.isInteger(value) ? "a value from 0 to 255" : "a whole number";
    const position = Str.skipChar(statement, SPACE, equals + 1);
    throw new PaletteError(`expected ${expected}, not ${quote(text)}`, position);
  }
  const colour = colourNamed(name);
  if (!colour) throw new PaletteError(`the palette has no colour ${quote(name)}`, 0);
  Obj.set(colour, channel, U8.from(value));
}

function quote(text: string): string {
  return JSON.stringify(text.slice(0, 40));
}
