// The types of the arguments of `Options.parse`, which refuse what inference alone would let through.
// Both are conditions that always hold: the compiler infers the argument's type from the branch
// that is never taken, and then checks the argument against the other one.
import type { Option, Positional, Program } from "../types.ts";
import type { FieldOf } from "./_one_definition.ts";

/**
 * A list of options, checked one by one.
 * @internal
 */
export type CheckedOptions<Options> = [Options] extends [unknown]
  ? NoInfer<CheckedList<Options, Option, readonly Named<Option>[]>>
  : Options;

/**
 * A program. As with any object, only a literal is checked for unknown fields, so that the contents
 * of a `package.json` can serve as one.
 * @internal
 */
export type CheckedProgram<P> = [P] extends [unknown]
  ? NamedProgram & NoInfer<Choose<ProgramIsSound<P>, unknown, ProgramFaults<P>>>
  : P;

/**
 * A choice that the compiler also makes for a type parameter, by its constraint. A conditional type
 * would stay open there, and refuse the argument of every generic wrapper.
 * @internal
 */
type Choose<Answer extends "yes" | "no", Yes, No> = { yes: Yes; no: No }[Answer];

/**
 * Puts each field's name into its type, and so into the message about a value of another type.
 * @internal
 */
type Named<Shape> = { readonly [Name in keyof Shape]: Shape[Name] | Field<Name> };

/**
 * No value has this type.
 * @internal
 */
type Field<Name> = { readonly "~field": Name; readonly "~impossible": never };

/** @internal */
type NamedProgram = Named<
  Omit<Program, "positionals"> & { readonly positionals?: readonly Named<Positional>[] }
>;

/** @internal */
type CheckedList<List, Shape, Widest> = Choose<
  IsWidest<List, Shape>,
  Widest,
  { readonly [I in keyof List]: Choose<IsSound<List[I], Shape>, Shape, Faults<List[I], Shape>> }
>;

/** @internal */
type IsWidest<List, Shape> = List extends unknown ? Shape[] extends List ? "yes" : "no" : never;

/** @internal */
type IsSound<D, Shape> = D extends unknown ? D extends Faults<D, Shape> ? "yes" : "no" : never;

/**
 * For each faulty field, a message in place of its type.
 * @internal
 */
type Faults<D, Shape> = D extends unknown ?
    & {
      [Name in Exclude<keyof D, keyof Shape> & string]: `${Name} is not a field of ${Kind<Shape>}`;
    }
    & (D extends { parse: object } & ({ type: string | object } | { map: object })
      ? { parse: "parse stands in place of type and map" }
      : unknown)
    & (D extends { default: NonNullable<unknown> | null; defaultText: string }
      ? { default: "there can be default or defaultText, not both" }
      : unknown)
    & (Shape extends Option
      ? [keyof D & ("type" | "map" | "parse")] extends [never] ? { type: string } : unknown
      : unknown)
  : never;

/** @internal */
type Kind<Shape> = Shape extends Option ? "CmdLine.Option" : "CmdLine.Positional";

/** @internal */
type ProgramIsSound<P> = P extends unknown ? P extends ProgramFaults<P> ? "yes" : "no" : never;

/** @internal */
type ProgramFaults<P> = {
  positionals?: CheckedList<NonNullable<FieldOf<P, "positionals">>, Positional, unknown>;
  defaultCommand?: string extends FieldOf<P, "defaultCommand"> ? string
    : keyof NonNullable<FieldOf<P, "commands">> | Field<"defaultCommand">;
};
