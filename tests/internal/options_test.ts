import { assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { checkOptionKeys } from "../../internal/_options.ts";

const KNOWN = { digits: ["decimals"], mode: ["rounding"], isArray: [] };

describe("checkOptionKeys", () => {
  it("names the key that was meant", () => {
    const meant = {
      digits: ["digit", "Digits", "digist", "diggits", "digets", "decimals"],
      mode: ["mdoe", "mod", "moode", "modes", "rounding"],
      isArray: ["isarray", "is_array", "isAray"],
    };
    for (const [right, keys] of Object.entries(meant)) {
      for (const key of keys) {
        const message = `Cannot use the option "${key}": expected "${right}"`;
        assertThrows(() => checkOptionKeys({ [key]: 2 }, KNOWN), TypeError, message);
      }
    }
  });

  it("refuses a misspelling only if it has a value, and the right key is absent", () => {
    const allowed = [
      { code: "EUR", model: "a", constructor: 1 },
      { digits: 2, decimals: 3 },
      { digits: undefined, digit: 3 },
      { decimals: undefined },
      undefined,
      null,
      "digit",
    ];
    for (const options of allowed) checkOptionKeys(options, KNOWN);
    assertThrows(() => checkOptionKeys({ digits: 2, rounding: "up" }, KNOWN), TypeError, '"mode"');
  });
});
