// Decimal arithmetic on the text of literal types.

/** @internal */
export type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

/**
 * Whether a type is one literal, not `number`, a brand, a pattern or `any`.
 * @internal
 */
export type IsLiteral<T extends number | string | bigint> = Record<never, never> extends
  Record<`${T}`, true> ? false
  : true;

/** @internal */
export type NumberOf<Text> = Text extends `${infer N extends number}` ? N : never;

/**
 * The text without its sign.
 * @internal
 */
export type Digits<Text extends string> = Text extends `${"-" | "+"}${infer Rest}` ? Rest : Text;

/** @internal */
export type TruncText<Text extends string> = WholePart<Digits<Text>> extends
  infer Whole extends string
  ? Whole extends "0" ? "0" : Text extends `-${string}` ? `-${Whole}` : Whole
  : never;

/**
 * Numbers print an exponent only below 1e-6, where nothing is whole, and from 1e21, where all is.
 * @internal
 */
type WholePart<Text extends string> = Text extends `${string}e-${string}` | `.${string}` ? "0"
  : Text extends `${string}e${string}` ? Text
  : Text extends `${infer Whole}.${string}` ? Whole
  : Text;

/** @internal */
type DigitsBelow = {
  "0": never;
  "1": "0";
  "2": "0" | "1";
  "3": "0" | "1" | "2";
  "4": "0" | "1" | "2" | "3";
  "5": "0" | "1" | "2" | "3" | "4";
  "6": Exclude<Digit, "6" | "7" | "8" | "9">;
  "7": Exclude<Digit, "7" | "8" | "9">;
  "8": Exclude<Digit, "8" | "9">;
  "9": Exclude<Digit, "9">;
};

/**
 * The texts of all whole numbers below `Text`, built a digit at a time so that depth stays small.
 * @internal
 */
export type Below<Text extends string, Read extends string = "", Lower extends string = never> =
  Text extends `${infer First extends Digit}${infer Rest}` ? Below<
      Rest,
      `${Read}${First}`,
      `${Lower extends "0" ? "" : Lower}${Digit}` | `${Read}${DigitsBelow[First]}`
    >
    : Lower;

/** @internal */
type Next = { "0": 1; "1": 2; "2": 3; "3": 4; "4": 5; "5": 6; "6": 7; "7": 8; "8": 9 };

/** @internal */
export type Increment<Text extends string> = Text extends "" ? "1"
  : Text extends `${infer Head}9` ? `${Increment<Head>}0`
  : {
    [D in keyof Next]: Text extends `${infer Head}${D}` ? `${Head}${Next[D]}` : never;
  }[keyof Next];

/**
 * For a text above 0.
 * @internal
 */
export type Decrement<Text extends string> = Text extends `${infer Head}0`
  ? `${Head extends "1" ? "" : Decrement<Head>}9`
  : {
    [D in keyof Next]: Text extends `${infer Head}${Next[D]}` ? `${Head}${D}` : never;
  }[keyof Next];

/**
 * Whether `A <= B` is sure. It is not for a type that is no literal, or prints with an exponent.
 * @internal
 */
export type IsAtMost<A extends number, B extends number> = [IsPlain<A>, IsPlain<B>] extends
  [true, true]
  ? `${A}` extends `-${infer MagnitudeA}`
    ? `${B}` extends `-${infer MagnitudeB}` ? IsTextAtMost<MagnitudeB, MagnitudeA> : true
  : `${B}` extends `-${string}` ? false
  : IsTextAtMost<`${A}`, `${B}`>
  : false;

/** @internal */
type IsPlain<N extends number> = `${N}` extends `${string}${"e" | "Infinity"}${string}` ? false
  : IsLiteral<N>;

/**
 * For texts with no sign: the longer whole part is the greater, and then the digits decide.
 * @internal
 */
type IsTextAtMost<A extends string, B extends string> = Zeros<WholePart<A>> extends
  Zeros<WholePart<B>> ? SortsFirst<A, B>
  : Zeros<WholePart<B>> extends `${Zeros<WholePart<A>>}${string}` ? true
  : false;

/**
 * As many zeros as the text has characters.
 * @internal
 */
type Zeros<Text extends string> = Text extends `${Digit}${infer Rest}` ? `0${Zeros<Rest>}` : "";

/** @internal */
type SortsFirst<A extends string, B extends string> = A extends `${infer HeadA}${infer RestA}`
  ? B extends `${HeadA}${infer RestB}` ? SortsFirst<RestA, RestB>
  : B extends `${infer HeadB extends Digit}${string}`
    ? HeadA extends DigitsBelow[HeadB] ? true : false
  : false
  : true;
