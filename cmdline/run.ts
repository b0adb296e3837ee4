import { checkOptionKeys } from "../internal/_options.ts";
import { argumentsOf, hostProcess, print, terminalColumns } from "./_host.ts";
import { RUN_KEYS } from "./_settings.ts";
import { programScopeOf } from "./definition/_scope.ts";
import { type Reply, replyTo, success } from "./output/_reply.ts";
import { answerNow, isCompletionRequest } from "./output/completions/_request.ts";
import { readLine } from "./reading/_line.ts";
import type { Parsed, RunSettings } from "./types.ts";

/**
 * The values of the real arguments and environment, under Deno, Node.js or Bun. Help and the
 * version go to stdout with exit code 0, and errors to stderr with exit code 2. It reads only the
 * variables that options name. `settings` may give a configuration, and arguments or variables
 * in place of the real ones. To call a handler for each command, use {@linkcode dispatch}.
 *
 * Bun drops a `--` that is a script's first argument, so there `tool -- -x` must be typed with two.
 *
 * @throws {TypeError} when a key of `settings` is misspelt, or the runtime has no `process`.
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
  // The number is the index that `map` passes, and is ignored.
  settings?: NoInfer<RunSettings<Values, Needed>> | number,
): Values {
  const process = hostProcess();
  const given: RunSettings<Values, Needed> = Object(settings);
  // A program may pass `process` for its `env`, and then `argv` is no misspelling.
  if (given !== process) checkOptionKeys(given, RUN_KEYS);
  const { args = argumentsOf(process), env = process.env, config, allErrors } = given;
  const root = programScopeOf(options);
  if (isCompletionRequest(args)) return exitWith(success(answerNow(root, args)));

  const ending = readLine(root, args, { env, config, allErrors });
  return ending.kind === "ok" ? ending.value as Values : exitWith(replyTo(ending, terminalColumns));
}

function exitWith({ stream, text, code }: Reply): never {
  print(stream, text);
  return hostProcess().exit(code);
}
