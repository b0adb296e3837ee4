import { Obj } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

function lengthOf(view) {
  try {
    return view.byteLength;
  } catch {
    return "out of bounds";
  }
}

describe("Obj.clone() of a view", () => {
  it("follows a resize just as the original does", () => {
    for (const [Class, size] of [[Uint8Array, 1], [Uint16Array, 2], [DataView, 1]]) {
      for (const bytes of [0, 2, 6, 8]) {
        for (let offset = 0; offset <= bytes; offset += 2) {
          for (const length of [undefined, 0, (bytes - offset) / size]) {
            const view = new Class(new ArrayBuffer(bytes, { maxByteLength: 8 }), offset, length);
            const copy = Obj.clone(view);
            assertEquals([copy.buffer === view.buffer, view.buffer.byteLength], [false, bytes]);
            for (const next of [8, 4, 1, 0, 7]) {
              for (const { buffer } of [view, copy]) buffer.resize(next);
              assertEquals(
                lengthOf(copy),
                lengthOf(view),
                `${[Class.name, bytes, offset, length]}`,
              );
            }
          }
        }
      }
    }
  });

  it("tracks a buffer that ends inside an element", () => {
    const view = new Uint16Array(new ArrayBuffer(4, { maxByteLength: 8 }));
    view.buffer.resize(5);
    new Uint8Array(view.buffer).fill(1);
    const copy = Obj.clone(view);
    copy.buffer.resize(8);
    assertEquals([...copy], [257, 257, 1, 0]);
  });

  it("tracks a shared buffer that grows", () => {
    const buffer = new SharedArrayBuffer(4, { maxByteLength: 8 });
    const [tracking, fixed] = Obj.clone([new Uint8Array(buffer), new Uint8Array(buffer, 0, 2)]);
    tracking.buffer.grow(8);
    assertEquals([tracking.length, fixed.length, buffer.byteLength], [8, 2, 4]);
  });

  it("goes by the true class, whatever the tag", () => {
    class Pixels extends Uint16Array {
      get [Symbol.toStringTag]() {
        return "Pixels";
      }
    }
    const copy = Obj.clone(Pixels.of(300));
    assert(copy instanceof Pixels && copy[0] === 300);
  });

  it("shares a buffer that has been transferred, and its views", () => {
    const view = new Uint8Array(4);
    view.buffer.transfer();
    assertStrictEquals(Obj.clone(view), view);
    assertStrictEquals(Obj.clone(view.buffer), view.buffer);
  });
});
