import { argumentsOf, exitWith, hostProcess } from "./_host.ts";
import { programScopeOf, type Scope } from "./definition/_scope.ts";
import { helpText } from "./output/help/_help.ts";
import { plain } from "./output/_plain.ts";
import { readLine } from "./reading/_line.ts";
import type { Parsed, RunSettings } from "./types.ts";

const MAX_HELP_WIDTH = 100;
const USAGE_ERROR = 2;

/**
 * The values of the real arguments and environment, under Deno, Node.js or Bun. Help and the
 * version go to stdout with exit code 0, and errors to stderr with exit code 2. It reads only the
 * variables that options name. `settings` may give a configuration, and arguments or variables
 * in place of the real ones.
 *
 * Bun drops a `--` that is a script's first argument, so there `tool -- -x` must be typed with two.
 *
 * @example
 * ```ts
 * import { CmdLine } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const options = CmdLine.Options.parse([{ triggers: ["--port"], type: "integer", default: 80 }]);
 * assertEquals(CmdLine.run(options).port, 80);
 * assertEquals(CmdLine.run(options, { args: ["--port", "81"] }).port, 81);
 * ```
 */
export function run<Values = Record<string, unknown>, Needed extends string = string>(
  options: Parsed<Values, unknown, Needed> | Parsed,
  settings?: NoInfer<RunSettings<Values, Needed>> | number,
): Values {
  const process = hostProcess();
  const { args = argumentsOf(process), env = process.env, config } = Object(settings);
  const ending = readLine(programScopeOf(options), args, { env, config });
  switch (ending.kind) {
    case "ok":
      return ending.value as Values;
    case "version":
      return exitWith("stdout", ending.text, 0);
    case "help":
      return exitWithHelp("stdout", ending.scope, 0);
    case "error":
      return ending.code === "missing-command"
        ? exitWithHelp("stderr", ending.scope, USAGE_ERROR)
        : exitWith("stderr", ending.message + pointerToHelp(ending.scope), USAGE_ERROR);
  }
}

function exitWithHelp(stream: "stdout" | "stderr", scope: Scope, code: number): never {
  const columns = hostProcess()[stream]?.columns;
  const width = columns ? Math.min(MAX_HELP_WIDTH, columns) : undefined;
  return exitWith(stream, helpText(scope, width), code);
}

function pointerToHelp({ program, path, triggers }: Scope): string {
  // An option may have taken either word for something else.
  const word = ["--help", "-h"].find((each) => triggers.get(each)?.asks) ?? "--help";
  return `\nTry "${plain([program.name ?? "", ...path, word].join(" "))}".`;
}
