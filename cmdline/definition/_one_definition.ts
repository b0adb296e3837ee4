// What the compiler can tell of one option or positional `D`: its path, its value, and whether a
// result always has it. A field may be a union, such as `boolean`, and then each case counts.
import type { Schema } from "../../internal/_validator.ts";

/**
 * A field's type, with `undefined` where it may be absent.
 * @internal
 */
export type FieldOf<D, Name> = D extends unknown ? Name extends keyof D ? D[Name] : undefined
  : never;

/**
 * An intersection as one object type.
 * @internal
 */
export type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

/**
 * Where its value is in the result.
 * @internal
 */
export type PathOf<D, Camel> = D extends unknown ? TargetOr<FieldOf<D, "target">, D, Camel> : never;

/** @internal */
type TargetOr<Target, D, Camel> = Target extends string ? Target
  : Camel extends true ? CamelCase<NameOf<D>>
  : NameOf<D>;

/** @internal */
type NameOf<D> = D extends { triggers: infer Triggers }
  ? Undashed<Longest<Triggers, NegationsOf<D>>>
  : D extends { name: infer Name extends string } ? Name
  : never;

/**
 * Beside `--color`, the trigger `--no-color` gives `false`, and so does not name the key.
 * @internal
 */
type NegationsOf<D, Word = TriggersOf<D>> = Word extends `--no-${infer Name}`
  ? [`--${Name}`, CanBeOff<D>] extends [TriggersOf<D>, true] ? Word : never
  : never;

/** @internal */
export type TriggersOf<D> = D extends { triggers: readonly (infer Word)[] } ? Word : never;

/** @internal */
type CanBeOff<D> = D extends { negatable: true } ? true : IsToggle<D>;

/** @internal */
type IsToggle<D> = [Extract<TypesOf<D>, "none" | "boolean">] extends [never] ? false : true;

/** @internal */
type CamelCase<Name> = Name extends `${infer First}-${infer Rest}`
  ? `${First}${Capitalize<CamelCase<Rest> & string>}`
  : Name;

/** @internal */
type Undashed<Word> = Word extends `-${infer Rest}` ? Undashed<Rest> : Word;

/** @internal */
type Longest<Words, Ignored, Best = ""> = Words extends readonly [infer First, ...infer Rest]
  ? Longest<
    Rest,
    Ignored,
    First extends Ignored ? Best : IsLonger<First, Best> extends true ? First : Best
  >
  : Best;

/** @internal */
type IsLonger<A, B> = A extends `${infer _}${infer RestA}`
  ? B extends `${infer _}${infer RestB}` ? IsLonger<RestA, RestB> : true
  : false;

/**
 * The type of its value.
 * @internal
 */
export type ValueOf<D> = GivenOf<D> | FalseIf<FieldOf<D, "negatable">> extends infer Given
  ? Given | DefaultOf<FieldOf<D, "default">, Given>
  : never;

/** @internal */
type GivenOf<D, Takes = FieldOf<D, "takes">> = Takes extends "many" | "any" ? ItemOf<D>[]
  : OneOrMany<FieldOf<D, "isArray">, ItemOf<D> | (Takes extends "optional" ? AloneOf<D> : never)>;

/** @internal */
type OneOrMany<IsArray, Item> = IsArray extends true ? Item[] : Item;

/** @internal */
type AloneOf<D> = D extends { preset: string } ? never : true;

/** @internal */
type FalseIf<Negatable> = Negatable extends true ? false : never;

/** @internal */
type ItemOf<D, Validator = FieldOf<D, "validate">> = Validator extends Schema<infer Output> ? Output
  : ParsedItemOf<D>;

/** @internal */
type ParsedItemOf<D, Parse = FieldOf<D, "parse">> = Parse extends (text: string) => infer Output
  ? Exclude<Output, null | undefined | void>
  : MappedItemOf<D>;

/** @internal */
type MappedItemOf<D, Choices = FieldOf<D, "map">> = Choices extends object ?
    | (Choices extends readonly (infer Word)[] ? Word : Writable<Choices[keyof Choices]>)
    | (IsToggle<D> extends true ? boolean : never)
  : ValueOfType[TypesOf<D> & keyof ValueOfType];

/** @internal */
type TypesOf<D, Type = FieldOf<D, "type">> = Type extends readonly (infer Each)[] ? Each
  : Type extends string ? Type
  : "string";

/** @internal */
type ValueOfType = {
  none: boolean;
  boolean: boolean;
  count: number;
  integer: number;
  float: number;
  duration: number;
  bytes: number;
  string: string;
  json: unknown;
};

/**
 * A default adds to the type only where it is of another type than the values, such as `null`.
 * @internal
 */
type DefaultOf<Default, Value> = Default extends undefined ? never
  : Writable<Default> extends Value ? never
  : Writable<Default>;

/** @internal */
type Writable<T> = T extends readonly unknown[] ? { -readonly [Key in keyof T]: T[Key] } : T;

/**
 * The paths that every result has. `List` may be a union of lists, and each must have the path.
 * @internal
 */
export type SurePaths<List, Camel, Path = SureInOne<List, Camel>> = Path extends unknown
  ? false extends HasPath<List, Camel, Path> ? never : Path
  : never;

/** @internal */
type HasPath<List, Camel, Path> = List extends unknown
  ? Path extends SureInOne<List, Camel> ? true : false
  : never;

/**
 * What is spread into a list under a condition has no fixed place, from its start or from its end.
 * @internal
 */
type SureInOne<List, Camel> = List extends readonly unknown[] ?
    | { [I in keyof List & `${number}`]: SurePath<List[I], Camel> }[keyof List & `${number}`]
    | (number extends List["length"] ? SureAtEnd<List, Camel> : never)
  : never;

/** @internal */
type SureAtEnd<List, Camel, Found = never> = List extends readonly [...infer Rest, infer Last]
  ? SureAtEnd<Rest, Camel, Found | SurePath<Last, Camel>>
  : Found;

/** @internal */
type SurePath<D, Camel> = false extends AlwaysHasValue<D> ? never : OnlyLiteral<PathOf<D, Camel>>;

/** @internal */
type AlwaysHasValue<D> = D extends { required: true } | { defaultText: string } ? true
  : undefined extends FieldOf<D, "default"> ? false
  : true;

/**
 * `Path` if it is one known text, and not a choice of several.
 * @internal
 */
export type OnlyLiteral<Path, All = Path> = Path extends string
  ? string extends Path ? never : [All] extends [Path] ? Path : never
  : never;
