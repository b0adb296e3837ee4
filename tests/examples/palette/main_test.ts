import { assertEquals, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { inTempFolder, runProgram } from "../../support/process.ts";

const example = (name, flags, args, options) =>
  runProgram(
    Deno.execPath(),
    ["run", "--no-prompt", ...flags, `examples/${name}/main.ts`, ...args],
    options,
  );
const palette = (...args) => example("palette", ["--allow-read"], args);

function paletteOf(content) {
  return inTempFolder((folder) => {
    Deno.writeFileSync(
      `${folder}/p`,
      typeof content === "string" ? new TextEncoder().encode(content) : content,
    );
    return palette(`${folder}/p`);
  });
}

describe("examples/palette/main.ts", () => {
  it("brightens the sample with saturating bytes, then sets channels", () => {
    const { code, stdout } = palette(
      "--brighten",
      "50",
      "--set",
      "accent.b=240",
      "--set",
      "ink.r=999",
    );
    assertEquals([code, stdout.split("\n")], [0, [
      "accent  #c8641e (200, 100,  30)  ->  #fa96f0 (250, 150, 240)",
      "paper   #faf8f0 (250, 248, 240)  ->  #ffffff (255, 255, 255)",
      "ink     #141826 ( 20,  24,  38)  ->  #ff4a58 (255,  74,  88)",
      "",
    ]]);
  });

  it("reads a byte-order mark, CRLF and UTF-16 like a clean file", () => {
    const clean = paletteOf("a.r = 1; a.g = 2 # note\nb.b = 3\n");
    assertStringIncludes(clean.stdout, "#010200");
    const windows = "\ufeffa.r = 1; a.g = 2 # note\r\nb.b = 3\r\n";
    assertEquals(paletteOf(windows), clean);
    assertEquals(
      paletteOf(new Uint8Array(Uint16Array.from(windows, (char) => char.charCodeAt(0)).buffer)),
      clean,
    );
  });

  it("gives the place of a fault, and a non-zero exit", () => {
    const faults = [
      [paletteOf("a.r = 1\r\na.g = many"), 1, 'p:2:7: expected a whole number, not "many"'],
      [paletteOf("a.r = 1; a.x = 2"), 1, "p:1:10: expected name.r"],
      [paletteOf("a.r = 300"), 1, "p:1:7: expected a value from 0 to 255"],
      [paletteOf(""), 1, "no colours"],
      [palette("missing.palette"), 1, "missing.palette: "],
      [palette("--set", "acent.r=1"), 2, '--set acent.r=1: the palette has no colour "acent"'],
      [palette("--brighten", "lots"), 2, '"lots" for --brighten'],
    ];
    for (const [{ code, stdout, stderr }, expectedCode, text] of faults) {
      assertEquals([code, stdout], [expectedCode, ""]);
      assertStringIncludes(stderr, text);
    }
  });
});
