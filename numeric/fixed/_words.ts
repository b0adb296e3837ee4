// Counting bits in the 32-bit words on which JavaScript's bit operators work.

export const WORD_BITS = 32;

/** The number of zero bits below the lowest one; 32 for 0. */
export function trailingZeros(word: number): number {
  const belowLowestOne = ~word & (word - 1);
  return WORD_BITS - Math.clz32(belowLowestOne);
}

/** The number of bits that are set. Adding neighbouring counts side by side needs no loop. */
export function countOnes(word: number): number {
  const inPairs = (word & 0x5555_5555) + ((word >>> 1) & 0x5555_5555);
  const inNibbles = (inPairs & 0x3333_3333) + ((inPairs >>> 2) & 0x3333_3333);
  const inBytes = (inNibbles + (inNibbles >>> 4)) & 0x0f0f_0f0f;
  // The product's top byte is the sum of all four.
  return Math.imul(inBytes, 0x0101_0101) >>> 24;
}
