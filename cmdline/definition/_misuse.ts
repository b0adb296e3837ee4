// The types of the arguments of `Options.parse`, which refuse what inference alone would let through.
// Each is a condition that always holds. The compiler infers the argument's type from the branch
// that is never taken, and then checks the argument against the other one.
import type { Option, Positional, Program } from "../types.ts";
import type { FieldOf } from "./_one_definition.ts";

/**
 * A list of options, checked one by one.
 * @internal
 */
export type CheckedOptions<Options> = [Options] extends [unknown]
  ? NoInfer<CheckedList<Options, Option>>
  : Options;

/**
 * A program. As with any object, only a literal is checked for unknown fields, so that the contents
 * of a `package.json` can serve as one.
 * @internal
 */
export type CheckedProgram<P> = [P] extends [unknown] ? Named<Program> & NoInfer<ProgramFaults<P>>
  : P;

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
type CheckedList<List, Shape> = {
  readonly [I in keyof List]: Named<Shape> & Faults<List[I], Shape>;
};

/**
 * For each faulty field, a message in place of its type.
 * @internal
 */
type Faults<D, Shape> = D extends unknown ?
    & {
      [Name in Exclude<keyof D, keyof Shape> & string]: `${Name} is not a field of ${KindOf<
        Shape
      >}`;
    }
    & (D extends { parse: object } & ({ type: string | object } | { map: object })
      ? { parse: "parse stands in place of type and map" }
      : unknown)
    & (D extends { default: NonNullable<unknown> | null; defaultText: string }
      ? { default: "an option has default or defaultText, not both" }
      : unknown)
    & (Shape extends Option
      ? [keyof D & ("type" | "map" | "parse")] extends [never] ? { type: string } : unknown
      : unknown)
  : never;

/** @internal */
type KindOf<Shape> = Shape extends Option ? "CmdLine.Option" : "CmdLine.Positional";

/**
 * Looking the faults up by a verdict lets a generic program through: the compiler then takes the
 * verdict on `Program` itself.
 * @internal
 */
type ProgramFaults<P> = {
  sound: unknown;
  faulty: {
    positionals?: CheckedList<NonNullable<FieldOf<P, "positionals">>, Positional>;
    defaultCommand?: keyof NonNullable<FieldOf<P, "commands">> | Field<"defaultCommand">;
  };
}[Verdict<P>];

/** @internal */
type Verdict<P> = P extends unknown ? [Program] extends [P] ? "sound" : "faulty" : never;
