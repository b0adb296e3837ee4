import { toBoolean } from "@plumbline/std";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

describe("toBoolean()", () => {
  it("knows eight words", () => {
    assertEquals(["true", "YES", " On ", "1", 1, true].map(toBoolean), Array(6).fill(true));
    assertEquals(["False", "no", "OFF", "0", 0, false].map(toBoolean), Array(6).fill(false));
    assertEquals(["", "y", "2", "constructor", null, Symbol()].map(toBoolean), Array(6).fill(null));
  });

  it("answers ten megabytes", () => assertEquals(toBoolean("9".repeat(1e7)), null));
});
