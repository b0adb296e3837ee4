import { createHash } from "node:crypto";
import { EventEmitter } from "node:events";
import process from "node:process";
import { PassThrough } from "node:stream";
import { Obj } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

/** A proxy that runs each method on its target, as reactive ones do. */
const bound = (target) =>
  new Proxy(target, {
    get: (_, key) => typeof target[key] === "function" ? target[key].bind(target) : target[key],
  });

describe("Obj.clone() of hidden state", () => {
  it("shares what the host cannot copy", () => {
    class Secret {
      #value = 1;
      read() {
        return this.#value;
      }
    }
    const values = [
      new Blob(["a"]),
      new Intl.NumberFormat("de"),
      Temporal.PlainDate.from("2024-01-05"),
      new AbortController(),
      new (class extends EventTarget {})(),
      new Intl.Segmenter().segment("a"),
      [1].values(),
      (function* () {})(),
      new Headers().keys(),
      new Secret(),
      new PassThrough(),
      createHash("sha1"),
      process,
      new Proxy(new Map(), {}),
    ];
    Obj.clone(values).forEach((copy, i) => assert(copy === values[i], `value ${i}`));
  });

  it("copies headers, forms, requests and responses", async () => {
    const form = new FormData();
    form.append("a", "1");
    form.append("a", "2");
    const original = { headers: new Headers({ a: "1" }), form, response: new Response("body") };
    const copy = Obj.clone(original);
    copy.headers.append("a", "3");
    copy.form.append("a", "3");
    assertEquals([copy.headers.get("a"), original.headers.get("a")], ["1, 3", "1"]);
    assertEquals([copy.form.getAll("a"), form.getAll("a")], [["1", "2", "3"], ["1", "2"]]);
    assertEquals([await copy.response.text(), await original.response.text()], ["body", "body"]);
    assertStrictEquals(Obj.clone(original.response), original.response);
  });

  it("takes no class of the program's for the host's, whatever its tag or name", () => {
    const classes = ["Set", "Map", "Date", "Promise", "Error", "Blob", "Money"].flatMap((tag) => {
      class ByGetter {
        items = [1];
        get [Symbol.toStringTag]() {
          return tag;
        }
      }
      class ByStandard {
        items = [1];
      }
      Object.defineProperty(ByStandard, "name", { value: tag });
      Object.defineProperty(ByStandard.prototype, Symbol.toStringTag, {
        value: tag,
        configurable: true,
      });
      return [ByGetter, ByStandard];
    });
    class Model extends EventEmitter {
      items = [1];
    }
    class Partly {
      items = [1];
      #cache;
      clear() {
        this.#cache = undefined;
      }
    }
    for (const Class of [...classes, Model, Partly]) {
      const original = new Class();
      const copy = Obj.clone(original);
      assert(copy instanceof Class && copy.items !== original.items);
      assertEquals(copy.items, [1]);
    }
    const empty = new (class Empty {})();
    assert(Obj.clone(empty) !== empty && Obj.clone(process.env) !== process.env);
  });

  it("copies the instances of a class that a script has made global", () => {
    globalThis.Cart = class Cart {};
    try {
      const cart = new globalThis.Cart();
      assert(Obj.clone(cart) !== cart);
    } finally {
      delete globalThis.Cart;
    }
  });

  it("reads a map, a set or a date through a proxy", () => {
    const [map, set, date] = Obj.clone([new Map([[1, 2]]), new Set([3]), new Date(5)].map(bound));
    assertEquals([map, set, date], [new Map([[1, 2]]), new Set([3]), new Date(5)]);
  });

  it("reads a subclass's true entries, and runs none of its methods", () => {
    class Sealed extends Map {
      entries() {
        return [].values();
      }
    }
    assertEquals(Obj.clone(new Sealed([[1, 2]])).get(1), 2);
  });

  it("copies an object that only inherits from a built-in class", () => {
    for (const Class of [Date, Number, Array, Error]) {
      const original = Object.assign(Object.create(Class.prototype), { items: [1] });
      const copy = Obj.clone(original);
      assert(copy instanceof Class && copy.items !== original.items && copy.items[0] === 1);
    }
  });

  it("does not pass off a failure as hidden state", () => {
    class Broken extends RegExp {
      get [Symbol.match]() {
        throw new RangeError("broken");
      }
    }
    assertThrows(() => Obj.clone(new Broken("a")), RangeError, "broken");
  });

  it("reads a subclass's true address and query", () => {
    class Redacted extends URL {
      toString() {
        return "https://hidden.example/";
      }
    }
    class Silent extends URLSearchParams {
      *[Symbol.iterator]() {}
    }
    assertEquals(Obj.clone(new Redacted("https://a.example/b")).href, "https://a.example/b");
    assertEquals(Obj.clone(new Silent([["?a", "&"]])).get("?a"), "&");
  });

  it("keeps raw JSON and schemas working", () => {
    const id = JSON.rawJSON("12345678901234567890");
    assertEquals(JSON.stringify(Obj.clone({ id })), '{"id":12345678901234567890}');
    class Schema {
      get "~standard"() {
        return this.workings;
      }
    }
    const schema = Object.defineProperty(new Schema(), "workings", { value: { version: 1 } });
    assertEquals(Obj.clone({ schema }).schema["~standard"], { version: 1 });
  });

  it("copies an instance whose class has only static private fields", () => {
    class Counted {
      static #count = 0;
      constructor() {
        Counted.#count++;
      }
    }
    const original = new Counted();
    Obj.clone(original).note = 1;
    assertEquals(Object.keys(original), []);
  });

  it("shares a timer, and an object that wraps a native handle", () => {
    class Timer {
      delay = 1;
      hasRef() {}
      unref() {}
    }
    class Digest {
      rounds = 1;
      [Symbol("kHandle")] = {};
    }
    for (const value of [new Timer(), new Digest()]) assertStrictEquals(Obj.clone(value), value);
  });

  it("takes the entries of an observable map, and not its observers", () => {
    class Observable {
      observers = [{}];
      get isMobXObservableMap() {
        return true;
      }
      entries() {
        return [["a", 1]].values();
      }
    }
    const copy = Obj.clone(new Observable());
    assertEquals([copy, Object.keys(copy)], [new Map([["a", 1]]), []]);
  });

  it("keeps the place where a DOMException was made", () => {
    const original = new DOMException("stop", "AbortError");
    assertEquals(Obj.clone(original).stack, original.stack);
  });
});
