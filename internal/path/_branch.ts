// What a write by path may create. `Obj.set` and a command line's targets both build on it.
import { defineData } from "../_define.ts";
import { refuse, refuseKind } from "../_message.ts";
import { APPEND } from "./_syntax.ts";

/** How many holes one write may leave, in all of the arrays on its path. */
const MAX_HOLES = 100_000;

/** The keys of a path. They may be a cache's or the caller's, so they must not be changed. */
export type Keys = readonly PropertyKey[];

/** Passes keys through if a write may follow them, and else throws. */
export function checkWriteKeys(keys: Keys): Keys {
  if (keys.length === 0) refuse("write to", keys, "one key or more", "object");
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    // Testing the kind first lets the engine compare strings without a call.
    if (typeof key === "string" && key === "__proto__") {
      refuseKind("write to", key, "any other key");
    }
  }
  return keys;
}

/** Throws for an index that an array of this length cannot take. */
export function refuseIndex(index: number, length: number): never {
  refuse("write at index", index, `${-length} to ${length + MAX_HOLES}`);
}

/** Whether a write at this index would leave too many holes in an array of this length. */
export function isFarPastEnd(index: number, length: number): boolean {
  return index > length + MAX_HOLES;
}

/** `value`, inside new containers for the keys from `depth` on. The write has left `holes` so far. */
export function branchFor(keys: Keys, depth: number, value: unknown, holes = 0): unknown {
  let branch = value;
  for (let i = keys.length - 1; i >= depth; i--) {
    const key = keys[i] === APPEND ? 0 : keys[i];
    if (typeof key === "number") {
      if (key < 0 || isFarPastEnd(key, 0)) refuseIndex(key, 0);
      if (key > 0 && (holes += key) > MAX_HOLES) {
        refuse("write at index", key, `a path that leaves at most ${MAX_HOLES} holes in all`);
      }
    }
    const container = (typeof key === "number" ? [] : {}) as Record<PropertyKey, unknown>;
    if (key in container) defineData(container, key, branch);
    else container[key] = branch;
    branch = container;
  }
  return branch;
}
