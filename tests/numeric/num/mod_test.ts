import { Num } from "@plumbline/std";
import * as Flat from "@plumbline/std/num";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

describe("Num", () => {
  it("has the same members as ./num", () => assertEquals(Object.keys(Num), Object.keys(Flat)));
});
