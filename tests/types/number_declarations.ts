// As `num_declarations.ts`, for a program that imports `./number` alone.
import * as N from "@plumbline/std/number";
import { a } from "./_expect.ts";

const anything = a<unknown>();
const odd = N.isOdd(anything) ? anything : null;

export const members = { ...N };

export const narrowed = {
  odd,
  positive: N.isPositive(anything) ? anything : null,
  prime: N.isPrime(anything) ? anything : null,
  negativeInteger: N.strictIsNegativeInteger(anything) ? anything : null,
  large: N.isGreater(odd, 5) ? odd : null,
  list: [anything].filter(N.isNonZero),
  generic: <T>(x: T) => N.isBetween(x, 0, 1) ? x : null,
};
