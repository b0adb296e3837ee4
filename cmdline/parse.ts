import { checkOptionKeys } from "../internal/_options.ts";
import { PARSE_KEYS } from "./_settings.ts";
import { programScopeOf } from "./definition/_scope.ts";
import { helpText } from "./output/help/_help.ts";
import { readLine } from "./reading/_line.ts";
import type { Parsed, ParseSettings, Result } from "./types.ts";

/**
 * The values of a line, or the text to show in their place: an error, help or the version. A string
 * is split by POSIX quoting rules, which drop the backslashes of `C:\temp`: pass an array where you
 * have one. Nothing that a user types or configures makes it throw.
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
export function parse<Values = Record<string, unknown>, Needed extends string = string>(
  options: Parsed<Values, unknown, Needed> | Parsed,
  line: string | readonly string[],
  settings?: NoInfer<ParseSettings<Values, Needed>>,
): Values | string {
  const result = tryParse<Values, Needed>(options, line, settings);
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
export function tryParse<Values = Record<string, unknown>, Needed extends string = string>(
  options: Parsed<Values, unknown, Needed> | Parsed,
  line: string | readonly string[],
  settings?: NoInfer<ParseSettings<Values, Needed>>,
): Result<Values> {
  checkOptionKeys(settings, PARSE_KEYS);
  const ending = readLine(programScopeOf(options), line, settings ?? {});
  switch (ending.kind) {
    case "ok":
      return { kind: "ok", value: ending.value as Values };
    case "version":
      return ending;
    case "help":
      return { kind: "help", text: helpText(ending.scope) };
    case "error":
      return { kind: "error", code: ending.code, message: ending.message };
  }
}
