import { makeArray, makeStrong, Obj } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

/** It reads the copy of its part at once, as many a constructor does. */
class Bag {
  #items;
  constructor(items) {
    this.#items = items;
    this.seen = items.flat(Infinity).length;
  }
  get items() {
    return this.#items;
  }
  [Obj.CLONE](clone) {
    return new Bag(clone(this.#items));
  }
}

describe("Obj.CLONE", () => {
  it("is registered, so that every copy of the library knows it", () => {
    assertStrictEquals(Obj.CLONE, Symbol.for("plumbline.clone"));
  });

  it("lets an instance, a plain object, an array or a function copy itself, once", () => {
    for (const base of [new Date(), {}, [], () => {}]) {
      let calls = 0;
      const source = Object.assign(base, { [Obj.CLONE]: () => ({ call: ++calls }) });
      const copy = Obj.clone({ a: source, b: [source], c: new Set([source]) });
      assertEquals([copy.a, copy.b[0] === copy.a, copy.c.has(copy.a)], [{ call: 1 }, true, true]);
      assertEquals(Obj.clone(source), { call: 2 });
    }
    assertEquals(Obj.clone({ [Obj.CLONE]: 1 })[Obj.CLONE], 1);
  });

  it("gives way to the caller's copy, which also sees the parts", () => {
    const copy = (object) => object instanceof Date ? "date" : undefined;
    assertEquals(Obj.clone(new Bag([new Date()]), { copy }).items, ["date"]);
    assertEquals(Obj.clone(new Bag([]), { copy: () => "mine" }), "mine");
  });

  it("is given whole parts that keep their shared references, at any depth", () => {
    let list = null;
    for (let i = 0; i < 20_000; i++) {
      const items = [[1, [2]], 3];
      list = i % 2
        ? { items, bag: new Bag(items), next: list }
        : { next: list, items, bag: new Bag(items) };
    }
    for (let copy = Obj.clone(list); copy; [copy, list] = [copy.next, list.next]) {
      assert(copy.bag !== list.bag && copy.items !== list.items);
      assert(copy.bag.seen === 3 && copy.bag.items === copy.items);
    }
  });

  it("is given a part that is whole however deep it is", () => {
    let items = [new Bag([1])];
    for (let i = 0; i < 300; i++) items = [items];
    let inner;
    Obj.clone({ [Obj.CLONE]: (clone) => ([inner] = clone(items).flat(Infinity), {}) });
    assert(inner instanceof Bag && inner !== items.flat(Infinity)[0]);
  });

  it("keeps a cycle that passes through other objects", () => {
    const box = makeStrong(null, {});
    const inner = makeArray([box], []);
    box({ owner: box, byBox: new Map([[box, box], [1, NaN]]), all: new Set([box, 1]), inner });
    const copy = Obj.clone(box);
    const { owner, byBox, all } = copy();
    assert(copy !== box && owner === copy && copy().inner()[0] === copy);
    assert(byBox.get(copy) === copy && all.has(copy));
    assertEquals([[...byBox.keys()][1], byBox.size, all.size], [1, 2, 2]);
  });

  it("refuses a cycle with nothing in between, and a method that gives no object", () => {
    const box = makeStrong(null, {});
    box(box);
    assertThrows(() => Obj.clone(box), TypeError, "straight back");
    assertThrows(() => Obj.clone({ [Obj.CLONE]() {} }), TypeError, "CLONE method");
  });
});
