/** The state of xoshiro128** 1.1, by Blackman and Vigna: four words that are not all 0. */
export type Source = Int32Array;

export function rotateLeft(word: number, places: number): number {
  return (word << places) | (word >>> (32 - places));
}

/** Moves `source` one step on, and gives 32 uniform bits as an unsigned integer. */
export function nextWord(source: Source): number {
  const first = source[0];
  const second = source[1];
  const third = source[2] ^ first;
  const fourth = source[3] ^ second;
  source[0] = first ^ fourth;
  source[1] = second ^ third;
  source[2] = third ^ (second << 9);
  source[3] = rotateLeft(fourth, 11);
  return Math.imul(rotateLeft(Math.imul(second, 5), 7), 9) >>> 0;
}

let shared: Source | undefined;

/** The generator behind every `getRandom*`. Until it is seeded, it differs from run to run. */
export function defaultSource(): Source {
  return shared ??= unseededSource();
}

export function setDefaultSource(source: Source): void {
  shared = source;
}

function unseededSource(): Source {
  // The low bit is set, so that the words are never all 0.
  return new Int32Array(4).map(() => (Math.random() * 0x1_0000_0000) | 1);
}
