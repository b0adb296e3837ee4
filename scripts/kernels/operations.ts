// The one definition of `Bulk`'s operations. The JavaScript loops and the SIMD kernels are both
// written from these formulas, and both saturate each result to the type of `out`.
import type { Operation, PairOperation } from "../../numeric/bulk/_job.ts";

/** How a language writes each basic operation on expressions. */
export interface Notation extends Record<PairOperation, (x: string, y: string) => string> {
  nanAsZero(x: string): string;
}

/**
 * How it reads each operand: an element of `a` and of `b`, the job's two numbers, and the current
 * entries of its pattern.
 */
export type Operands = Record<"a" | "b" | "p" | "q" | "factor" | "offset", string>;

export interface Definition {
  formula(notation: Notation, operands: Operands): string;
  /** An integer result is rounded to nearest, ties to even. Without this it is truncated. */
  rounds?: true;
  /** There is a loop for each pair of types. Without this there is one for each type. */
  converts?: true;
  /** An element type's own saturating instructions give the same results as doubles. */
  exactInLanes?: true;
  /** The result is one of the operands. Numbers come converted to the type, or are NaN. */
  picks?: true;
}

const onArrays = (name: PairOperation): Definition => ({
  formula: (notation, { a, b }) => notation[name](a, b),
  exactInLanes: true,
});

const withNumber = (name: PairOperation): Definition => ({
  formula: (notation, { a, p }) => notation[name](a, p),
  exactInLanes: true,
});

export const OPERATIONS: Record<Operation, Definition> = {
  add: onArrays("add"),
  sub: onArrays("sub"),
  mul: onArrays("mul"),
  min: { ...onArrays("min"), picks: true },
  max: { ...onArrays("max"), picks: true },
  absDiff: onArrays("absDiff"),
  addNumber: withNumber("add"),
  subNumber: withNumber("sub"),
  mulNumber: withNumber("mul"),
  minNumber: { ...withNumber("min"), picks: true },
  maxNumber: { ...withNumber("max"), picks: true },
  absDiffNumber: withNumber("absDiff"),
  clamp: {
    // Left to the saturation, a NaN would become a 0 that may lie outside the bounds.
    formula: ({ min, max, nanAsZero }, { a, p, q }) => min(max(nanAsZero(a), p), q),
    exactInLanes: true,
    picks: true,
  },
  mix: { formula: ({ add, mul }, { a, b, p, q }) => add(mul(a, p), mul(b, q)), rounds: true },
  scaleByPattern: {
    formula: ({ add, mul }, { a, factor, offset }) => add(mul(a, factor), offset),
    rounds: true,
  },
  scale: {
    formula: ({ add, mul }, { a, p, q }) => add(mul(a, p), q),
    rounds: true,
    converts: true,
  },
  convert: { formula: (_, { a }) => a, converts: true, exactInLanes: true },
};

/**
 * Added to a double below 2 ** 51 in size, this rounds it to an integer, ties to even, and leaves
 * that integer in the low bits.
 */
export const ROUNDER = 1.5 * 2 ** 52;
