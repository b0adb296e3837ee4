import type { Below, Digits, IsLiteral, NumberOf, TruncText } from "./num/brands/_literal.ts";
import type { LiteralFacts } from "./num/brands/_facts.ts";

/** Whether a literal is an odd integer. `boolean` for a plain `number`. */
export type IsOdd<N extends number> = Holds<N, "odd">;

/** Whether a literal is an even integer. `boolean` for a plain `number`. */
export type IsEven<N extends number> = Holds<N, "even">;

/** Whether a literal is above 0. `boolean` for a plain `number`. */
export type IsPositive<N extends number> = Holds<N, "> 0">;

/** Whether a literal is below 0. `boolean` for a plain `number`. */
export type IsNegative<N extends number> = Holds<N, "< 0">;

/** A literal's magnitude, as a string: `-123n` gives `"123"`. */
export type Absolute<N extends number | string | bigint> = Digits<`${N}`>;

/** A literal's whole part, as a string: `-2.99` gives `"-2"`. */
export type Trunc<N extends number | string | bigint> = N extends unknown
  ? IsLiteral<N> extends false ? `${N}`
  : HasInnerExponent<N> extends true ? `${number}`
  : TruncText<`${N}`>
  : never;

/**
 * The integers from `Low` to `High`, both included. `never` for a negative or fractional end, or for
 * `Low > High`. `number` if an end is no literal.
 */
export type NumberRange<Low extends number, High extends number> = Low extends unknown
  ? High extends unknown ? false extends IsLiteral<Low> | IsLiteral<High> ? number
    : false extends IsCount<Low | High> ? never
    : `${Low}` extends `${High}` | Below<`${High}`>
      ? NumberOf<Exclude<Below<`${High}`>, Below<`${Low}`>>> | High
    : never
  : never
  : never;

/** @internal */
type IsCount<N extends number> = N extends unknown
  ? `${N}` extends `-${string}` ? false : `${N}` extends `${bigint}` ? true : false
  : never;

/**
 * Whether a text has an exponent that may move its point into its digits, as `"1.25e1"` does. The
 * text that a number prints never has.
 * @internal
 */
type HasInnerExponent<N> = N extends
  `${string}.${string}${"e" | "E"}${string}` | `${string}${"e" | "E"}-${string}`
  ? number extends NumberOf<N> ? true : false
  : false;

/** @internal */
type Holds<N extends number, Fact> = N extends unknown
  ? IsLiteral<N> extends false ? boolean : Fact extends LiteralFacts<N> ? true : false
  : never;
