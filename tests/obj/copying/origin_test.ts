import { Obj } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

describe("what Obj.clone() copies and what it shares", () => {
  it("copies a program's own event target, which works as one", () => {
    class Store extends EventTarget {
      items = [1];
    }
    const store = new Store();
    const heard = [];
    store.addEventListener("change", () => heard.push("original"));
    const copy = Obj.clone({ store }).store;
    copy.addEventListener("change", () => heard.push("copy"));
    store.items.push(2);
    copy.dispatchEvent(new Event("change"));
    assertEquals([copy instanceof Store, copy.items, heard], [true, [1], ["copy"]]);

    assertEquals(Obj.copyWith({ store }, "store.items[0]", 9).store.items, [9, 2]);
    assertEquals(store.items, [1, 2]);
  });

  it("shares the host's event targets", () => {
    const { signal } = new AbortController();
    for (const target of [signal, Object.assign(new EventTarget(), { a: 1 }), performance]) {
      assertStrictEquals(Obj.clone({ target }).target, target);
    }
  });

  it("shares what React marks as its own", () => {
    const element = { $$typeof: Symbol.for("react.transitional.element"), props: {} };
    assertStrictEquals(Obj.clone([element])[0], element);
    const data = { $$typeof: "text" };
    assert(Obj.clone(data) !== data);
  });

  it("copies an ordinary class whose names remind of the host's", () => {
    class Plumbing {
      parts = [];
      pipe() {}
      unpipe() {}
    }
    class Filter {
      [Symbol("blocklist")] = [];
    }
    class Timeout {
      seconds = 1;
    }
    for (const value of [new Plumbing(), new Filter(), new Timeout()]) {
      assert(Obj.clone(value) !== value, value.constructor.name);
    }
  });
});
