import { scopeOf } from "./definition/_scope.ts";
import { readLine } from "./reading/_line.ts";
import type { Parsed, ParseSettings, Result } from "./types.ts";

/**
 * The values of a line, or the text to show in their place: an error, help or the version. A string
 * is split by POSIX quoting rules. Nothing that a user types makes it throw.
 *
 * @example
 * ```ts
 * import { CmdLine } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const options = CmdLine.Options.parse([{ triggers: ["--jobs"], type: "integer" }]);
 * assertEquals(CmdLine.parse(options, "--jobs 4"), { jobs: 4 });
 * assertEquals(CmdLine.parse(options, ["--jobs", "many"]), 'Invalid value "many" for --jobs: expected an integer');
 * ```
 */
export function parse<Values = Record<string, unknown>>(
  options: Parsed<Values> | Parsed,
  line: string | readonly string[],
  settings?: ParseSettings,
): Values | string {
  const result = tryParse(options, line, settings);
  if (result.kind === "ok") return result.value;
  return result.kind === "error" ? result.message : result.text;
}

/**
 * {@linkcode parse}, with a result that tells values, help, the version and errors apart.
 *
 * @example
 * ```ts
 * import { CmdLine } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(CmdLine.tryParse(CmdLine.Options.parse([]), "--help").kind, "help");
 * ```
 */
export function tryParse<Values = Record<string, unknown>>(
  options: Parsed<Values> | Parsed,
  line: string | readonly string[],
  settings?: ParseSettings,
): Result<Values> {
  return readLine(scopeOf(options), line, (name) => settings?.env?.[name]) as Result<Values>;
}
