/** A source of uniform 32-bit words. */
export type Source = () => number;

/** xoshiro128** 1.1, by Blackman and Vigna, from four words that are not all 0. */
export function xoshiro(state: Int32Array): Source {
  return () => {
    const scaled = Math.imul(state[1], 5);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = state[3] << 11 | state[3] >>> 21;
    return Math.imul(scaled << 7 | scaled >>> 25, 9) >>> 0;
  };
}

let shared: Source | undefined;

/** The generator behind every `getRandom*`. Until it is seeded, it differs from run to run. */
export function defaultSource(): Source {
  return shared ??= xoshiro(new Int32Array(4).map(() => Math.random() * 2 ** 32 | 1));
}

export function setDefaultSource(source: Source): void {
  shared = source;
}
