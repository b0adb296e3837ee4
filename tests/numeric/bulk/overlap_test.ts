import { Bulk } from "@plumbline/std";
import { describe, it } from "@std/testing/bdd";
import {
  assertElements,
  BACKEND,
  CLASSES,
  fillMixed,
  nearestEven,
  PLACES,
  random,
  stored,
} from "./_model.ts";

const FACTORS = [0.5, -1, 2];

// Each is a call, the result for one pair of elements, and how an integer is made of it.
const CALLS = {
  sub: [(a, b, out) => Bulk.sub(a, b, out), (a, b) => a - b, Math.trunc],
  mul: [(a, _, out) => Bulk.mul(a, 1.5, out), (a) => a * 1.5, Math.trunc],
  convert: [(a, _, out) => Bulk.convert(a, out), (a) => a, Math.trunc],
  blend: [(a, b, out) => Bulk.blend(a, b, 0.25, out), (a, b) => a * 0.75 + b * 0.25, nearestEven],
  scale: [
    (a, _, out) => Bulk.scale(a, { factor: FACTORS }, out),
    (a, _, i) => a * FACTORS[i % 3] + 0,
    nearestEven,
  ],
};

/** Makes a call on views of `bytes` that start at three offsets, and checks all of `bytes`. */
function check(name, bytes, [Type, Target], length, offsets, outBuffer = bytes.buffer) {
  const [call, formula, toInteger] = CALLS[name];
  const viewsOf = ({ buffer, byteOffset }, bufferOfOut = buffer) => [
    new Type(buffer, byteOffset + offsets[0], length),
    new Type(buffer, byteOffset + offsets[1], length),
    new Target(bufferOfOut, byteOffset + offsets[2], length),
  ];
  const expected = bytes.slice();
  const [a, b, out] = viewsOf(expected);
  out.set(Array.from(a, (_, i) => stored(Target, formula(a[i], b[i], i), toInteger)));
  call(...viewsOf(bytes, outBuffer));
  const label = `${name} from ${Type.name} to ${Target.name} at ${offsets}`;
  assertElements(bytes, bytes.length, (i) => expected[i], label);
}

for (const [place, allocator] of Object.entries(PLACES)) {
  describe(`Bulk on ${BACKEND}, with overlap among ${place}`, () => {
    for (const Type of CLASSES) {
      it(`reads all of ${Type.name} as it was before the call`, () => {
        const memory = fillMixed(allocator()(Uint8Array, 400_000));
        // The last length is several of the pieces in which overlapping arrays are worked on.
        for (const length of [21, 333, 40_000 / Type.BYTES_PER_ELEMENT + 1]) {
          for (const Target of CLASSES) {
            const names = Target === Type ? Object.keys(CALLS) : ["convert", "blend", "scale"];
            for (const name of names) {
              for (let round = 0; round < (length < 1000 ? 6 : 1); round++) {
                const views = [Type, Type, Target].map(({ BYTES_PER_ELEMENT }) =>
                  BYTES_PER_ELEMENT
                );
                const offsets = views.map((size) => size * random.pick([0, 1, 2, 9, length >> 3]));
                const end = Math.max(...views.map((size, i) => offsets[i] + size * length));
                const bytes = random.fill(memory.subarray(0, end + 16));
                check(name, bytes, [Type, Target], length, offsets);
              }
            }
          }
        }
      });
    }
  });
}

describe(`Bulk on ${BACKEND}, with shared memory`, () => {
  it("sees an overlap between two objects for one buffer", () => {
    const bytes = new Uint8Array(new SharedArrayBuffer(200));
    bytes.set(fillMixed(new Uint8Array(200)));
    check("sub", bytes, [Int16Array, Int16Array], 50, [0, 8, 4], structuredClone(bytes.buffer));
  });
});
