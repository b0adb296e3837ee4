// A brand is a set of facts about a number, and is accepted as another brand when it holds all of
// that one's facts. The key is a string, so that the ESM and CommonJS declarations agree.
import type { Digits, IsAtMost, IsLiteral } from "./_literal.ts";

/** A number of which these facts are known. Every brand is one. */
export type Known<Facts extends string> = number & { readonly "~facts": { [F in Facts]: true } };

/** @internal */
export type NonNegativeFacts = ">= 0" | ">= -1";
/** @internal */
export type NonPositiveFacts = "<= 0" | "<= 1";
/** @internal */
export type PositiveFacts = "> 0" | "not 0" | NonNegativeFacts;
/** @internal */
export type NegativeFacts = "< 0" | "not 0" | NonPositiveFacts;
/** @internal */
export type IntFacts = "integer" | "finite";
/** @internal */
export type ZeroFacts = NonNegativeFacts | NonPositiveFacts | IntFacts | "even" | "safe";
/** @internal */
export type PrimeFacts = IntFacts | PositiveFacts | "safe" | "prime";

/**
 * What follows for every number from `Min` up.
 * @internal
 */
export type LowerFacts<Min extends number> = IsLiteral<Min> extends false ? never
  :
    | `>= ${Min}`
    | (Min extends 0 ? NonNegativeFacts
      : `${Min}` extends `-${string}` ? `${Min}` extends BelowOne ? ">= -1" : never
      : PositiveFacts | (`${Min}` extends BelowOne ? never : ">= 1"));

/**
 * What follows for every number up to `Max`.
 * @internal
 */
export type UpperFacts<Max extends number> = IsLiteral<Max> extends false ? never
  :
    | `<= ${Max}`
    | (Max extends 0 ? NonPositiveFacts
      : `${Max}` extends `-${string}`
        ? NegativeFacts | (`${Max}` extends BelowOne ? never : "<= -1")
      : `${Max}` extends BelowOne ? "<= 1"
      : never);

/**
 * What follows for a lower bound that may be any member of `Min`: what all of them imply, and the
 * bound of the lowest.
 * @internal
 */
export type SureLowerFacts<Min extends number> = Exclude<
  LowerFacts<Min>,
  NotImpliedByLower<Min, Min>
>;

/**
 * The same for an upper bound.
 * @internal
 */
export type SureUpperFacts<Max extends number> = Exclude<
  UpperFacts<Max>,
  NotImpliedByUpper<Max, Max>
>;

/** @internal */
type NotImpliedByLower<Min extends number, All extends number> = Min extends unknown
  ? Exclude<LowerFacts<All>, LowerFacts<Min> | `>= ${Lower<All, Min>}`>
  : never;

/** @internal */
type NotImpliedByUpper<Max extends number, All extends number> = Max extends unknown
  ? Exclude<UpperFacts<All>, UpperFacts<Max> | `<= ${Higher<All, Max>}`>
  : never;

/** @internal */
type Lower<N extends number, Than extends number> = N extends unknown
  ? IsAtMost<N, Than> extends true ? N : never
  : never;

/** @internal */
type Higher<N extends number, Than extends number> = N extends unknown
  ? IsAtMost<Than, N> extends true ? N : never
  : never;

/**
 * The text of a fraction whose magnitude is below 1.
 * @internal
 */
type BelowOne = `0.${string}` | `-0.${string}` | `${string}e-${string}`;

/** @internal */
type KindFacts<Text extends string> = Text extends `${string}e+${string}` ? IntFacts | "even"
  : Text extends `${bigint}`
    ? IntFacts | (Text extends `${string}${0 | 2 | 4 | 6 | 8}` ? "even" : "odd")
  : Text extends "Infinity" ? never
  : "finite" | "fraction";

/**
 * What can be read off one literal.
 * @internal
 */
export type LiteralFacts<N extends number> =
  | LowerFacts<N>
  | UpperFacts<N>
  | KindFacts<Digits<`${N}`>>;

/** Whether every member of `N` is `Brand`, or a literal that has its facts. */
export type Meets<N extends number, Brand extends Known<never>> = false extends (
  N extends Brand ? true
    : IsLiteral<N> extends false ? false
    : keyof Brand["~facts"] extends LiteralFacts<N> ? true
    : false
) ? false
  : true;

/** Never given a value: it is there to put its text in the compiler's message. */
export interface Expected<What extends string> {
  /** What the parameter takes. */
  readonly expected: What;
}

/**
 * Beside `N` in a parameter, lets through only a brand or a literal that meets it. `NoInfer` keeps
 * a union of both in one piece, and an alias's name out of the compiler's message.
 * @internal
 */
export type Checked<N extends number, Brand extends Known<never>, What extends string> = NoInfer<
  Brand | (Meets<N, Brand> extends true ? unknown : Expected<What>)
>;

/** A parameter that takes any number that is not branded with `Unit`. */
export type NotIn<Unit extends "degrees" | "radians"> = {
  readonly "~facts"?: { readonly [U in Unit]?: never } & {
    readonly [fact: string]: true | undefined;
  };
};
