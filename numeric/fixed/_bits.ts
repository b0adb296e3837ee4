import { asNumber as importedAsNumber } from "../checks/_arguments.ts";
import { countOnes, trailingZeros, WORD_BITS } from "./_words.ts";
import type { FixedInteger, FixedWidth } from "./types.ts";

type BitMembers =
  & Omit<FixedInteger<number>, keyof FixedWidth<number>>
  & Pick<FixedWidth<number>, "shl" | "shr">;

/** The wrapping and bitwise members of an integer type of up to 32 bits. */
export function defineBits(bits: number, signed: boolean): BitMembers {
  // Engines fold a local constant into compiled code, but load an import at each use.
  const asNumber = importedAsNumber;
  const spareBits = WORD_BITS - bits;

  const lowBits = (value: number) => (value << spareBits) >>> spareBits;
  const wrap = (value: number) => signed ? (value << spareBits) >> spareBits : lowBits(value);
  const rotateLeft = (value: number, count: number) => {
    const places = count & (bits - 1);
    return wrap((value << places) | (lowBits(value) >>> (bits - places)));
  };

  // The shift operators take their count modulo 32, so a shift by the whole width is a case apart.
  const shiftLeft = (value: number, count: number) =>
    count >= bits ? 0 : wrap(value << Math.max(0, count));
  const shiftRight = (value: number, count: number) => {
    if (signed) return wrap(value) >> Math.min(bits - 1, Math.max(0, count));
    return count >= bits ? 0 : lowBits(value) >>> Math.max(0, count);
  };

  // Whole operands are cut to 32 bits first, which keeps the result exact at any size. An operand
  // with a fraction must count as it is given.
  const hasFraction = (value: number) => Math.floor(value) < value;
  const eitherHasFraction = (a: number, b: number) => hasFraction(a) || hasFraction(b);
  const wrappingAdd = (a: number, b: number) =>
    eitherHasFraction(a, b) ? wrap(a + b) : wrap((a | 0) + (b | 0));
  const wrappingMul = (a: number, b: number) =>
    eitherHasFraction(a, b) ? wrap(a * b) : wrap(Math.imul(a, b));

  return {
    wrap: (value) => wrap(asNumber(value)),
    wrappingAdd: (a, b) => wrappingAdd(asNumber(a), asNumber(b)),
    wrappingSub: (a, b) => wrappingAdd(asNumber(a), -asNumber(b)),
    wrappingMul: (a, b) => wrappingMul(asNumber(a), asNumber(b)),
    and: (a, b) => wrap(asNumber(a) & asNumber(b)),
    or: (a, b) => wrap(asNumber(a) | asNumber(b)),
    xor: (a, b) => wrap(asNumber(a) ^ asNumber(b)),
    not: (value) => wrap(~asNumber(value)),
    shl: (value, count) => shiftLeft(asNumber(value), asNumber(count)),
    shr: (value, count) => shiftRight(asNumber(value), asNumber(count)),
    rotl: (value, count) => rotateLeft(asNumber(value), asNumber(count)),
    rotr: (value, count) => rotateLeft(asNumber(value), -asNumber(count)),
    clz: (value) => Math.min(bits, Math.clz32(asNumber(value) << spareBits)),
    ctz: (value) => Math.min(bits, trailingZeros(lowBits(asNumber(value)))),
    popcount: (value) => countOnes(lowBits(asNumber(value))),
  };
}
