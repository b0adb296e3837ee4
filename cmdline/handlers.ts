// The types of a command's handler, which are taken from the root of the program.
import type { Parsed } from "./types.ts";

/**
 * The values that a handler gets for the command at `Path`, such as `"remote add"`. They are taken
 * from the whole program, so they have its global options and follow its `camelCase`. Without a
 * path it is the whole result, and a command that only groups others gives the values of those.
 *
 * @example
 * ```ts
 * import { CmdLine } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const deploy = CmdLine.Options.parse([{ triggers: ["--dry-run"], type: "none" }]);
 * const ship = CmdLine.Options.parse([], { camelCase: true, commands: { deploy } });
 * const verb = (values: CmdLine.Values<typeof ship, "deploy">) => values.dryRun ? "check" : "ship";
 * assertEquals(verb(CmdLine.run(ship, { args: ["deploy", "--dry-run"] })), "check");
 * ```
 */
export type Values<
  Root extends Parsed<unknown>,
  Path extends WithGroups<CommandPath<Root>> | undefined = undefined,
> = Path extends CommandPath<Root> ? ValuesAt<Root, Path>
  : Path extends string ? Extract<ValuesOf<Root>, { command: `${Path} ${string}` }>
  : ValuesOf<Root>;

/**
 * What `dispatch` calls: a function for each command, under its path. The key is `""` for a line
 * that names none. An integer that it returns, perhaps in a promise, is the exit code.
 */
export type Handlers<Root extends Parsed<unknown>> = {
  readonly [Path in CommandPath<Root>]: (values: ValuesAt<Root, Path>) => unknown;
};

/** The commands that a line can end in, such as `"remote add"`, and `""` if it may name none. */
export type CommandPath<Root extends Parsed<unknown>> = HasCommands<Root> extends true
  ? PathIn<ValuesOf<Root>>
  : "";

/** @internal */
type ValuesOf<Root> = Root extends Parsed<infer Values> ? Values : never;

/**
 * In a program without commands, `command` may be the key of an option or a positional.
 * @internal
 */
type HasCommands<Root> = Root extends Parsed<unknown, { commands: never }> ? false : true;

/** @internal */
type PathIn<Values> = Values extends { command: infer Path extends string } ? Path
  : string extends keyof Values ? string
  : "";

/** @internal */
type ValuesAt<Root, Path, Each = ValuesOf<Root>> = HasCommands<Root> extends false ? Each
  : Each extends unknown ? Path extends PathIn<Each> ? Each : never
  : never;

/**
 * `"remote add"` and `"remote"`.
 * @internal
 */
type WithGroups<Path extends string> = Path extends `${infer First} ${infer Rest}`
  ? First | `${First} ${WithGroups<Rest>}`
  : Path;
