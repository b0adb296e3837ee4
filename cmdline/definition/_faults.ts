// The faults that the compiler can see in a definition `D`. Each rule gives `unknown` if `D` keeps it,
// and else an object type that `D` does not fit, with a message as the type of the faulty field.
import type { Option, Positional, Program } from "../types.ts";
import type { FieldOf } from "./_one_definition.ts";

/** @internal */
export type Kind = "option" | "positional" | "program";

/** @internal */
export type Faults<D, K extends Kind> = D extends unknown
  ? K extends "option" ? UnknownFields<D> & MissingType<D> & TwoReaders<D> & TwoDefaults<D>
  : K extends "positional" ? Misspelt<D, Positional> & Relations<D> & TwoReaders<D> & TwoDefaults<D>
  : Misspelt<D, Program> & UnknownDefaultCommand<D>
  : never;

/**
 * The same message for each of these fields, of which there may be none.
 * @internal
 */
type Refuse<Names extends PropertyKey, Message extends string> = [Names] extends [never] ? unknown
  : { [Name in Names & string]: `${Name} ${Message}` };

/** @internal */
type UnknownFields<D> = Refuse<
  Exclude<keyof D & string, keyof Option>,
  "is not a field of CmdLine.Option"
>;

/** @internal */
type Relations<D> = Refuse<
  keyof D & ("conflicts" | "requires"),
  "is not a field of CmdLine.Positional"
>;

/** @internal */
type MissingType<D> = [keyof D & ("type" | "map" | "parse")] extends [never]
  ? { "type, map or parse": "an option needs one of these" }
  : unknown;

/** @internal */
type TwoReaders<D> = D extends { parse: object } & ({ type: string | object } | { map: object })
  ? { parse: "parse stands in place of type and map" }
  : unknown;

/** @internal */
type TwoDefaults<D> = D extends { default: NonNullable<unknown> | null; defaultText: string }
  ? { default: "there can be default or defaultText, not both" }
  : unknown;

/** @internal */
type UnknownDefaultCommand<
  P,
  Name = FieldOf<P, "defaultCommand">,
  Names = keyof NonNullable<FieldOf<P, "commands">>,
> = string extends Name ? unknown
  : [Name] extends [Names | undefined] ? unknown
  : { defaultCommand: `defaultCommand must be one of the commands` };

/**
 * A field of the user's own is allowed, unless it looks like a field of `Shape` that is absent.
 * @internal
 */
type Misspelt<
  D,
  Shape,
  Pairs extends [string, string] = NearMisses<
    Exclude<keyof D, keyof Shape>,
    Exclude<keyof Shape, keyof D>
  >,
> = [Pairs] extends [never] ? unknown
  : { [Pair in Pairs as Pair[0]]: `${Pair[0]} is not a field: did you mean ${Pair[1]}?` };

/** @internal */
type NearMisses<Typed, Name> = Typed extends string
  ? Name extends string
    ? IsNear<Lowercase<Typed>, Lowercase<Name>> extends true ? [Typed, Name] : never
  : never
  : never;

/**
 * Words that differ by a letter or a swap become equal when each may lose a letter. In a short name
 * a new letter makes another word, such as `max` of `map`.
 * @internal
 */
type IsNear<Typed, Name> = [LessOneLetter<Typed> & LessOneLetter<Name>] extends [never] ? false
  : Name extends "name" | "type" | "map"
    ? [Letters<Typed>] extends [Letters<Name> | "s"] ? true : false
  : true;

/**
 * The word, and each word that it gives when one letter is left out.
 * @internal
 */
type LessOneLetter<Word, Before extends string = "", Found = never> = Word extends
  `${infer Letter}${infer After}`
  ? LessOneLetter<After, `${Before}${Letter}`, Found | `${Before}${After}`>
  : Found | Before;

/** @internal */
type Letters<Word> = Word extends `${infer Letter}${infer After}` ? Letter | Letters<After> : never;
