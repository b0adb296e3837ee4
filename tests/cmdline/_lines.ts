import { CmdLine } from "@plumbline/std";
import { assertEquals } from "@std/assert";

export const define = CmdLine.Options.parse;

/** A command that has no options. */
export const command = (program) => define([], program);

/** What a line comes to, in short: its values, `code: message`, or the first line of its help. */
export function outcome(options, line, settings) {
  const result = CmdLine.tryParse(options, line, settings);
  if (result.kind === "ok") return result.value;
  return result.kind === "error" ? `${result.code}: ${result.message}` : result.text.split("\n")[0];
}

/** Checks a table from lines to their outcomes. */
export function assertOutcomes(options, expected, settings) {
  const actual = Object.keys(expected).map((line) => [line, outcome(options, line, settings)]);
  assertEquals(Object.fromEntries(actual), expected);
}
