import { Char, Str } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll } from "../support/property.ts";

const CHARS = [..."ab ]^\\-[.$é\n\0中😀😁\uffff", "\ud83d", "\ude00"];
const runs = fc.array(
  fc.tuple(fc.constantFrom(...CHARS), fc.constantFrom(1, 1, 1, 2, 15, 16, 31, 33, 90)),
  { maxLength: 8 },
)
  .map((parts) => parts.map(([char, count]) => char.repeat(count)).join(""));
const members = fc.subarray(CHARS);

function characters(text) {
  let position = 0;
  return [...text].map((char) => [(position += char.length) - char.length, char]);
}

describe("Str", () => {
  it("finds and skips in the documented examples", () => {
    const separators = Char.createList(";=");
    assertEquals(Str.findChar("key=value;user=admin", separators), 3);
    assertEquals(Str.skipChar("key=value;user=admin", separators, 3), 4);
    assertEquals(Str.findChar("a😁b😀", Char.createList("😀")), 4);
    assertEquals(Str.findChar("a-b", Char.createList("]^\\-")), 1);
    assertEquals(Str.findChar("abc", separators), Str.NOT_FOUND);
  });

  it("scans like a code-point reference, with a made list and a written one", () => {
    forAll(
      [runs, members, fc.option(fc.integer({ min: -3, max: 150 }), { nil: undefined })],
      (text, chars, start) => {
        const all = characters(text);
        const first = (wanted) =>
          all.find(([at, char]) => at >= (start ?? 0) && chars.includes(char) === wanted)?.[0];
        const last = (wanted) =>
          all.findLast(([at, char]) => at <= (start ?? Infinity) && chars.includes(char) === wanted)
            ?.[0];
        const made = Char.createList(chars);
        for (const list of [made, { ...made }]) {
          assertEquals(
            [Str.findChar, Str.skipChar, Str.findCharRev, Str.skipCharRev].map((scan) =>
              scan(text, list, start)
            ),
            [first(true) ?? -1, first(false) ?? text.length, last(true) ?? -1, last(false) ?? -1],
          );
        }
      },
      5000,
    );
  });

  it("split() and trim() agree with a code-point reference", () => {
    forAll([runs, members], (text, chars) => {
      const marked = [...text].map((char) => chars.includes(char) ? "|" : char).join("");
      assertEquals(Str.split(text, Char.createList(chars)), marked.split("|").filter(Boolean));
      const kept = [...text];
      while (chars.includes(kept[0])) kept.shift();
      while (chars.includes(kept.at(-1))) kept.pop();
      assertEquals(Str.trim(text, Char.createList(chars)), kept.join(""));
    });
  });

  it("locate() knows LF, CRLF and CR", () => {
    const places = [0, 1, 2, 4, 5, 7, 99, -1].map((at) =>
      Object.values(Str.locate("a\nb\r\nc\rd", at))
    );
    assertEquals(places, [[1, 1], [1, 2], [2, 1], [2, 3], [3, 1], [4, 1], [4, 2], [1, 1]]);
  });

  it("walks a long text when a member never occurs", () => {
    const text = ("x".repeat(99) + " ").repeat(20_000);
    assertEquals(Str.split(text, Char.createList(" ;")).length, 20_000);
  });

  it("refuses a wrong kind of text or list", () => {
    assertThrows(
      () => Str.findChar(12, Char.DIGITS),
      TypeError,
      "Cannot read 12: expected a string",
    );
    assertThrows(() => Str.findChar("a;", ";"), TypeError, "a Char.List");
    assertThrows(() => Str.findCharRev("a;", [";"]), TypeError, "a Char.List");
  });

  it("shows a value in a message cut short and escaped", () => {
    const { message } = assertThrows(
      () => Str.findChar("", "\x1b[2J\u202e" + "x".repeat(500)),
      TypeError,
    );
    assertEquals(
      message,
      `Cannot scan for "\\u001b[2J\\u202e${"x".repeat(75)}…": expected a Char.List`,
    );
  });
});
