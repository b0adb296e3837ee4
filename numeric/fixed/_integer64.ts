import { asBigInt } from "../checks/_arguments.ts";
import { exactIntegerOf } from "../decimal/_exact_integer.ts";
import { draw64, drawBigInt } from "../random/_draw.ts";
import { defaultSource } from "../random/_xoshiro.ts";
import { countOnes, trailingZeros, WORD_BITS } from "./_words.ts";
import type { FixedInteger } from "./types.ts";

const BITS = 64;
const BITS_AS_BIGINT = 64n;
// Outside both ranges on either side, so it saturates as an infinity would.
const OVERFLOW = 0x1_0000_0000_0000_0000n;

/** A 64-bit integer type, on `bigint`. */
export function defineInteger64(signed: boolean): FixedInteger<bigint> {
  const min = signed ? -OVERFLOW / 2n : 0n;
  const max = min + OVERFLOW - 1n;
  // Where the operator stands directly in this call, engines compute in one register.
  const wrapTo = signed ? BigInt.asIntN : BigInt.asUintN;

  const inRange = (value: bigint) => value >= min && value <= max;
  const saturate = (value: bigint) => lower(max, higher(min, value));
  const checked = (value: bigint) => inRange(value) ? value : null;

  const rotateLeft = (value: bigint, count: bigint) => {
    const places = count & (BITS_AS_BIGINT - 1n);
    const pattern = BigInt.asUintN(BITS, value);
    return wrapTo(BITS, (pattern << places) | (pattern >> (BITS_AS_BIGINT - places)));
  };

  const getRandomFromRange = (from: bigint, to: bigint) => {
    const low = higher(min, asBigInt(from));
    const high = lower(max + 1n, asBigInt(to));
    return low < high ? drawBigInt(defaultSource(), low, high) : saturate(from);
  };

  return Object.freeze(
    {
      MIN: min,
      MAX: max,
      BITS,
      is: (value) => typeof value === "bigint" && inRange(value),
      from: (value) => saturate(truncate(value)),
      tryFrom(value) {
        const integer = typeof value === "number" ? exactIntegerOf(value) : value;
        return typeof integer === "bigint" ? checked(integer) : null;
      },
      add: (a, b) => saturate(asBigInt(a) + asBigInt(b)),
      sub: (a, b) => saturate(asBigInt(a) - asBigInt(b)),
      mul: (a, b) => saturate(asBigInt(a) * asBigInt(b)),
      div: (a, b) => saturate(quotient(asBigInt(a), asBigInt(b)) ?? a * OVERFLOW),
      mod: (a, b) => saturate(remainder(asBigInt(a), asBigInt(b))),
      pow: (base, exponent) => saturate(boundedPower(asBigInt(base), asBigInt(exponent))),
      neg: (value) => saturate(-asBigInt(value)),
      abs: (value) => saturate(asBigInt(value) < 0n ? -value : value),
      min: (a, b) => saturate(lower(asBigInt(a), asBigInt(b))),
      max: (a, b) => saturate(higher(asBigInt(a), asBigInt(b))),
      clamp: (value, low, high) =>
        saturate(lower(higher(asBigInt(value), asBigInt(low)), asBigInt(high))),
      checkedAdd: (a, b) => checked(asBigInt(a) + asBigInt(b)),
      checkedSub: (a, b) => checked(asBigInt(a) - asBigInt(b)),
      checkedMul: (a, b) => checked(asBigInt(a) * asBigInt(b)),
      checkedDiv: (a, b) => checked(quotient(asBigInt(a), asBigInt(b)) ?? OVERFLOW),
      checkedPow: (base, exponent) => checked(boundedPower(asBigInt(base), asBigInt(exponent))),
      ter: (a, b, c, d) => saturate(asBigInt(asBigInt(a) <= asBigInt(b) ? c : d)),
      wrap: (value) => wrapTo(BITS, truncate(value)),
      wrappingAdd: (a, b) => wrapTo(BITS, asBigInt(a) + asBigInt(b)),
      wrappingSub: (a, b) => wrapTo(BITS, asBigInt(a) - asBigInt(b)),
      wrappingMul: (a, b) => wrapTo(BITS, wrapTo(BITS, asBigInt(a)) * wrapTo(BITS, asBigInt(b))),
      and: (a, b) => wrapTo(BITS, asBigInt(a) & asBigInt(b)),
      or: (a, b) => wrapTo(BITS, asBigInt(a) | asBigInt(b)),
      xor: (a, b) => wrapTo(BITS, asBigInt(a) ^ asBigInt(b)),
      not: (value) => wrapTo(BITS, ~asBigInt(value)),
      shl: (value, count) => wrapTo(BITS, asBigInt(value) << shiftPlaces(count)),
      shr: (value, count) => wrapTo(BITS, asBigInt(value)) >> shiftPlaces(count),
      rotl: (value, count) => rotateLeft(asBigInt(value), truncate(count)),
      rotr: (value, count) => rotateLeft(asBigInt(value), -truncate(count)),
      clz: (value) => zerosAcross(Math.clz32(highWord(value)), Math.clz32(lowWord(value))),
      ctz: (value) => zerosAcross(trailingZeros(lowWord(value)), trailingZeros(highWord(value))),
      popcount: (value) => BigInt(countOnes(highWord(value)) + countOnes(lowWord(value))),
      getRandom: () => min + draw64(defaultSource()),
      getRandomFromRange,
    } satisfies FixedInteger<bigint>,
  );
}

function lower(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

function higher(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

function truncate(value: bigint | number): bigint {
  if (typeof value !== "number") return asBigInt(value);
  if (Number.isFinite(value)) return BigInt(Math.trunc(value));
  return Number.isNaN(value) ? 0n : BigInt(Math.sign(value)) * OVERFLOW;
}

function quotient(dividend: bigint, divisor: bigint): bigint | null {
  return divisor === 0n ? null : dividend / divisor;
}

function remainder(dividend: bigint, divisor: bigint): bigint {
  return divisor === 0n ? 0n : dividend % divisor;
}

/** The truncated power, or a stand-in of the same sign where that is beyond 64 bits. */
function boundedPower(base: bigint, exponent: bigint): bigint {
  const sign = base < 0n && exponent % 2n !== 0n ? -1n : 1n;
  if (exponent === 0n || base === 1n || base === -1n) return sign;
  if (base === 0n) return exponent < 0n ? OVERFLOW : 0n;
  if (exponent < 0n) return 0n;
  const surelyOverflows = exponent > BITS_AS_BIGINT || base > OVERFLOW || base < -OVERFLOW;
  return surelyOverflows ? sign * OVERFLOW : base ** exponent;
}

function shiftPlaces(count: bigint | number): bigint {
  return lower(BITS_AS_BIGINT, higher(0n, truncate(count)));
}

function lowWord(value: bigint): number {
  return Number(BigInt.asIntN(32, asBigInt(value)));
}

function highWord(value: bigint): number {
  return lowWord(asBigInt(value) >> 32n);
}

/** The length of a run of zeros, which reaches the second word only if it fills the first. */
function zerosAcross(inFirstWord: number, inSecondWord: number): bigint {
  return BigInt(inFirstWord < WORD_BITS ? inFirstWord : WORD_BITS + inSecondWord);
}
