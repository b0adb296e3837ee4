import { Bulk } from "@plumbline/std";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { CLASSES } from "./_model.ts";

/** Runs `work` with a stand-in for one of WebAssembly's classes. */
function withStandIn(name, standIn, work) {
  const original = WebAssembly[name];
  WebAssembly[name] = standIn;
  try {
    return work();
  } finally {
    WebAssembly[name] = original;
  }
}

describe("Bulk's use of WebAssembly", () => {
  it("compiles each kernel once, and small enough for a browser's main thread", () => {
    const sizes = [];
    class Measured extends WebAssembly.Module {
      constructor(bytes) {
        super(bytes);
        sizes.push(bytes.length);
      }
    }
    const useAll = () => {
      for (const a of CLASSES.map((Type) => new Type(5000))) {
        for (const name of ["add", "sub", "mul", "min", "max", "absDiff"]) Bulk[name](a, a);
        Bulk.extent(Bulk.scale(Bulk.clamp(a, 0, 1), {}));
      }
    };
    withStandIn("Module", Measured, useAll);
    assert(sizes.length >= 9 * CLASSES.length);
    assert(Math.max(...sizes) < 4096);
    sizes.length = 0;
    withStandIn("Module", Measured, useAll);
    assertEquals(sizes, []);
  });

  it("makes a workspace of plain arrays when the engine has no more memories", () => {
    assertEquals(Bulk.backend(), "simd");
    function Exhausted() {
      throw new RangeError("could not allocate memory");
    }
    const a = withStandIn("Memory", Exhausted, () => Bulk.workspace(1000)).array(Uint8Array, 1000);
    assertEquals(Bulk.add(a, 3, a), new Uint8Array(1000).fill(3));
  });
});
