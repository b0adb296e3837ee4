import type { Lane } from "../_elements.ts";
import type { Operation } from "../_job.ts";

/** A reduction of integers that is exact in any order, so that SIMD cannot change its result. */
export type Fold = "sum" | "dot" | "extent";

/** Assembled WebAssembly, with two hexadecimal digits for each byte. */
export type Part = string;

/** The parts for one type of element. */
export interface LaneParts {
  /** Puts the job's two numbers into every lane. */
  readonly splat: Part;
  /** The operations that are exact in these lanes. Doubles have them all. */
  readonly formulas: Partial<Record<Operation, Part>>;
  readonly folds: Partial<Record<Fold, Part>>;
  /** Saturates a whole vector of results, and stores it. */
  readonly store: Part;
  readonly loadDoublesOfA: Part;
  readonly loadDoublesOfB: Part;
  /** Saturates two doubles, rounds them to nearest, and stores them as this type. */
  readonly storeDoubles: Part;
}

/** Everything that kernels are joined from. */
export interface Parts {
  /** The operations that have a second array. */
  readonly readingB: readonly Operation[];
  /** The operations that do not truncate an integer result. */
  readonly rounding: readonly Operation[];
  /** A module, up to the size of its code. */
  readonly header: Part;
  readonly locals: Part;
  readonly openLoop: Part;
  readonly closeLoop: Part;
  readonly loadA: Part;
  readonly loadB: Part;
  readonly truncate: Part;
  readonly startExtent: Part;
  readonly storeExtent: Part;
  readonly storeTotal: Part;
  readonly lanes: Record<Lane, LaneParts>;
}

/**
 * Runs from the addresses `a`, `b` and `out` until `a` reaches `end`, for at least one step. Each
 * step advances the inputs by `inStep` bytes and the output by `outStep`. A pattern starts again
 * after `patternEnd` bytes.
 */
export type Kernel = (
  a: number,
  b: number,
  out: number,
  end: number,
  inStep: number,
  outStep: number,
  patternEnd: number,
  p: number,
  q: number,
) => void;
