import { refuseKind } from "../internal/_message.ts";
import { scopeOf } from "./definition/_scope.ts";
import { readLine } from "./reading/_line.ts";
import type { Parsed } from "./types.ts";

interface Stream {
  readonly columns?: number;
  readonly _handle?: { setBlocking?(blocking: boolean): void };
}

// Deno, Node.js and Bun all have this much.
interface Host {
  readonly console: Record<"log" | "error", (format: string, text: string) => void>;
  readonly process?: {
    readonly argv: readonly string[];
    readonly env: Readonly<Record<string, string | undefined>>;
    readonly stdout: Stream;
    exit(code: number): never;
  };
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
  const { process, console } = globalThis as unknown as Host;
  if (!process?.argv) refuseKind("read the arguments of", process, "Deno, Node.js or Bun");
  const width = Math.min(MAX_HELP_WIDTH, process.stdout.columns || 80);
  const result = readLine(
    scopeOf(options),
    process.argv.slice(2),
    (name) => process.env[name],
    width,
  );
  if (result.kind === "ok") return result.value as Values;
  // Node.js drops what a pipe has not yet taken when it exits.
  process.stdout._handle?.setBlocking?.(true);
  if (result.kind === "error") console.error("%s", result.message);
  else console.log("%s", result.text);
  return process.exit(result.kind === "error" ? 2 : 0);
}
