import type { Finite } from "../num/brands/brands.ts";

/**
 * A predicate that holds for exactly the numbers of a brand.
 * @internal
 */
export type Guard<Brand> = (value: unknown) => value is Brand;

/**
 * A predicate that holds for only some numbers of a brand, so `false` says nothing of a number.
 * @internal
 */
export interface Relation<Rest extends unknown[], Brand = Finite> {
  /** Tests a number. */
  (value: number, ...rest: Rest): boolean;
  /** Tests any value, and narrows it where it passes. */
  (value: unknown, ...rest: Rest): value is Brand;
}
