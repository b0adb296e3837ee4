import { Obj } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll } from "../../support/property.ts";

/** Ways to define the property `a`, which keeps its value in `this.held`. */
const ACCESSORS = {
  plain: {
    get() {
      return this.held.value;
    },
    set(value) {
      this.held.value = value;
    },
  },
  counting: {
    get() {
      return this.held.value;
    },
    set(value) {
      this.held.writes.push("a");
      this.held.value = value;
    },
  },
  readOnly: {
    get() {
      return this.held.value;
    },
  },
  copying: {
    get() {
      return typeof this.held.value === "object" ? { ...this.held.value } : this.held.value;
    },
  },
};

/** Builds nested holders anew at each call, so that the model needs no `clone`. */
function build([level, ...below]) {
  if (!level) return { n: 1 };
  const held = { value: build(below), writes: [] };
  if (level.kind === "data") return { a: held.value, held: { writes: [] } };
  const property = { ...ACCESSORS[level.kind], enumerable: true, configurable: true };
  if (level.isOwn) return Object.defineProperty({ held }, "a", property);
  class Holder {
    held = held;
  }
  Object.defineProperty(Holder.prototype, "a", property);
  return new Holder();
}

/** All that can be seen of a holder, through its accessors and behind them. */
function observe(value) {
  if (typeof value !== "object" || !("held" in value)) return JSON.stringify(value);
  return [observe(value.a), value.held.writes.length];
}

function attempt(action) {
  try {
    return { result: action() };
  } catch (error) {
    assert(error instanceof TypeError, error);
  }
}

const level = fc.record({
  kind: fc.constantFrom("data", ...Object.keys(ACCESSORS)),
  isOwn: fc.boolean(),
});
// A spread loses a class's accessors, so a getter that copies holds only plain data.
const levels = fc.array(level, { minLength: 1, maxLength: 4 })
  .filter((list) => list.slice(0, -1).every(({ kind }) => kind !== "copying"));
const target = levels.chain((list) =>
  fc.tuple(
    fc.constant(list),
    fc.integer({ min: 1, max: list.length + 1 })
      .map((length) => [...list.map(() => "a"), "n"].slice(0, length)),
  )
);

describe("a path through own and inherited accessors", () => {
  it("gives what set or strictSet wrote, unless the write threw and changed nothing", () => {
    forAll([target, fc.constantFrom(Obj.set, Obj.strictSet)], ([list, path], set) => {
      const root = build(list);
      if (attempt(() => set(root, path, 7))) assertEquals(Obj.get(root, path), 7);
      else assertEquals(observe(root), observe(build(list)));
    }, 2000);
  });

  it("is gone after remove said so", () => {
    forAll([levels], (list) => {
      const [root, path] = [build(list), [...list.map(() => "a"), "n"]];
      const removed = attempt(() => Obj.remove(root, path))?.result ?? false;
      assertEquals(Obj.has(root, path), !removed);
      assertEquals(removed, list.at(-1).kind !== "copying");
    });
  });

  it("makes copyWith equal set on a deep copy, and leaves the original alone", () => {
    forAll([target], ([list, path]) => {
      const [root, model] = [build(list), build(list)];
      const expected = attempt(() => Obj.set(model, path, 7));
      const actual = attempt(() => Obj.copyWith(root, path, 7));
      assertEquals(observe(root), observe(build(list)));
      assertEquals(actual && observe(actual.result), expected && observe(model));
    }, 2000);
  });

  it("makes copyWithout equal remove on a deep copy, and leaves the original alone", () => {
    forAll([levels], (list) => {
      const [root, model, path] = [build(list), build(list), [...list.map(() => "a"), "n"]];
      const expected = attempt(() => Obj.remove(model, path));
      const actual = attempt(() => Obj.copyWithout(root, path));
      assertEquals(observe(root), observe(build(list)));
      assertEquals(actual && observe(actual.result), expected && observe(model));
    });
  });

  it("refuses a write into the copy that an object's own getter gives out", () => {
    const saved = { port: 1 };
    const config = {
      get db() {
        return { ...saved };
      },
    };
    for (const write of [Obj.set, Obj.strictSet, Obj.remove, Obj.copyWith, Obj.copyWithout]) {
      assertThrows(() => write(config, "db.port", 2), TypeError, "a copy from a getter");
    }
    assertEquals(saved, { port: 1 });
  });
});

describe("Obj.copyWith() through a setter", () => {
  it("runs a literal's setter on the copy", () => {
    const before = {
      celsius: 0,
      set fahrenheit(degrees) {
        this.celsius = (degrees - 32) / 1.8;
      },
    };
    assertEquals([Obj.copyWith(before, "fahrenheit", 212).celsius, before.celsius], [100, 0]);
  });

  it("shares what the setter does not reach, and does not read it", () => {
    let reads = 0;
    class Sheet {
      rows = [{
        get id() {
          return ++reads;
        },
      }];
      meta = { title: "", edits: [] };
      set title(text) {
        this.meta.title = text;
        this.meta.edits.push(text);
      }
    }
    const before = new Sheet();
    const after = Obj.copyWith(before, "title", "Q1");
    assertStrictEquals(after.rows, before.rows);
    assertEquals([reads, after.meta, before.meta], [
      0,
      { title: "Q1", edits: ["Q1"] },
      { title: "", edits: [] },
    ]);
    assertEquals(Object.getOwnPropertyDescriptor(after, "rows").writable, true);
  });

  it("throws before the setter changes an instance with only private state", () => {
    class Cell {
      #value = 1;
      get value() {
        return this.#value;
      }
      set value(value) {
        this.#value = value;
      }
      write(value) {
        this.#value = value;
      }
    }
    class Form {
      cell = new Cell();
      twice = 0;
      set assigned(value) {
        this.cell.value = value;
      }
      set written(value) {
        this.cell.write(value);
      }
      set factor(value) {
        this.twice = value * this.cell.value;
      }
    }
    const form = new Form();
    for (const key of ["assigned", "written"]) {
      assertThrows(() => Obj.copyWith(form, key, 2), TypeError, "a CLONE method");
    }
    const copy = Obj.copyWith(form, "factor", 2);
    assertStrictEquals(copy.cell, form.cell);
    assertEquals([copy.twice, form.cell.value], [2, 1]);
  });

  it("leaves the original as it was when a setter keeps its value in a closure", () => {
    let held = 1;
    class Shared {
      id = 0;
      get n() {
        return held;
      }
      set n(value) {
        held = value;
      }
    }
    assertThrows(() => Obj.copyWith(new Shared(), "n", 2), TypeError, "keeps its value");
    assertEquals(held, 1);
  });

  it("follows a getter into a list, and shares the other items", () => {
    class Board {
      cards = [{ id: 1 }, { id: 2 }];
      get last() {
        return this.cards.at(-1);
      }
    }
    const before = new Board();
    const after = Obj.copyWith(before, "last.id", 9);
    assertEquals([after.cards[1].id, after.last.id, before.last.id], [9, 9, 2]);
    assertStrictEquals(after.cards[0], before.cards[0]);
  });
});
