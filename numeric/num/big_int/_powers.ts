import { refuse } from "../../../internal/_message.ts";
import { bitLength } from "../../float/_binary.ts";

// The largest bigint that every current engine can hold has a little over this many bits.
const MAX_POWER_BITS = 1_000_000;

// Below this, the floor of `Math.sqrt` is exact: it never rounds up to the next integer.
const EXACT_ROOT_BOUND = 0x10_0000_0000_0000n;

/** `base ** exponent` for an exponent from 0 up, refused at once if it would be too long. */
export function boundedPower(base: bigint, exponent: bigint): bigint {
  if (exponent === 0n) return 1n;
  // Engines refuse a huge exponent even for these bases.
  if (base >= -1n && base <= 1n) return exponent % 2n === 0n ? base * base : base;
  if (Number(exponent) * log2OfMagnitude(base) > MAX_POWER_BITS) {
    refuse("raise to the power", exponent, `a result of at most ${MAX_POWER_BITS} bits`, "bigint");
  }
  return base ** exponent;
}

/** The square root of a value from 0 up, rounded down. */
export function integerRoot(value: bigint): bigint {
  if (value < EXACT_ROOT_BOUND) return BigInt(Math.floor(Math.sqrt(Number(value))));
  // The root of the leading half has half of the bits right, and a step of Newton's method doubles
  // that. So only one division is at full length, and it lands on the root or one above.
  const unknownBits = BigInt((bitLength(value) >> 2) - 1);
  const estimate = integerRoot(value >> (2n * unknownBits)) << unknownBits;
  const root = (estimate + value / estimate) >> 1n;
  return root * root > value ? root - 1n : root;
}

function log2OfMagnitude(value: bigint): number {
  const nearest = Math.abs(Number(value));
  if (nearest < Infinity) return Math.log2(nearest);
  const dropped = bitLength(value) - 64;
  return log2OfMagnitude(value >> BigInt(dropped)) + dropped;
}
