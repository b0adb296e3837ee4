// The type of a parsed line, worked out from the literal types of its definitions.
import type { Option, Parsed, Program, Variable } from "../types.ts";
import type {
  FieldOf,
  Flat,
  OnlyLiteral,
  PathOf,
  SurePaths,
  TriggersOf,
  ValueOf,
} from "./_one_definition.ts";
import type { AnyEntry, Head, PathsIn, Tree } from "./_tree.ts";

/**
 * The values that these options and this program give, perhaps under a parent's `camelCase`. It is
 * public so that a generic function around `Options.parse` can have its type declared.
 */
export type Inferred<
  Options extends readonly (Option | Variable)[],
  P extends Program,
  UnderCamelCase extends boolean = false,
> = [Options, P] extends [unknown, unknown]
  ? string extends TriggersOf<Options[number]> ? Record<string, unknown>
  : ForEachCase<Options, P, UnderCamelCase extends true ? true : IsTrue<Stated<P, "camelCase">>>
  : never;

/**
 * The keys, in both spellings, under which this program or one of its commands requires a value. It
 * is public for the same reason as {@linkcode Inferred}.
 */
export type NeededKeys<Options extends readonly (Option | Variable)[], P extends Program> =
  [Options, P] extends [unknown, unknown] ? SpeltOut<
      | Head<RequiredPaths<Options[number] | PositionalsOf<P>[number], boolean>>
      | NeededBy<CommandsOf<P>[keyof CommandsOf<P>]>
    >
    : never;

/**
 * The paths of the commands, from this level down, that are `standalone` or lie under one that is.
 * It is public for the same reason as {@linkcode Inferred}.
 */
export type StandalonePaths<P extends Program> = [P] extends [unknown]
  ? true extends Stated<P, "standalone"> ? string
  : SpeltOut<
    {
      [Name in keyof CommandsOf<P> & string]: Under<Name, StandaloneIn<CommandsOf<P>[Name]>>;
    }[keyof CommandsOf<P> & string]
  >
  : never;

/**
 * The same union, without the private name of the type that made it, which a user's declarations
 * could not import.
 * @internal
 */
type SpeltOut<Words extends string> = `${Words}`;

/** @internal */
type StandaloneIn<Command> = Command extends Parsed<unknown, { standalone: infer Paths }> ? Paths
  : never;

/** @internal */
type Under<Name extends string, Path> = Path extends string
  ? `${Name} ${Path}` | (string extends Path ? Name : never)
  : never;

/** @internal */
type RequiredPaths<D, Camel> = D extends unknown
  ? true extends FieldOf<D, "required"> ? PathOf<D, Camel> : never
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
  ? [keyof CommandsOf<P>] extends [never] ? OwnValues<Options, P, Camel>
  :
    | {
      [Name in keyof CommandsOf<P> & string]: WithCommand<
        Level<Options, P, Camel>,
        Head<PathOf<PositionalsOf<P>[number], Camel>>,
        Name,
        ValuesOfCommand<CommandsOf<P>[Name], Camel>,
        StandaloneIn<CommandsOf<P>[Name]>
      >;
    }[keyof CommandsOf<P> & string]
    | (NeedsCommand<P> extends true ? never
      : Flat<OwnValues<Options, P, Camel> & { command?: undefined }>)
  : never;

/**
 * It is `boolean` where the commands or the positionals are there only under a condition.
 * @internal
 */
type NeedsCommand<P> = P extends { commands: object }
  ? [PositionalsOf<P>[number]] extends [never] ? true : false
  : false;

/**
 * The values of a level when the line names none of its commands.
 * @internal
 */
type OwnValues<Options extends readonly unknown[], P, Camel> = Tree<
  Level<Options, P, Camel>["entry"] | Entry<PositionalsOf<P>[number], Camel>,
  Level<Options, P, Camel>["sure"] | SurePaths<PositionalsOf<P>, Camel>
>;

/**
 * What a level hands down to its commands: its options, and the lists that collect words.
 * @internal
 */
interface Level<Options extends readonly unknown[], P, Camel> {
  entry:
    | Entry<Options[number], Camel>
    | EntryAt<Extract<Stated<P, "restTarget" | "unknownTarget">, string>, string[]>;
  sure:
    | SurePaths<Options, Camel>
    | OnlyLiteral<Stated<P, "restTarget">>
    | OnlyLiteral<Stated<P, "unknownTarget">>;
  required: RequiredPaths<Options[number], Camel>;
  // These two are worked out once for all of the commands.
  path: this["entry"]["path"];
  values: Tree<this["entry"], this["sure"]>;
}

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
 * The values when the command `Name` is chosen, which leaves its parent's positionals absent.
 * @internal
 */
type WithCommand<
  Parent extends AnyLevel,
  Positionals extends string,
  Name extends string,
  Values,
  Standalone,
> = Values extends unknown
  // Taking the parent's part through `infer` spares the compiler a quarter of its work.
  ? Inherited<
    Parent,
    PathsIn<Values, Parent["path"]>,
    InnerPath<Values> extends Standalone ? Parent["required"] : never
  > extends infer FromParent ? Flat<
      & FromParent
      & { [Key in Exclude<Positionals, keyof Values | Head<Parent["path"]>>]?: undefined }
      & { [Key in keyof Values as Key extends "command" ? never : Key]: Values[Key] }
      & { command: InnerPath<Values> extends "" ? Name : `${Name} ${InnerPath<Values>}` }
    >
  : never
  : never;

/** @internal */
type AnyLevel = {
  entry: AnyEntry;
  sure: unknown;
  required: unknown;
  path: unknown;
  values: unknown;
};

/** @internal */
type InnerPath<Values> = Values extends { command: infer Path extends string } ? Path : "";

/**
 * A parent's values without the paths `Shadowed`, which its command has too. `Waived` may be absent.
 * @internal
 */
type Inherited<Parent extends AnyLevel, Shadowed, Waived> = [Shadowed | Waived] extends [never]
  ? Parent["values"]
  : Tree<Exclude<Parent["entry"], { path: Shadowed }>, Exclude<Parent["sure"], Shadowed | Waived>>;
