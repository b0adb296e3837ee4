// The types of the values of `Prime`, `Ratio` and `Complex`.
//
// An entry point cannot pass on a type of this file under the name of a namespace, so a user's
// compiler could not write that type into a declaration file. Each is therefore an alias of a type
// that is not exported, which the compiler spells out instead.
import type { Known } from "./brands/_facts.ts";

/** A prime number. */
export type Prime = PrimeNumber;

/** An exact fraction in lowest terms. */
export type Ratio = RatioTerms;

/** A complex number. */
export type Complex = ComplexParts;

/**
 * What a guard adds to a type when it also checks something that the type does not say. A value
 * needs no such key, but its absence from the type keeps that type in the guard's false branch.
 * @internal
 */
export type Passed = PassedMark;

/** @internal */
type PassedMark = { readonly "~passed"?: true };

/**
 * The facts are listed one by one, because the names of their groups could not be written either.
 * @internal
 */
type PrimeNumber = Known<
  "prime" | "integer" | "finite" | "safe" | "> 0" | "not 0" | ">= 0" | ">= -1"
>;

/** @internal */
type RatioTerms = {
  /** Carries the sign. */
  readonly numerator: bigint;
  /** Always above 0. */
  readonly denominator: bigint;
};

/** @internal */
type ComplexParts = {
  /** The real part. */
  readonly real: number;
  /** The imaginary part. */
  readonly imaginary: number;
};
