import type { Decrement, Increment, IsLiteral, NumberOf } from "./_literal.ts";
import type { Meets } from "./_facts.ts";
import type {
  Int,
  Natural,
  Negative,
  NonNegative,
  NonZero,
  Positive,
  Whole,
  Zero,
} from "./brands.ts";
import type { InRange } from "./in_range.ts";

/** The result of `floor`. */
export type Floor<N extends number = number> = N extends Int ? N : Int;

/** The result of `ceil`. */
export type Ceil<N extends number = number> = Floor<N>;

/** The result of `trunc`. */
export type Trunc<N extends number = number> = Floor<N>;

/** The result of `sqrt`. */
export type Sqrt<N extends number = number> = Meets<N, Positive> extends true ? Positive
  : N extends Zero ? Zero
  : NonNegative;

/** The result of `sin`. */
export type Sin<N extends number = number> = N extends unknown ? InRange<-1, 1> : never;

/** The result of `cos`. */
export type Cos<N extends number = number> = Sin<N>;

/** The result of `min`. */
export type Min<A extends number, B extends number> = A | B;

/** The result of `max`. */
export type Max<A extends number, B extends number> = A | B;

/** The result of `abs`. */
export type Abs<N extends number = number> = N extends Zero ? Zero
  : Meets<N, NonZero> extends true ? N extends Int ? Natural : Positive
  : N extends Int ? Whole
  : NonNegative;

/** The result of `sign`. */
export type Sign<N extends number = number> = N extends Zero | 0 ? 0
  : Meets<N, Positive> extends true ? 1
  : Meets<N, Negative> extends true ? -1
  : N extends NonZero ? -1 | 1
  : N extends NonNegative ? 0 | 1
  : -1 | 0 | 1;

/** The result of `mod`. */
export type Mod<_Dividend extends number = number, _Divisor extends number = number> = NonNegative;

/** The literals among `N`: `never` for a plain `number` or a brand. Without `N`, any number. */
export type NumberLiteral<N extends number = never> = [N] extends [never] ? number
  : N extends unknown ? IsLiteral<N> extends true ? N : never
  : never;

/** The next integer after a safe integer literal, and `number` for any other type. */
export type PlusOne<N extends number> = N extends unknown ? IsLiteral<N> extends false ? number
  : `${N}` extends `${bigint}` ? N extends -1 ? 0
    : NumberOf<`${N}` extends `-${infer Text}` ? `-${Decrement<Text>}` : Increment<`${N}`>>
  : number
  : never;

/** The integer before a safe integer literal, and `number` for any other type. */
export type MinusOne<N extends number> = N extends unknown ? IsLiteral<N> extends false ? number
  : `${N}` extends `${bigint}` ? N extends 0 ? -1
    : NumberOf<`${N}` extends `-${infer Text}` ? `-${Increment<Text>}` : Decrement<`${N}`>>
  : number
  : never;
