import { escapeControls } from "../../../internal/_message.ts";
import { cellsOf, hasUnspacedScript } from "./_cells.ts";

const LINE_BREAK = /\r\n?|\n/;
const SPACES_AND_WORD = /( *)([^ ]+)/g;
const TAB = "    ";

// Chinese and Japanese text may break anywhere, except before and after these.
const NEVER_FIRST =
  "、。，．：；！？）］｝〉》」』】〕’”…・ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ,.:;!?)]";
const NEVER_LAST = "（［｛〈《「『【〔‘“([";

/**
 * The lines of a text that is wrapped to `width` cells. Its own line breaks stay, and a line that
 * wraps keeps its indentation. A word that is too long for a line is never broken.
 */
export function wrap(text: string, width: number): string[] {
  const lines = text.trimEnd().split(LINE_BREAK).map((line) => line.trimEnd());
  const first = lines.findIndex((line) => line !== "");
  return first < 0 ? [] : lines.slice(first).flatMap((line) => wrapLine(line, width));
}

/** Wraps a text of one line, and indents the lines after its first by `hang` more cells. */
export function wrapLine(text: string, width: number, hang = 0): string[] {
  const lines: string[] = [];
  let line = "";
  let cells = 0;
  let indent: string | undefined;
  const printable = escapeControls(text.replaceAll("\t", TAB).trimEnd());
  for (const [, spaces, word] of printable.matchAll(SPACES_AND_WORD)) {
    indent ??= spaces + " ".repeat(hang);
    let gap = spaces;
    for (const piece of piecesOf(word)) {
      const pieceCells = cellsOf(piece);
      if (line !== "" && cells + gap.length + pieceCells > width) {
        lines.push(line);
        line = "";
        cells = 0;
        gap = indent;
      }
      line += gap + piece;
      cells += gap.length + pieceCells;
      gap = "";
    }
  }
  return [...lines, line];
}

/** The parts of a word between which a line may break. */
function piecesOf(word: string): string[] {
  if (!hasUnspacedScript(word)) return [word];
  const pieces: string[] = [];
  let previous = "";
  for (const char of word) {
    if (previous === "" || mayBreakBetween(previous, char)) pieces.push(char);
    else pieces[pieces.length - 1] += char;
    previous = char;
  }
  return pieces;
}

function mayBreakBetween(before: string, after: string): boolean {
  if (!hasUnspacedScript(before) && !hasUnspacedScript(after)) return false;
  return !NEVER_LAST.includes(before) && !NEVER_FIRST.includes(after) && cellsOf(after) > 0;
}
