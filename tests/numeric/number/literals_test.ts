import * as N from "@plumbline/std/number";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { describeTwins } from "./_twins.ts";

describeTwins("isBinary", [["0b101", true], ["-0B1", true], ["0b2", false], ["101", false]]);

describeTwins("isOctal", [["0o17", true], ["0o8", false], ["0o", false]]);

describeTwins("isHexadecimal", [["0x1F", true], ["+0Xff", true], ["0xg", false], ["0x1\n", false]]);

describeTwins("isDecimal", [
  ["12.5", true],
  ["-3", true],
  ["0x1", false],
  ["", false],
  [" 1", false],
]);

describe("a literal", () => {
  it("has nothing before or after it", () => {
    const samples = { isBinary: "0b1", isOctal: "0o7", isHexadecimal: "0xf", isDecimal: "1.5" };
    for (const [name, text] of Object.entries(samples)) {
      const padded = [text, ` ${text}`, `--${text}`, `${text} `, `${text}z`];
      assertEquals(padded.filter(N[name]), [text]);
    }
  });
});
