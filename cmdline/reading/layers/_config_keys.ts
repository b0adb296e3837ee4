// The keys that a configuration may have: those of every command, since all share one file.
import { show } from "../../../internal/_message.ts";
import { formatPath } from "../../../internal/path/_syntax.ts";
import type { Scope } from "../../definition/_scope.ts";
import type { Slot } from "../../definition/_slot.ts";
import { stop } from "../_stop.ts";
import { suggest } from "../_suggest.ts";

/** A place in a configuration. */
interface Place {
  readonly keys: Slot["keys"];
  readonly inner: Map<string, Place>;
  /** Whether some slot has its value here. What is inside that value is the slot's business. */
  holdsValue: boolean;
  /** Whether some slot here or further in may be suggested. */
  isVisible: boolean;
}

// Made when a program first meets a configuration, and kept for as long as the program.
const topPlaces = /* @__PURE__ */ new WeakMap<Scope, Place>();

/** Refuses a key that nothing in the program reads. */
export function checkKeys(root: Scope, config: object): void {
  if (!topPlaces.has(root)) topPlaces.set(root, topPlaceOf(root));
  checkPlace(topPlaces.get(root)!, config);
}

/** Whether a value is an object of keys and values, and not an array, a map or a promise. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  const tag = Object.prototype.toString.call(value);
  return tag === "[object Object]" || tag === "[object Module]";
}

export function showKey(keys: Slot["keys"]): string {
  return show(formatPath(keys));
}

function topPlaceOf(root: Scope): Place {
  const top = emptyPlace([]);
  addPlaces(top, root, true);
  // Editors look there for a file's schema.
  placeIn(top, "$schema").holdsValue = true;
  return top;
}

function addPlaces(top: Place, scope: Scope, isVisible: boolean): void {
  for (const { keys, definition } of scope.own) {
    let place = top;
    for (const key of keys) {
      place = placeIn(place, key);
      place.isVisible ||= isVisible && !definition.hidden;
    }
    place.holdsValue = true;
  }
  for (const command of scope.commands.values()) {
    addPlaces(top, command, isVisible && !command.program.hidden);
  }
}

function placeIn(outer: Place, key: string | number): Place {
  const place = outer.inner.get(String(key)) ?? emptyPlace([...outer.keys, key]);
  outer.inner.set(String(key), place);
  return place;
}

function emptyPlace(keys: Slot["keys"]): Place {
  return { keys, inner: new Map(), holdsValue: false, isVisible: false };
}

// This goes only as deep as the program's targets, whatever the configuration holds.
function checkPlace(place: Place, content: object): void {
  for (const [key, value] of Object.entries(content)) {
    const inner = place.inner.get(key) ?? unknownKey(place, key);
    if (inner.holdsValue || value === undefined) continue;
    if (!isRecord(value) && !Array.isArray(value)) {
      const where = `the configuration key ${showKey(inner.keys)}`;
      stop("invalid-value", `Invalid value ${show(value)} for ${where}: expected an object`);
    }
    checkPlace(inner, value);
  }
}

function unknownKey({ keys, inner }: Place, key: string): never {
  const visible = [...inner].filter(([, place]) => place.isVisible).map(([name]) => name);
  const [head] = key.split(".", 1);
  const isFlattened = inner.get(head)?.holdsValue === false;
  const hint = isFlattened ? `. Write it as an object under ${show(head)}` : suggest(key, visible);
  const shown = keys.length === 0 ? show(key) : showKey([...keys, key]);
  stop("invalid-config", `Unknown configuration key ${shown}${hint}`);
}
