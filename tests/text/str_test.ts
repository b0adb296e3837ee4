import { Char, Str } from "@plumbline/std";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { callsTo } from "../support/calls.ts";
import { forAll, textOf } from "../support/property.ts";
import { assertSame } from "../support/same.ts";

const CHARS = [
  ..."ab ]^\\-[.$é\n\0中😀😁\uffff\xff\u0100\ud7ff\ue000",
  "\ud800",
  "\ud83d",
  "\ude00",
  "\udc00",
  "\u{10000}",
];
const runs = fc.array(
  fc.tuple(fc.constantFrom(...CHARS), fc.constantFrom(1, 1, 1, 2, 15, 16, 31, 33, 90)),
  { maxLength: 8 },
)
  .map((parts) => parts.map(([char, count]) => char.repeat(count)).join(""));
const members = fc.oneof(fc.subarray(CHARS), fc.subarray(CHARS.filter((char) => char < "\ud800")));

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
      const kept = [...text];
      while (chars.includes(kept[0])) kept.shift();
      while (chars.includes(kept.at(-1))) kept.pop();
      for (const list of [Char.createList(chars), { ...Char.createList(chars) }]) {
        assertEquals(Str.split(text, list), marked.split("|").filter(Boolean));
        assertEquals(Str.trim(text, list), kept.join(""));
      }
    }, 2000);
  });

  it("locate() knows LF, CRLF and CR", () => {
    const places = [0, 1, 2, 4, 5, 7, 99, -1].map((at) =>
      Object.values(Str.locate("a\nb\r\nc\rd", at))
    );
    assertEquals(places, [[1, 1], [1, 2], [2, 1], [2, 3], [3, 1], [4, 1], [4, 2], [1, 1]]);
  });

  it("locator() and locate() agree with a walk over the text", () => {
    forAll([textOf(["a", "😀", "\n", "\r", "\r\n"], 30)], (text) => {
      const locate = Str.locator(text);
      let place = { line: 1, column: 1 };
      for (let at = 0; at <= text.length; at++) {
        assertEquals([locate(at), locate(at + 0.5), Str.locate(text, at)], [place, place, place]);
        if (at === text.length) assertEquals(locate(Infinity), place);
        const endsLine = text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n");
        place = endsLine
          ? { line: place.line + 1, column: 1 }
          : { line: place.line, column: place.column + 1 };
      }
      assertEquals([-1, NaN].map(locate), [{ line: 1, column: 1 }, { line: 1, column: 1 }]);
    });
  });

  it("locator() places each line of a long text, and does not search it again", () => {
    const locate = Str.locator("abc\r\n".repeat(200_000));
    assertEquals(callsTo(String.prototype, "indexOf", () => locate(999_999)).length, 0);
    for (let i = 0; i < 200_000; i++) assert(locate(5 * i + 2).line === i + 1);
  });

  it("locator() searches once for a line ending that never occurs", () => {
    const searches = callsTo(String.prototype, "indexOf", () => Str.locator("abc\n".repeat(100)));
    assertEquals(searches.filter(([ending]) => ending === "\r").length, 1);
  });

  it("takes a start that is a fraction, infinite or -0", () => {
    const starts = [-Infinity, -0.5, -0, 0.5, 1.9, Infinity, NaN];
    const from = (scan) => starts.map((start) => scan("123", Char.DIGITS, start));
    assertSame(from(Str.findChar), [0, 0, 0, 0, 1, -1, 0]);
    assertSame(from(Str.findCharRev), [-1, -1, 0, 0, 1, 2, 2]);
  });

  it("sees the own members of a record that inherits from a list", () => {
    const list = Object.create(Char.DIGITS, { x: { value: true }, 1: { value: false } });
    assertEquals([Str.findChar("a1x", list), Str.findCharRev("2x1", list)], [2, 1]);
    assertEquals(Str.split("a1bxc2d", list), ["a1b", "c", "d"]);
  });

  it("scans for a list of version 0.1, and leaves that version's key to it", () => {
    const table = [/[^a]/g, /[a]/g, new Uint8Array(256).fill(1, 97, 98)];
    const released = Object.freeze(Object.defineProperty({ a: true }, "~table", { value: table }));
    assertEquals([Str.findChar("bab", released), Str.split("bab", released)], [1, ["b", "b"]]);
    assertEquals(Object.keys(Char.union(released)), ["a"]);
    assertEquals(Char.DIGITS["~table"], undefined);
  });

  it("splits off a run of many million characters", () => {
    const run = "é中😀".repeat(2e6);
    for (const separators of [",", ",😁"]) {
      assert(Str.split(`${run},a`, Char.createList(separators))[0] === run);
    }
  });

  it("walks a long text when a member never occurs", () => {
    const text = ("x".repeat(99) + " ").repeat(20_000);
    assertEquals(Str.split(text, Char.createList(" ;")).length, 20_000);
  });

  it("looks each character up at most twice in a split", () => {
    const text = "a word or two ".repeat(100);
    let lookUps = 0;
    const list = new Proxy({ " ": true, ";": true }, {
      get(members, key) {
        if (typeof key === "string" && key.length === 1) lookUps++;
        return members[key];
      },
    });
    assertEquals(Str.split(text, list).length, 400);
    assert(lookUps <= 2 * text.length, `${lookUps} look-ups`);
  });

  it("takes neither a byte-order mark nor a no-break space for white space", () => {
    assertEquals(Str.trim("\ufeffa\u00a0 ", Char.WHITESPACE), "\ufeffa\u00a0");
  });

  it("refuses a wrong kind of text or list", () => {
    assertThrows(
      () => Str.findChar(12, Char.DIGITS),
      TypeError,
      "Cannot read 12: expected a string",
    );
    assertThrows(() => Str.findChar("a;", ";"), TypeError, "a Char.List");
    assertThrows(() => Str.findCharRev("a;", [";"]), TypeError, "a Char.List");
    for (const scan of [Str.findChar, Str.skipCharRev, Str.split, Str.trim]) {
      for (const list of [null, undefined, /\d/, new Set("1")]) {
        assertThrows(() => scan("a1", list), TypeError, "a Char.List");
      }
      assertThrows(() => scan(["a"], Char.DIGITS), TypeError, "a string");
    }
    assertThrows(() => Str.locate(null, 0), TypeError, "a string");
    assertThrows(() => Str.locator(["a"]), TypeError, "a string");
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
