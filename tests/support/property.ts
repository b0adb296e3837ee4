import fc from "fast-check";

// `npm run fuzz` sets both.
const RUNS = Number(Deno.env.get("PLUMBLINE_RUNS") ?? 0);
const SEED = Number(Deno.env.get("PLUMBLINE_SEED") ?? 20260101);

/** Checks that `property` throws for no generated arguments. Seeded, so every run is the same. */
export function forAll(arbitraries, property, runs = 500) {
  const checked = fc.property(...arbitraries, (...args) => void property(...args));
  fc.assert(checked, { seed: SEED, numRuns: RUNS || runs });
}

/** Strings joined from the given pieces. */
export function textOf(pieces, maxLength = 12) {
  return fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((parts) =>
    parts.join("")
  );
}

export const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

/** Decimals as people write them: a few digits at a modest power of ten. */
export const shortDecimal = fc.tuple(
  fc.integer({ min: -1e7, max: 1e7 }),
  fc.integer({ min: -8, max: 3 }),
)
  .map(([digits, exponent]) => Number(`${digits}e${exponent}`));

/** Doubles from uniform bits, so that every exponent and 17-digit values are common. */
export const anyBits = fc.noBias(fc.bigInt(0n, 2n ** 64n - 1n))
  .map((bits) => new Float64Array(BigUint64Array.of(bits).buffer)[0]).filter(Number.isFinite);

/** The double `steps` places further from zero. */
export function neighbour(value, steps) {
  if (value === 0) return value;
  const bits = new BigInt64Array(Float64Array.of(value).buffer);
  bits[0] += BigInt(steps);
  return new Float64Array(bits.buffer)[0];
}
