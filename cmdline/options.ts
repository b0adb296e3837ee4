import { demand } from "./definition/_demand.ts";
import type { Inferred, NeededKeys, StandalonePaths } from "./definition/_inference.ts";
import type { CheckedOptions, CheckedProgram } from "./definition/_misuse.ts";
import { checkProgram } from "./definition/_program.ts";
import { buildScope, programScopeOf, scopeOf } from "./definition/_scope.ts";
import { optionSlot, positionalSlot, type Slot } from "./definition/_slot.ts";
import { Stop } from "./reading/_stop.ts";
import { defaultOf } from "./reading/layers/_assemble.ts";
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
  const options = definitions as readonly Option[];
  const program = fields as Program;
  demand(Array.isArray(options), options, "an array of options");
  checkProgram(program);
  const { positionals = [], commands = {} } = program;
  const slots = [...options.map(optionSlot), ...positionals.map(positionalSlot)];
  slots.forEach(checkDefaultText);
  const scopes = Object.entries(commands).map(([name, each]) => [name, scopeOf(each)] as const);
  const parsed = { "~scope": buildScope({ ...program }, slots, scopes) };
  // Without a name, these may yet become a command, and name the options of its parents.
  if (program.name !== undefined) programScopeOf(parsed);
  return parsed;
}

function checkDefaultText(slot: Slot): void {
  if (slot.definition.defaultText === undefined) return;
  try {
    defaultOf(slot);
  } catch (thrown) {
    if (!(thrown instanceof Stop)) throw thrown;
    demand(false, slot.label, `a defaultText that it can read. ${thrown.message}`);
  }
}
