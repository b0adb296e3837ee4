import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { cached } from "../../internal/_cache.ts";

function counted(limit) {
  const made = [];
  return { made, read: cached(limit, (key) => (made.push(key), key * 2)) };
}

describe("the cache behind paths and locales", () => {
  it("makes each result once while there is room", () => {
    const { made, read } = counted(3);
    assertEquals([1, 2, 1, 3, 2, 3].map(read), [2, 4, 2, 6, 4, 6]);
    assertEquals(made, [1, 2, 3]);
  });

  it("holds no more than its limit after a million keys", () => {
    const { made, read } = counted(1000);
    for (let key = 0; key < 1_004_000; key++) read(key);
    made.length = 0;
    for (let key = 1_003_999; key >= 0; key--) read(key);
    assertEquals(1_004_000 - made.length, 1000);
  });

  it("takes in a key that becomes common after it is full", () => {
    const { made, read } = counted(3);
    [1, 2, 3, ...Array(100).fill(4)].forEach(read);
    made.length = 0;
    assertEquals([read(4), made], [8, []]);
  });
});
