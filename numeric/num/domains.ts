import type { Known, PrimeFacts } from "./brands/_facts.ts";

/** A prime number. */
export type Prime = Known<PrimeFacts>;

/** An exact fraction in lowest terms. */
export interface Ratio {
  /** Carries the sign. */
  readonly numerator: bigint;
  /** Always above 0. */
  readonly denominator: bigint;
}

/** A complex number. */
export interface Complex {
  /** The real part. */
  readonly real: number;
  /** The imaginary part. */
  readonly imaginary: number;
}
