import { refuse } from "../internal/_message.ts";
import { demand, isWord } from "./definition/_demand.ts";
import { scopeOf } from "./definition/_scope.ts";
import { bashScript } from "./output/completions/_bash.ts";
import { fishScript } from "./output/completions/_fish.ts";
import { machineOf } from "./output/completions/_machine.ts";
import { zshScript } from "./output/completions/_zsh.ts";
import { helpText } from "./output/help/_help.ts";
import type { Parsed } from "./types.ts";

const SCRIPTS = { bash: bashScript, zsh: zshScript, fish: fishScript };

/**
 * Usage, commands, arguments, options and examples, wrapped to `width` cells (by default 80).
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
 * A completion script for a shell. The program needs a `name`. Load it in bash with
 * `eval "$(tool completions bash)"`, since `source <(…)` reads nothing in the bash of macOS.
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
  const name = scope.program.name;
  demand(isWord(name), name, "a program name of one word");
  if (!Object.hasOwn(SCRIPTS, shell)) refuse("complete for", shell, "bash, zsh or fish", "string");
  return SCRIPTS[shell](machineOf(name, scope));
}
