import { asText, refuse } from "../internal/_message.ts";
import { checkOptionKeys, type OptionKeys } from "../internal/_options.ts";
import { demand, isWord } from "./definition/_demand.ts";
import { type Scope, scopeOf } from "./definition/_scope.ts";
import { bashScript } from "./output/completions/_bash.ts";
import { fishScript } from "./output/completions/_fish.ts";
import { tablesOf } from "./output/completions/_tables.ts";
import { zshScript } from "./output/completions/_zsh.ts";
import { helpText } from "./output/help/_help.ts";
import type { Parsed } from "./types.ts";

const SCRIPTS = { bash: bashScript, zsh: zshScript, fish: fishScript };
const HELP_KEYS: OptionKeys = { width: ["helpWidth", "wrap"], command: ["subcommand"] };

/**
 * Usage, commands, arguments, options and examples, wrapped to `width` cells (by default 80). With
 * `command`, such as `"remote add"`, it is the help of that command.
 *
 * @throws {RangeError} when `width` is not above 0, or the program has no such command.
 * @throws {TypeError} when a key of the settings is misspelt.
 *
 * @example
 * ```ts
 * import { CmdLine } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const options = CmdLine.Options.parse([], { name: "git", commands: { add: CmdLine.Options.parse([]) } });
 * assertEquals(CmdLine.help(options).split("\n")[0], "Usage: git [options] <command>");
 * assertEquals(CmdLine.help(options, { command: "add" }).split("\n")[0], "Usage: git add [options]");
 * ```
 */
export function help(
  options: Parsed<unknown>,
  settings: { readonly width?: number; readonly command?: string } = {},
): string {
  checkOptionKeys(settings, HELP_KEYS);
  const { width = 80, command = "" } = settings;
  if (!(width > 0)) refuse("wrap help at", width, "a width above 0");
  return helpText(commandAt(scopeOf(options), command), width);
}

function commandAt(root: Scope, path: string): Scope {
  let scope: Scope | undefined = root;
  for (const word of asText(path).split(" ")) {
    if (word !== "") scope = scope?.commandWords.get(word);
  }
  return scope ?? refuse("show the help of", path, "one of the program's commands", "string");
}

/**
 * A completion script for a shell. The program needs a `name`. Load it in bash with
 * `eval "$(tool completions bash)"`, since `source <(…)` reads nothing in the bash of macOS.
 * For a function in `complete` the script asks the tool, which must then use `run` or `dispatch`.
 *
 * @throws {TypeError} when the program has no `name` of one word.
 * @throws {RangeError} when the shell is not bash, zsh or fish.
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
  return SCRIPTS[shell](tablesOf(name, scope));
}
