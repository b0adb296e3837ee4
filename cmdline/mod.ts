/**
 * A command-line parser with inferred result types, precise errors, help and shell completions.
 *
 * @example
 * ```ts
 * import { CmdLine } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const options = CmdLine.Options.parse([
 *   { triggers: ["-i", "--input"], type: "string", required: true },
 *   { triggers: ["--level"], type: "integer", default: 3 },
 * ]);
 * assertEquals(CmdLine.parse(options, "-i a.csv"), { input: "a.csv", level: 3 });
 * ```
 * @module
 */

/** Defines, reads and describes a command line. */
export * as CmdLine from "./cmd_line.ts";
