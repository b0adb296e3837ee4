import { Num } from "@plumbline/std";
import * as Flat from "@plumbline/std/num";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

const MANUAL = ["numeric", "algebra"]
  .map((page) => Deno.readTextFileSync(new URL(`../../../docs/${page}.md`, import.meta.url)))
  .join("\n");

const wordsInCode = (text) =>
  [...text.matchAll(/`([^`\n]+)`/g)].flatMap(([, code]) => code.match(/\w+/g) ?? []);

describe("Num and ./num", () => {
  it("have no member that the manual's reference leaves out", () => {
    const documented = new Set(wordsInCode(MANUAL));
    const namespaces = [Num, Flat, Num.Arb, Num.BigInt, Num.Complex, Num.Prime, Num.Ratio];
    assertEquals(namespaces.flatMap(Object.keys).filter((name) => !documented.has(name)), []);
  });

  it("hold each name that is also a type as a value, which a transpiler could drop", () => {
    for (const { BigInt, Complex, Prime, Ratio } of [Num, Flat]) {
      assertEquals([BigInt.from(7), Complex.from(7), Prime.from(7), Ratio.from(7)], [
        7n,
        { real: 7, imaginary: 0 },
        7,
        { numerator: 7n, denominator: 1n },
      ]);
    }
  });
});
