// Each program would need several times the heap that it gets, if the library kept too much.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { runProgram } from "../support/process.ts";

const LIBRARY = new URL("../../mod.ts", import.meta.url);

function assertFitsInSmallHeap(code) {
  const program =
    `import * as lib from "${LIBRARY}"; const { Obj } = lib; ${code}; console.log("ok")`;
  const flags = ["--no-check", "--v8-flags=--max-old-space-size=64"];
  const { stdout, stderr } = runProgram(Deno.execPath(), ["eval", ...flags, program]);
  assertEquals(stdout, "ok\n", stderr);
}

describe("under a heap of 64 MB", () => {
  it("no cache keeps the text that its key was cut from", () => {
    const uses = [
      "Obj.set({}, key, 1)",
      "Obj.get({}, key)",
      "lib.Exact.round(1, { digits: 2, [key]: 1 })",
      "lib.parseNumber('1', { locale: 'de-DE-x-' + key.slice(-8), units: [key.replace(/\\d/g, 'x')] })",
      "lib.parseNumber('1 ' + key, { locale: 'en' })",
    ];
    assertFitsInSmallHeap(`for (let i = 0; i < 200; i++) {
      const body = "shippingAddressLine" + i + "=" + "x".repeat(1e6);
      const key = body.slice(0, body.indexOf("="));
      ${uses.join(";")};
    }`);
  });

  it("a path of 100,000 large indexes is refused", () => {
    assertFitsInSmallHeap(`try {
      Obj.set({}, "a" + "[1000]".repeat(1e5), 1);
      Deno.exit(1);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }`);
  });

  it("100 states of a class with a setter share its 100,000 rows", () => {
    assertFitsInSmallHeap(`class Sheet {
      rows = Array.from({ length: 1e5 }, (_, id) => ({ id }));
      set title(text) { this._title = text; }
    }
    const states = [new Sheet()];
    for (let i = 0; i < 100; i++) states.push(Obj.copyWith(states.at(-1), "title", "v" + i))`);
  });
});
