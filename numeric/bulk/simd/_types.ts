import type { Lane } from "../_elements.ts";
import type { Operation } from "../_job.ts";

/** A reduction. It has a kernel for the types on which the order of its steps changes nothing. */
export type Fold = "sum" | "dot" | "extent";

/** Assembled WebAssembly, with two hexadecimal digits for each byte. */
export type Part = string;

/** One stage of a kernel: what it does before the loop, at each turn, and afterwards. */
export type Stage = readonly [before: Part, each?: Part, after?: Part];

/** The stages for one type of element. */
export interface LaneStages {
  /** Puts the job's two numbers into every lane. */
  readonly splat: Stage;
  /** The operations that are exact in these lanes. Doubles have them all. */
  readonly formulas: Partial<Record<Operation, Stage>>;
  readonly folds: Partial<Record<Fold, Stage>>;
  /** Saturates a whole vector of floats. Integers are saturated by their formulas. */
  readonly saturate: Stage;
  /** From and to four signed 32-bit integers, saturating. Doubles have neither. */
  readonly loadWords?: Stage;
  readonly storeWords?: Stage;
  readonly loadDoublesOfA: Stage;
  readonly loadDoublesOfB: Stage;
  /** Saturates two doubles, rounds them to nearest, and stores them as this type. */
  readonly storeDoubles: Stage;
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
  /** How to load and store each whole vector of a turn. */
  readonly vectors: readonly Record<"loadA" | "loadB" | "store", Stage>[];
  readonly truncate: Stage;
  readonly lookUp: Stage;
  readonly lanes: Record<Lane, LaneStages>;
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
