import { Bulk } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertElements, BACKEND, CLASSES, fillMixed, stored } from "./_model.ts";

describe(`Bulk.workspace on ${BACKEND}`, () => {
  it("hands out ordinary zeroed arrays that do not overlap, also after work on others", () => {
    const { array } = Bulk.workspace(100_000);
    const arrays = CLASSES.map((Type, index) => {
      const made = array(Type, 301);
      assertEquals(made, new Type(301));
      return Bulk.scale(made, { offset: [index + 1] }, made);
    });
    assertEquals(arrays, CLASSES.map((Type, index) => new Type(301).fill(index + 1)));
    assertEquals(new Set(arrays.map(({ buffer }) => buffer)).size, BACKEND === "simd" ? 1 : 9);
  });

  it("holds exactly the bytes asked for, whatever the order of the types", () => {
    const { array } = Bulk.workspace(9000);
    for (let i = 0; i < 1000; i++) {
      assertEquals([array(Uint8Array, 1).length, array(Float64Array, 1).length], [1, 1]);
    }
    assertEquals(array(Int32Array, 0).length, 0);
    assertThrows(() => array(Uint8Array, 1), RangeError, "at most 0 bytes");
  });

  it("throws when it is full, and keeps its room and its arrays", () => {
    const space = Bulk.workspace(100);
    const first = space.array(Float32Array, 20).fill(1);
    assertThrows(
      () => space.array(Float32Array, 6),
      RangeError,
      "byte length 24: expected at most 20",
    );
    assertEquals(space.array(Float32Array, 5).length, 5);
    assertEquals(first, new Float32Array(20).fill(1));
  });

  it("is full at the same point on both back ends when gaps use up the spare room", () => {
    const { array } = Bulk.workspace(90_000);
    let pairs = 0;
    assertThrows(
      () => {
        for (;; pairs++) [Uint8Array, Float64Array].forEach((Type) => array(Type, 1));
      },
      RangeError,
      "all that the workspace has left",
    );
    assertEquals(pairs, Math.floor((90_000 + 32_768) / 16));
  });

  it("works up to the last byte of the largest size", () => {
    const { array } = Bulk.workspace(2 ** 30);
    array(Uint8Array, 2 ** 30 - 1001);
    const last = array(Uint8Array, 1001);
    assertEquals(Bulk.sum(Bulk.add(last, 2, last)), 2002);
  });

  it("refuses a bad size, type or length", () => {
    for (const bytes of [-1, 0.5, NaN, 2 ** 30 + 1]) {
      assertThrows(() => Bulk.workspace(bytes), RangeError, "an integer from 0 to 1073741824");
    }
    assertThrows(() => Bulk.workspace("8"), TypeError);
    const { array } = Bulk.workspace(64);
    for (const type of [BigInt64Array, Array, "Float32Array", undefined]) {
      assertThrows(() => array(type, 1), TypeError, "a built-in class such as Float32Array");
    }
    for (const length of [-1, 1.5, NaN]) assertThrows(() => array(Uint8Array, length), RangeError);
    assertThrows(() => array(Uint8Array), TypeError);
  });

  it("mixes its arrays with those of another workspace and with ordinary ones", () => {
    const makers = [
      Bulk.workspace(2 ** 20).array,
      Bulk.workspace(2 ** 20).array,
      (Type, length) => new Type(length),
    ];
    const made = () => makers.map((make) => fillMixed(make(Int16Array, 70_001)));
    const [firsts, seconds, outs] = [made(), made(), made()];
    for (const a of firsts) {
      for (const b of seconds) {
        assertStrictEquals(Bulk.dot(a, b), a.reduce((total, x, i) => total + x * b[i], 0));
        for (const out of outs) {
          const expected = (i) => stored(Int16Array, a[i] - b[i]);
          assertElements(Bulk.sub(a, b, out), 70_001, expected, "sub");
        }
      }
    }
  });

  it("is right for a view of the whole buffer", () => {
    const all = new Uint8Array(Bulk.workspace(5000).array(Uint8Array, 5000).buffer).fill(10);
    assert(Bulk.mul(all, 1.5, all).every((byte) => byte === 15));
    assertEquals(Bulk.sum(all), 15 * all.length);
  });

  it("copies nothing among its arrays", () => {
    const { array } = Bulk.workspace(2 ** 20);
    const [a, b, out] = [1, 2, 0].map((value) => array(Int32Array, 50_001).fill(value));
    const prototype = Object.getPrototypeOf(Int32Array.prototype);
    const { set } = prototype;
    prototype.set = () => assert(false, "An array was copied");
    try {
      assertEquals(Bulk.dot(Bulk.add(a, b, out), b), 6 * 50_001);
    } finally {
      prototype.set = set;
    }
  });
});
