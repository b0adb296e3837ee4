import { Bulk } from "@plumbline/std";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

/** Runs `work` while one of WebAssembly's classes throws this error. */
function whileRefusing(name, error, work) {
  const original = WebAssembly[name];
  WebAssembly[name] = function () {
    throw error;
  };
  try {
    return work();
  } finally {
    WebAssembly[name] = original;
  }
}

describe("Bulk where WebAssembly runs out of memories", () => {
  it("makes a workspace of plain arrays", () => {
    assertEquals(Bulk.backend(), "simd");
    const error = new RangeError("could not allocate memory");
    const a = whileRefusing("Memory", error, () => Bulk.workspace(1000)).array(Uint8Array, 1000);
    assertEquals(Bulk.add(a, 3, a), new Uint8Array(1000).fill(3));
  });
});
