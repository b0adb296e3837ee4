import type { Inferred, Spelt } from "./definition/_inference.ts";
import { buildScope, scopeOf } from "./definition/_scope.ts";
import { demand, optionSlot, positionalSlot } from "./definition/_slot.ts";
import type { Option, Parsed, Program } from "./types.ts";

export type { Parsed };

/**
 * Checks definitions and readies them for reading. Throws for a faulty one, such as a trigger that
 * is used twice. The type of the values is inferred from inline or `as const` definitions.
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
  const Options extends readonly Option[],
  const P extends Program = Record<never, never>,
>(options: Options & NoInfer<Spelt<Options>>, program?: P): Parsed<Inferred<Options, P>>;
export function parse(options: readonly Option[], program: Program = {}): Parsed {
  demand(Array.isArray(options), options, "an array of options");
  const { positionals = [], commands = {} } = program;
  positionals.slice(1).forEach(({ name, required }, i) => {
    const before = positionals[i];
    demand(
      !before.isArray && (before.required || !required),
      name,
      "no array or optional positional before it",
    );
  });
  return {
    "~scope": buildScope(
      { ...program },
      [...options.map(optionSlot), ...positionals.map(positionalSlot)],
      Object.entries(commands).map(([name, command]) => [name, scopeOf(command)]),
    ),
  };
}
