import { bitLength } from "../_binary.ts";
import { asBigInt } from "../_check.ts";
import { drawBigInt } from "../random/_draw.ts";
import { defaultSource } from "../random/_xoshiro.ts";
import type { FixedInteger } from "./types.ts";

const BITS = 64;
// Outside both ranges on either side, so it saturates as an infinity would.
const OVERFLOW = 0x1_0000_0000_0000_0000n;

/** A 64-bit integer type, on `bigint`. */
export function defineInteger64(signed: boolean): FixedInteger<bigint> {
  const min = signed ? -OVERFLOW / 2n : 0n;
  const max = min + OVERFLOW - 1n;

  const saturate = (value: bigint) => lower(max, higher(min, value));
  const checked = (value: bigint) => saturate(value) === value ? value : null;
  const wrap = (value: bigint) => signed ? BigInt.asIntN(BITS, value) : lowBits(value);
  const shiftCount = (count: bigint | number) => lower(64n, higher(0n, truncate(count)));
  const rotl = (value: bigint, count: bigint) => {
    const places = count & 63n;
    return wrap(lowBits(value) << places | lowBits(value) >> 64n - places);
  };
  const getRandomFromRange = (from: bigint, to: bigint) => {
    const low = higher(min, from);
    const high = lower(max + 1n, to);
    return low < high ? drawBigInt(defaultSource(), low, high) : saturate(from);
  };

  return Object.freeze(
    {
      MIN: min,
      MAX: max,
      BITS,
      is: (value) => typeof value === "bigint" && saturate(value) === value,
      from: (value) => saturate(truncate(value)),
      tryFrom: (value) =>
        typeof value === "bigint" || Number.isInteger(value)
          ? checked(BigInt(value as number))
          : null,
      add: (a, b) => saturate(asBigInt(a) + asBigInt(b)),
      sub: (a, b) => saturate(asBigInt(a) - asBigInt(b)),
      mul: (a, b) => saturate(asBigInt(a) * asBigInt(b)),
      div: (a, b) => saturate(asBigInt(b) ? asBigInt(a) / b : asBigInt(a) * OVERFLOW),
      mod: (a, b) => saturate(asBigInt(a) % (asBigInt(b) || 1n)),
      pow: (base, exponent) => saturate(boundedPower(asBigInt(base), asBigInt(exponent))),
      neg: (value) => saturate(-asBigInt(value)),
      abs: (value) => saturate(higher(value, -value)),
      min: (a, b) => saturate(lower(a, b)),
      max: (a, b) => saturate(higher(a, b)),
      clamp: (value, low, high) => saturate(lower(high, higher(low, value))),
      checkedAdd: (a, b) => checked(asBigInt(a) + asBigInt(b)),
      checkedSub: (a, b) => checked(asBigInt(a) - asBigInt(b)),
      checkedMul: (a, b) => checked(asBigInt(a) * asBigInt(b)),
      checkedDiv: (a, b) => asBigInt(b) ? checked(asBigInt(a) / b) : null,
      checkedPow: (base, exponent) => checked(boundedPower(asBigInt(base), asBigInt(exponent))),
      ter: (a, b, c, d) => saturate(asBigInt(a) <= asBigInt(b) ? c : d),
      shl: (value, count) => wrap(lowBits(value) << shiftCount(count)),
      shr: (value, count) => wrap(asBigInt(value)) >> shiftCount(count),
      wrap: (value) => wrap(truncate(value)),
      wrappingAdd: (a, b) => wrap(asBigInt(a) + asBigInt(b)),
      wrappingSub: (a, b) => wrap(asBigInt(a) - asBigInt(b)),
      wrappingMul: (a, b) => wrap(lowBits(a) * lowBits(b)),
      and: (a, b) => wrap(lowBits(a) & lowBits(b)),
      or: (a, b) => wrap(lowBits(a) | lowBits(b)),
      xor: (a, b) => wrap(lowBits(a) ^ lowBits(b)),
      not: (value) => wrap(~lowBits(value)),
      rotl: (value, count) => rotl(value, truncate(count)),
      rotr: (value, count) => rotl(value, -truncate(count)),
      clz: (value) => BigInt(BITS - bitLength(lowBits(value))),
      ctz: (value) => BigInt(bitLength(lowBits(~asBigInt(value) & value - 1n))),
      popcount: (value) => BigInt(lowBits(value).toString(2).replaceAll("0", "").length),
      getRandom: () => getRandomFromRange(min, max + 1n),
      getRandomFromRange,
    } satisfies FixedInteger<bigint>,
  );
}

function lower(a: bigint, b: bigint): bigint {
  return asBigInt(a) < asBigInt(b) ? a : b;
}

function higher(a: bigint, b: bigint): bigint {
  return asBigInt(a) > asBigInt(b) ? a : b;
}

function lowBits(value: bigint): bigint {
  return BigInt.asUintN(BITS, asBigInt(value));
}

function truncate(value: bigint | number): bigint {
  if (typeof value !== "number") return asBigInt(value);
  if (Number.isFinite(value)) return BigInt(Math.trunc(value));
  return BigInt(Math.sign(value) || 0) * OVERFLOW;
}

// The truncated power, or a stand-in of the same sign where that is beyond 64 bits.
function boundedPower(base: bigint, exponent: bigint): bigint {
  const sign = base < 0n && exponent & 1n ? -1n : 1n;
  if (exponent === 0n || base === 1n || base === -1n) return sign;
  if (base === 0n) return exponent < 0n ? OVERFLOW : 0n;
  if (exponent < 0n) return 0n;
  return exponent > BITS || bitLength(base) > BITS ? sign * OVERFLOW : base ** exponent;
}
