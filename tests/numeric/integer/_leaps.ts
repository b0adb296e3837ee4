import { callsTo } from "../../support/calls.ts";

/**
 * The length in bits of each leap that the half-gcd takes during `work`. Operators cannot be
 * watched, but a leap cuts both of its terms with `BigInt.asUintN`.
 */
export function leapsOf(work) {
  return callsTo(BigInt, "asUintN", work).filter((_, i) => i % 2 === 0).map(([bits]) => bits);
}
