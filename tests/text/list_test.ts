import { Char, Obj, Str } from "@plumbline/std";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { callsTo } from "../support/calls.ts";
import { forAll } from "../support/property.ts";

const EDGES = [0, 0x7f, 0x80, 0xff, 0x100, 0xd7ff, 0xd800, 0xdc00, 0xffff, 0x10000, 0x10ffff];
const code = fc.oneof(fc.constantFrom(...EDGES), fc.nat(0x10ffff));
const hugeSpan = fc.tuple(code, code).filter(([from, to]) => to - from > 0x10000);
const rangeOf = ([from, to]) => Char.range(String.fromCodePoint(from), String.fromCodePoint(to));

describe("a huge list", () => {
  it("has just its members, to a scan and as a record", () => {
    const spans = fc.array(hugeSpan, { minLength: 1, maxLength: 3 });
    forAll([spans, code], (spans, single) => {
      const list = Char.union(...spans.map(rangeOf), rangeOf([single, single]));
      const all = [...spans, [single, single]];
      const near = all.flat().flatMap((end) => [end - 1, end, end + 1]);
      for (const code of [...EDGES, ...near.filter((code) => code >= 0 && code <= 0x10ffff)]) {
        const char = String.fromCodePoint(code);
        const isMember = all.some(([from, to]) => code >= from && code <= to);
        assertEquals(
          [list[char], char in list, Str.findChar(char, list), Str.findCharRev(char, list)],
          isMember ? [true, true, 0, 0] : [undefined, false, -1, -1],
        );
      }
      assertEquals([list[""], list["😀😀"], "toString" in list], [undefined, undefined, true]);
    }, 300);
  });

  it("is a frozen record to whatever asks", () => {
    const ways = [
      (list) => assertEquals(Object.keys(list).length, 0x10001),
      (list) => assert(Object.hasOwn(list, "😀")),
      (list) => assert(Object.isFrozen(list)),
      (list) => assert(Object.hasOwn(Object.freeze(list), "😀")),
      (list) => assertThrows(() => list.a = true, TypeError),
      (list) => assertThrows(() => delete list["😀"], TypeError),
      (list) => assertThrows(() => Object.defineProperty(list, "a", { value: true }), TypeError),
      (list) => assertThrows(() => Object.setPrototypeOf(list, null), TypeError),
    ];
    for (const ask of ways) {
      const list = Char.range("\u{10000}", "\u{20000}");
      ask(list);
      assertEquals([list.a, list["😀"], Str.findChar("a😀", list)], [undefined, true, 1]);
    }
  });

  it("makes no key to be united or scanned for", () => {
    const keys = callsTo(String, "fromCodePoint", () => {
      const list = Char.union(Char.range("\x80", "\u{10ffff}"), Char.range("\0", "\u{20000}"));
      assertEquals(Str.findChar("é", list), 0);
    });
    assertEquals(keys.length, 0);
  });

  it("is shared by a clone", () => {
    const list = Char.range("\u{10000}", "\u{20000}");
    assert(Obj.clone({ list }).list === list);
  });

  it("is the only kind that structuredClone cannot copy", () => {
    assertEquals(structuredClone(Char.range("\u{10000}", "\u{1ffff}"))["😀"], true);
    const overlapping = Char.union(...Array(3).fill(Char.range("\u1000", "\u8000")));
    assertEquals(structuredClone(overlapping)["中"], true);
  });
});
