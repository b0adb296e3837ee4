import { refuse } from "../internal/_message.ts";
import { scopeOf } from "./definition/_scope.ts";
import { demand, isWord } from "./definition/_slot.ts";
import { SHELLS } from "./output/_completions.ts";
import { helpText } from "./output/_help.ts";
import type { Parsed } from "./types.ts";

/**
 * Usage, commands, arguments and options, wrapped to `width` columns (by default 80).
 *
 * @example
 * ```ts
 * import { CmdLine } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const options = CmdLine.Options.parse([], { name: "tool" });
 * assertEquals(CmdLine.help(options), "Usage: tool [options]\n\nOptions:\n  -h, --help  Show help");
 * ```
 */
export function help(
  options: Parsed<unknown>,
  { width = 80 }: { readonly width?: number } = {},
): string {
  if (!(width > 0)) refuse("wrap help at", width, "a width above 0");
  return helpText(scopeOf(options), width);
}

/**
 * A completion script for a shell. The program needs a `name`.
 *
 * @example
 * ```ts
 * import { CmdLine } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const options = CmdLine.Options.parse([], { name: "tool" });
 * assertEquals(CmdLine.completions(options, "zsh").startsWith("#compdef tool"), true);
 * ```
 */
export function completions(options: Parsed<unknown>, shell: "bash" | "zsh" | "fish"): string {
  const scope = scopeOf(options);
  const name = scope.program.name!;
  demand(isWord(name), name, "a program name of one word");
  if (!Object.hasOwn(SHELLS, shell)) refuse("complete for", shell, "bash, zsh or fish", "string");
  return SHELLS[shell](name, scope);
}
