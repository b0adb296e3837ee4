import { scopeOf } from "./definition/_scope.ts";
import { readLine } from "./reading/_line.ts";
import type { Parsed } from "./types.ts";

interface Stream {
  readonly columns?: number;
  write(text: string): unknown;
}

// Deno, Node.js and Bun all have this much of `process`.
interface Host {
  readonly argv: readonly string[];
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdout: Stream;
  readonly stderr: Stream;
  exit(code: number): never;
}

const MAX_HELP_WIDTH = 100;

/**
 * The values of the real arguments and environment, under Deno, Node.js or Bun. Help and the
 * version go to stdout with exit code 0, and errors to stderr with exit code 2. It reads only the
 * variables that options name.
 *
 * @example
 * ```ts
 * import { CmdLine } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const options = CmdLine.Options.parse([{ triggers: ["--port"], type: "integer", default: 80 }]);
 * assertEquals(CmdLine.run(options).port, 80);
 * ```
 */
export function run<Values = Record<string, unknown>>(options: Parsed<Values> | Parsed): Values {
  const host = (globalThis as unknown as { process?: Host }).process;
  if (!host?.argv) throw new TypeError("Cannot read the arguments: expected Deno, Node.js or Bun");
  const width = Math.min(MAX_HELP_WIDTH, host.stdout.columns || 80);
  const result = readLine(scopeOf(options), host.argv.slice(2), (name) => host.env[name], width);
  if (result.kind === "ok") return result.value as Values;
  if (result.kind === "error") host.stderr.write(result.message + "\n");
  else host.stdout.write(result.text + "\n");
  return host.exit(result.kind === "error" ? 2 : 0);
}
