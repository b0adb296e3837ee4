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

  it("never copies to 16 bytes past the source in a page, if arrays start 16 bytes into one", () => {
    const inPage = (Type) => new Type(new ArrayBuffer(2 ** 20), 16, 50_000);
    const prototype = Object.getPrototypeOf(Int32Array.prototype);
    const { set } = prototype;
    const distances = new Set();
    prototype.set = function (source, start = 0) {
      const target = this.byteOffset + start * this.BYTES_PER_ELEMENT;
      distances.add((target - source.byteOffset) & 4095);
      set.call(this, source, start);
    };
    try {
      for (const Type of CLASSES) {
        Bulk.dot(Bulk.max(inPage(Type), inPage(Type), inPage(Type)), inPage(Type));
        Bulk.convert(inPage(Type), inPage(Float32Array));
        Bulk.convert(Bulk.workspace(400_000).array(Type, 50_000), inPage(Type));
      }
    } finally {
      prototype.set = set;
    }
    assert(distances.size > 1 && !distances.has(16), [...distances].join());
  });

  // This comes last, since a refusal is for good.
  it("falls back to the loops when the host stops compiling, and asks it only once", () => {
    const { array } = Bulk.workspace(10_000);
    let attempts = 0;
    function Refused() {
      attempts++;
      throw new WebAssembly.CompileError("Wasm code generation disallowed by embedder");
    }
    withStandIn("Module", Refused, () => {
      for (const a of [array(Uint8Array, 5000), new Uint8Array(5000)]) {
        Bulk.scale(Bulk.add(a, 3, a), { factor: [1, 2] }, a);
        assertEquals([Bulk.sum(a), Bulk.dot(a, a), Bulk.extent(a)], [22_500, 112_500, [3, 6]]);
      }
    });
    assertEquals([attempts, Bulk.backend()], [1, "js"]);
  });
});
