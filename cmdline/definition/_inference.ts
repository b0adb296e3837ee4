// The type of a parsed line, worked out from the literal types of its definitions.
import type { Option, Parsed, Program, Variable } from "../types.ts";
import type { FieldOf, Flat, PathOf, SurePaths, ValueOf } from "./_one_definition.ts";
import type { Head, Tree } from "./_tree.ts";

/**
 * The values that these options and this program give, perhaps under a parent's `camelCase`. It is
 * public so that a generic function around `Options.parse` can have its type declared.
 */
export type Inferred<
  Options extends readonly (Option | Variable)[],
  P extends Program,
  UnderCamelCase extends boolean = false,
> = [Options, P] extends [unknown, unknown]
  ? string extends NonNullable<Options[number]["triggers"]>[number] ? Record<string, unknown>
  : ForEachCase<Options, P, UnderCamelCase extends true ? true : IsTrue<Stated<P, "camelCase">>>
  : never;

/**
 * The keys, in both spellings, under which this program or one of its commands requires a value. It
 * is public for the same reason as {@linkcode Inferred}.
 */
export type NeededKeys<Options extends readonly (Option | Variable)[], P extends Program> =
  [Options, P] extends [unknown, unknown] ?
      | RequiredHeads<Options[number] | PositionalsOf<P>[number]>
      | NeededBy<CommandsOf<P>[keyof CommandsOf<P>]>
    : never;

/**
 * The paths of the commands, from this level down, that are `standalone` or lie under one that is.
 * It is public for the same reason as {@linkcode Inferred}.
 */
export type StandalonePaths<P extends Program> = [P] extends [unknown]
  ? true extends Stated<P, "standalone"> ? string
  : {
    [Name in keyof CommandsOf<P> & string]: Under<Name, StandaloneIn<CommandsOf<P>[Name]>>;
  }[keyof CommandsOf<P> & string]
  : never;

/** @internal */
type StandaloneIn<Command> = Command extends Parsed<unknown, { standalone: infer Paths }> ? Paths
  : never;

/** @internal */
type Under<Name extends string, Path> = Path extends string
  ? `${Name} ${Path}` | (string extends Path ? Name : never)
  : never;

/** @internal */
type RequiredHeads<D> = D extends unknown
  ? true extends FieldOf<D, "required"> ? Head<PathOf<D, boolean>> : never
  : never;

/** @internal */
type NeededBy<Command> = Command extends Parsed<unknown, unknown, infer Needed> ? Needed : never;

/**
 * A field of a program. The plain type `Program` says nothing of its fields, so they count as absent.
 * @internal
 */
type Stated<P, Name> = [keyof Program, Program] extends [keyof P, P] ? undefined : FieldOf<P, Name>;

/** @internal */
type IsTrue<Value> = Value extends true ? true : false;

/** @internal */
type PositionalsOf<P> = ListOr<FieldOf<P, "positionals">>;

/** @internal */
type ListOr<List> = List extends readonly unknown[] ? List : [];

/** @internal */
type CommandsOf<P> = FieldOf<P, "commands"> extends undefined ? Record<never, never>
  : NonNullable<FieldOf<P, "commands">>;

/**
 * One member for each command. With positionals of its own, a program also runs without one.
 * @internal
 */
type ForEachCase<Options extends readonly unknown[], P, Camel> = Camel extends unknown
  ? [keyof CommandsOf<P>] extends [never] ? Level<Options, PositionalsOf<P>, Camel>
  :
    | {
      [Name in keyof CommandsOf<P> & string]: Chosen<
        Level<Options, [], Camel>,
        Head<PathOf<PositionalsOf<P>[number], Camel>>,
        Name,
        ValuesOfCommand<CommandsOf<P>[Name], Camel>
      >;
    }[keyof CommandsOf<P> & string]
    | (NeedsCommand<P> extends true ? never
      : Flat<Level<Options, PositionalsOf<P>, Camel> & { command?: undefined }>)
  : never;

/**
 * It is `boolean` where the commands or the positionals are there only under a condition.
 * @internal
 */
type NeedsCommand<P> = P extends { commands: object }
  ? [PositionalsOf<P>[number]] extends [never] ? true : false
  : false;

/**
 * The values of one level's own definitions.
 * @internal
 */
type Level<Options extends readonly unknown[], Positionals extends readonly unknown[], Camel> =
  Tree<
    Entry<Options[number] | Positionals[number], Camel>,
    SurePaths<Options, Camel> | SurePaths<Positionals, Camel>
  >;

/** @internal */
type Entry<D, Camel> = D extends unknown ? EntryAt<PathOf<D, Camel>, ValueOf<D>> : never;

/** @internal */
type EntryAt<Path, Value> = Path extends unknown ? { path: Path; value: Value } : never;

/** @internal */
type ValuesOfCommand<Command, Camel> = Command extends Parsed<infer Values, infer Details>
  ? Camel extends false ? Values
  : Details extends { camelCased: infer CamelCased } ? CamelCased
  : WithoutDashedKeys<Values>
  : never;

/**
 * From values alone, one cannot tell a target, which `camelCase` keeps, from a trigger's name.
 * @internal
 */
type WithoutDashedKeys<Values> = Values extends unknown
  ? { [Key in keyof Values as Exclude<Key, `${string}-${string}`>]: Values[Key] }
  : never;

/**
 * The values when a command is chosen, which leaves its parent's positionals absent.
 * @internal
 */
type Chosen<Parent, Absent extends string, Name extends string, Values> = Values extends unknown
  ? Flat<
    & Parent
    & { [Key in Exclude<Absent, keyof Values | keyof Parent>]?: undefined }
    & { [Key in keyof Values as Key extends "command" ? never : Key]: Values[Key] }
    & {
      command: Values extends { command: infer Inner extends string } ? `${Name} ${Inner}` : Name;
    }
  >
  : never;
