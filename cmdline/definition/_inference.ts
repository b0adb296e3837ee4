// The type of a parsed line, worked out from the literal types of its definitions.
import type { Schema } from "../../internal/_validator.ts";
import type { Option, Parsed, Program } from "../types.ts";

/**
 * The values that these options and this program give.
 * @internal
 */
export type Inferred<Options extends readonly Option[], P extends Program> = string extends
  Options[number]["triggers"][number] ? Record<string, unknown>
  : WithCommands<Tree<Entry<Options[number] | PositionalsOf<P>>>, P>;

/**
 * Refuses a misspelt field and a missing type, which inference alone would let through.
 * @internal
 */
export type Spelt<Options> = {
  [I in keyof Options]:
    & { [Field in Exclude<keyof Options[I], keyof Option>]: "is not a field of CmdLine.Option" }
    & (keyof Options[I] & ("type" | "map") extends never ? { type: string } : unknown);
};

/** @internal */
type PositionalsOf<P> = P extends { positionals: readonly (infer Each)[] } ? Each : never;

/**
 * One definition's path, its value, and whether the result always has it.
 * @internal
 */
type Entry<D> = D extends unknown ? {
    path: TargetOf<D>;
    value: (D extends { isArray: true } ? ItemOf<D>[] : ItemOf<D>) | DefaultOf<D>;
    always: D extends { required: true } ? true
      : D extends { default: infer Value } ? undefined extends Value ? false : true
      : false;
  }
  : never;

/** @internal */
type TargetOf<D> = D extends { target: infer Target extends string } ? Target
  : D extends { triggers: infer Triggers } ? Undashed<Longest<Triggers>>
  : D extends { name: infer Name extends string } ? Name
  : never;

/** @internal */
type Undashed<Word> = Word extends `-${infer Rest}` ? Undashed<Rest> : Word;

/** @internal */
type Longest<Words, Best = ""> = Words extends readonly [infer First, ...infer Rest]
  ? Longest<Rest, IsLonger<First, Best> extends true ? First : Best>
  : Best;

/** @internal */
type IsLonger<A, B> = A extends `${infer _}${infer RestA}`
  ? B extends `${infer _}${infer RestB}` ? IsLonger<RestA, RestB> : true
  : false;

/** @internal */
type ItemOf<D> = D extends { validate: Schema<infer Output> } ? Output
  : D extends { map: infer Choices } ?
      | Writable<Choices[keyof Choices]>
      | (Extract<TypesOf<D>, "none" | "boolean"> extends never ? never : boolean)
  : ValueOf[TypesOf<D> & keyof ValueOf];

/** @internal */
type TypesOf<D> = D extends { type: infer Type }
  ? Type extends readonly (infer Each)[] ? Each : Type
  : "string";

/** @internal */
type ValueOf = {
  none: boolean;
  boolean: boolean;
  integer: number;
  float: number;
  count: number;
  string: string;
  json: unknown;
};

/**
 * A default adds to the type only where it is of another type than the values, such as `null`.
 * @internal
 */
type DefaultOf<D> = D extends { default: infer Value }
  ? Value extends undefined | (D extends { isArray: true } ? readonly ItemOf<D>[] : ItemOf<D>)
    ? never
  : Writable<Value>
  : never;

/** @internal */
type Writable<T> = T extends readonly unknown[] ? { -readonly [Key in keyof T]: T[Key] } : T;

/** @internal */
type Head<Path> = Path extends `${infer First}.${string}` ? Head<First>
  : Path extends `${infer First}[${string}` ? First
  : Path & string;

/**
 * Nests entries by their paths.
 * @internal
 */
type Tree<E extends { path: unknown }, Always = Head<Extract<E, { always: true }>["path"]>> = Flat<
  & { [Key in Head<E["path"]> & Always]: Branch<E, Key> }
  & { [Key in Exclude<Head<E["path"]>, Always>]?: Branch<E, Key> }
>;

/**
 * A target with brackets is not followed, and gives `unknown`.
 * @internal
 */
type Branch<E extends { path: unknown }, Key extends string> = Key extends E["path"]
  ? E extends { path: Key; value: infer Value } ? Value : never
  : [Beneath<E, Key>] extends [never] ? unknown
  : Tree<Beneath<E, Key>>;

/** @internal */
type Beneath<E, Key extends string> = E extends
  { path: `${Key}.${infer Rest}`; value: infer Value; always: infer Always }
  ? { path: Rest; value: Value; always: Always }
  : never;

/** @internal */
type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

/**
 * One member for each command. With positionals of its own, a program also runs without one.
 * @internal
 */
type WithCommands<Own, P> = P extends { commands: infer Commands }
  ? [keyof Commands] extends [never] ? Own
  :
    | {
      [Name in keyof Commands & string]: Chosen<Own, Name, Commands[Name]>;
    }[keyof Commands & string]
    | ([PositionalsOf<P>] extends [never] ? never : Flat<Own & { command?: undefined }>)
  : Own;

/** @internal */
type Chosen<Own, Name extends string, Command> = Command extends Parsed<infer Values>
  ? Values extends unknown ? Flat<
      & Own
      & { [Key in keyof Values as Key extends "command" ? never : Key]: Values[Key] }
      & {
        command: Values extends { command: infer Inner extends string } ? `${Name} ${Inner}` : Name;
      }
    >
  : never
  : never;
