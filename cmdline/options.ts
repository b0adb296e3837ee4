import { define } from "./_define.ts";
import type { Inferred, NeededKeys, StandalonePaths } from "./definition/_inference.ts";
import type { CheckedOptions, CheckedProgram } from "./definition/_misuse.ts";
import type { Option, Parsed, Program, Variable } from "./types.ts";

export type { Inferred, NeededKeys, Parsed, StandalonePaths };

/**
 * Checks definitions and readies them for reading. Throws for a faulty one, such as a trigger that
 * is used twice. The type of the values is inferred from inline or `as const` definitions.
 *
 * A `default` is not read through `map` or `parse`: use `defaultText` for that. A `"boolean"`
 * option takes a following `0` or `no` as its value: use `"none"` for a plain switch.
 *
 * @example
 * ```ts
 * import { CmdLine } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const options = CmdLine.Options.parse([{ triggers: ["-n"], type: "integer", default: 1 }]);
 * assertEquals(CmdLine.parse(options, []), { n: 1 });
 * ```
 */
export function parse<
  const Options extends readonly (Option | Variable)[],
  // Without `object`, a program that has only unknown fields would not be inferred.
  const P extends Program & object = Record<never, never>,
>(
  options: CheckedOptions<Options>,
  program?: CheckedProgram<P>,
): Parsed<
  Inferred<Options, P>,
  // Inside an object type, the compiler works each of these out only when it is asked for.
  {
    readonly camelCased: Inferred<Options, P, true>;
    readonly commands: keyof NonNullable<P["commands"]>;
    readonly standalone: StandalonePaths<P>;
  },
  NeededKeys<Options, P>
>;
export function parse(definitions: unknown, fields: unknown = {}): Parsed<unknown> {
  return define(definitions as readonly Option[], fields as Program);
}
