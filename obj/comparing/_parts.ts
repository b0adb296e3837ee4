// Compares two objects one level deep, and hands on the pairs of their parts. It sorts objects into
// the same kinds as `copying/_shell.ts`.
import { STATE } from "../../internal/_clone_key.ts";
import {
  areElements,
  enumerableSymbolsOf,
  isEnumerable,
  isReference,
  PLACE_KEYS,
  type Properties,
} from "../copying/_fill.ts";
import { isOpaque, isReactNode, originOf } from "../copying/_origin.ts";
import { callBuiltIn, tagOf } from "../copying/_shell.ts";
import { haveSameElements, hostStateOf } from "./_host_state.ts";

/** Takes parts that must be equal. Each method gives `false` if it can already tell otherwise. */
export interface Pairing {
  pair(a: unknown, b: unknown): boolean;
  /** For the members of the collections `a` and `b`. Nothing else may be paired after this. */
  pairInAnyOrder(a: object, b: object, membersOfA: unknown[], membersOfB: unknown[]): boolean;
}

/** Whether two different objects can be equal, if their parts are. */
export function pairParts(a: object, b: object, pairing: Pairing): boolean {
  if (hasStateMethod(a)) return hasStateMethod(b) && pairing.pair(a[STATE](), b[STATE]());
  if (typeof a === "function" || typeof b === "function") return false;
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  const prototype = prototypeOfCopy(a);
  if (prototype !== prototypeOfCopy(b)) return false;
  if (Array.isArray(a)) return pairArrays(a, b as unknown[], pairing);
  if (prototype !== Object.prototype) return pairInstances(a, b, prototype, pairing);
  return !isReactNode(a) && !hasStateMethod(b) && pairProperties(a, b, pairing);
}

function hasStateMethod(object: object): object is { [STATE](): unknown } {
  return STATE in object;
}

function prototypeOfCopy(object: object): object | null {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === Object.prototype || prototype === Array.prototype) return prototype;
  const { standsFor } = originOf(prototype);
  return standsFor ? globalThis[standsFor].prototype : prototype;
}

function pairArrays(a: unknown[], b: unknown[], pairing: Pairing): boolean {
  if (a.length !== b.length) return false;
  // Listing keys makes a string of each index, so only holes and extra properties pay for that.
  if (!areElements(Object.values(a), a) || !areElements(Object.values(b), b)) {
    return pairProperties(a, b, pairing);
  }
  for (let i = 0; i < a.length; i++) {
    if (!pairing.pair(a[i], b[i])) return false;
  }
  return pairSymbols(a, b, pairing);
}

function pairInstances(a: object, b: object, prototype: object | null, pairing: Pairing): boolean {
  const origin = originOf(prototype);
  const hidesState = (object: object) =>
    isOpaque(object, origin, Object.getOwnPropertySymbols(object));
  if (origin.hasPrivateFields || hidesState(a) || hidesState(b)) return false;
  const { hostClass } = origin;
  if (hostClass === undefined) return pairProperties(a, b, pairing);
  if (ArrayBuffer.isView(a)) return ArrayBuffer.isView(b) && haveSameElements(a, b);
  try {
    return pairHostObjects(a, b, hostClass, pairing);
  } catch (error) {
    if ((error as Error).name !== "TypeError") throw error;
    // The state is out of reach, or the objects only inherit from the class.
    return tagOf(a) === "Object" && tagOf(b) === "Object" && pairProperties(a, b, pairing);
  }
}

function pairHostObjects(a: object, b: object, hostClass: string, pairing: Pairing): boolean {
  if (hostClass === "Map" || hostClass === "Set") {
    const isObservable = [a, b].some((each) => originOf(Object.getPrototypeOf(each)).standsFor);
    if (!isObservable && !pairProperties(a, b, pairing)) return false;
    return hostClass === "Map" ? pairMaps(a, b, pairing) : pairSets(a, b, pairing);
  }
  if (hostClass === "Error") return pairKeys(a, b, errorKeysOf(a), errorKeysOf(b), pairing);
  const state = hostStateOf(a, hostClass);
  if (state === undefined || !pairing.pair(state, hostStateOf(b, hostClass))) return false;
  // Node and Deno keep the state of many classes under symbols.
  return pairKeys(a, b, Object.keys(a), Object.keys(b), pairing);
}

function pairMaps(a: object, b: object, pairing: Pairing): boolean {
  // A proxy or a subclass may answer `has` and `get` in its own way.
  const entriesOfB = new Map(callBuiltIn(Map.prototype.entries, b));
  const unmatched: unknown[] = [];
  for (const [key, value] of callBuiltIn(Map.prototype.entries, a)) {
    if (isReference(key)) {
      const isShared = entriesOfB.has(key) && entriesOfB.get(key) === value;
      if (isShared) entriesOfB.delete(key);
      else unmatched.push([key, value]);
    } else if (!pairing.pair(value, entriesOfB.get(key)) || !entriesOfB.delete(key)) {
      return false;
    }
  }
  return pairing.pairInAnyOrder(a, b, unmatched, [...entriesOfB]);
}

function pairSets(a: object, b: object, pairing: Pairing): boolean {
  const membersOfB = new Set(callBuiltIn(Set.prototype.values, b));
  const unmatched: unknown[] = [];
  for (const member of callBuiltIn(Set.prototype.values, a)) {
    if (membersOfB.delete(member)) continue;
    if (!isReference(member)) return false;
    unmatched.push(member);
  }
  return pairing.pairInAnyOrder(a, b, unmatched, [...membersOfB]);
}

/** Where an error was made is no part of what it says. */
function errorKeysOf(error: object): PropertyKey[] {
  return Reflect.ownKeys(error).filter((key) =>
    isEnumerable(error, key) || !PLACE_KEYS.includes(key)
  );
}

function pairProperties(a: object, b: object, pairing: Pairing): boolean {
  return pairKeys(a, b, Object.keys(a), Object.keys(b), pairing) && pairSymbols(a, b, pairing);
}

function pairSymbols(a: object, b: object, pairing: Pairing): boolean {
  return pairKeys(a, b, enumerableSymbolsOf(a), enumerableSymbolsOf(b), pairing);
}

function pairKeys(
  a: object,
  b: object,
  keysOfA: PropertyKey[],
  keysOfB: PropertyKey[],
  pairing: Pairing,
): boolean {
  if (keysOfA.length !== keysOfB.length) return false;
  let setOfB: Set<PropertyKey> | undefined;
  for (let i = 0; i < keysOfA.length; i++) {
    const key = keysOfA[i];
    // Keys mostly come in the same order, which spares a look-up.
    if (key !== keysOfB[i] && !(setOfB ??= new Set(keysOfB)).has(key)) return false;
    if (!pairing.pair((a as Properties)[key], (b as Properties)[key])) return false;
  }
  return true;
}
