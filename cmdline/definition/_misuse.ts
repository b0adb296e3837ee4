// The parameter types of `Options.parse`. The compiler infers an argument's own type, and then checks
// the argument against its `Faults`, so that an error stands at the faulty field and shows a message.
import type { Option, Positional, Program, Variable } from "../types.ts";
import type { Faults, Kind } from "./_faults.ts";
import type { FieldOf } from "./_one_definition.ts";

/**
 * A list of options. The condition always holds: the compiler infers `Options` from the branch that
 * is never taken, and checks the argument against the other.
 * @internal
 */
export type CheckedOptions<Options> = [Options] extends [unknown]
  ? NoInfer<CheckedList<Options, "option">>
  : Options;

/**
 * A program or a command, inferred in the same way.
 * @internal
 */
export type CheckedProgram<P> = [P] extends [unknown]
  ? Plain["program"] & NoInfer<Checked<P, "program"> & CheckedPositionals<P>>
  : P;

/** @internal */
type CheckedPositionals<P> = If<HasSoundPositionals<P>, unknown, PositionalsField<P>>;

/** @internal */
type HasSoundPositionals<P> = P extends unknown ? P extends PositionalsField<P> ? "yes" : "no"
  : never;

/** @internal */
type PositionalsField<P> = OtherFields & {
  readonly positionals?: CheckedList<NonNullable<FieldOf<P, "positionals">>, "positional">;
};

/** @internal */
type CheckedList<List, K extends Kind> = If<
  IsPlainList<List>,
  readonly Plain[K][],
  { readonly [I in keyof List]: Checked<List[I], K> }
>;

/** @internal */
type Checked<D, K extends Kind> = If<IsSound<D, K>, unknown, Faults<D, K> & OtherFields>;

/**
 * A conditional type stays open for a type parameter, and would refuse the argument of every generic
 * wrapper. This lookup is made by the parameter's constraint.
 * @internal
 */
type If<Answer extends "yes" | "no", Yes, No> = { yes: Yes; no: No }[Answer];

/** @internal */
type IsSound<D, K extends Kind> = D extends unknown ? unknown extends Faults<D, K> ? "yes" : "no"
  : never;

/** @internal */
type IsPlainList<List> = List extends unknown ? Option[] extends List ? "yes"
  : Variable[] extends List ? "yes"
  : Positional[] extends List ? "yes"
  : "no"
  : never;

/**
 * What is checked when nothing was inferred, as happens if a field has a value of the wrong type.
 * @internal
 */
type Plain = {
  option: Named<Option> | Named<Variable>;
  positional: Named<Positional> & OtherFields;
  program:
    & Named<Omit<Program, "positionals"> & { positionals?: readonly Plain["positional"][] }>
    & OtherFields;
};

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

/**
 * Turns off the compiler's own check for unknown fields. With `unknown`, no interface would fit.
 * @internal
 */
// deno-lint-ignore no-explicit-any
type OtherFields = Readonly<Record<string, any>>;
