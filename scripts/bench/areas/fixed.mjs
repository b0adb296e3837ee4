import * as lib from "../../../npm/esm/mod.js";
import { each } from "../_harness.mjs";
import { many, random } from "../_inputs.mjs";

const { U8 } = lib;

// A real program has shown the engine more than the one width that each row times.
for (let i = 0; i < 20_000; i++) {
  for (const type of ["U16", "U32", "I8", "I16", "I32", "F32", "F64"]) {
    lib[type].add(i * 1e6, i / 3);
  }
}

const [bytes, otherBytes] = many(2, () => many(4096, () => random.int(0, 256)));

each("U8.add", bytes, (a, i) => U8.add(a, otherBytes[i]), {
  "inline Math.min": (a, i) => Math.min(255, a + otherBytes[i]),
});
