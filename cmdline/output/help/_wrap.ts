import { escapeControls } from "../../../internal/_message.ts";
import { cellsOf, hasUnspacedScript, isPrintableAscii } from "./_cells.ts";

const LINE_BREAK = /\r\n?|\n/;
const LEADING_SPACES = /^ +/;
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
  const lines: string[] = [];
  for (const source of text.trimEnd().split(LINE_BREAK)) {
    if (lines.length === 0 && source.trim() === "") continue;
    for (const line of wrapLine(source, width)) lines.push(line);
  }
  return lines;
}

/** Wraps a text of one line, and indents the lines after its first by `hang` more cells. */
export function wrapLine(text: string, width: number, hang = 0): string[] {
  if (text.length <= width && isPrintableAscii(text)) return [text.trimEnd()];
  const printable = escapeControls(text.replaceAll("\t", TAB).trimEnd());
  const indent = " ".repeat(printable.length - printable.replace(LEADING_SPACES, "").length + hang);
  const isAscii = isPrintableAscii(printable);
  const lines: string[] = [];
  let line = "";
  let cells = 0;
  let gap = "";
  for (const word of printable.split(" ")) {
    for (const piece of isAscii ? [word] : piecesOf(word)) {
      if (piece === "") continue;
      const pieceCells = isAscii ? piece.length : cellsOf(piece);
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
    gap += " ";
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
