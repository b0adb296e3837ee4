// Each object of the result is made from a list of objects, one from each layer that has a plain
// object at that place. Results wait in a list to be filled, so depth costs no stack.
import { defineData } from "../../internal/_define.ts";
import { Copier, copiesItself } from "../copying/_copier.ts";
import { enumerableSymbolsOf, type Properties } from "../copying/_fill.ts";
import { isPlainObject } from "../copying/_origin.ts";

/** The plain objects that lie at one place, from the earliest layer that still counts. */
class Sources {
  readonly objects: Properties[];

  constructor(first: Properties) {
    this.objects = [first];
  }
}

/** A trie from a list of sources to its result. Giving the same result again ends cycles. */
interface Results {
  result: Properties | undefined;
  next: Map<object, Results> | undefined;
}

/** The state of one merge. */
export class Merger {
  readonly #results: Results = { result: undefined, next: undefined };
  readonly #unfilled: [Properties, Properties[]][] = [];
  #arrayCopier: Copier | undefined;

  merge(layers: Properties[]): Properties {
    const merged = this.#resultOf(layers);
    while (this.#unfilled.length > 0) this.#fill(...this.#unfilled.pop()!);
    return merged;
  }

  #resultOf(sources: Properties[]): Properties {
    let node = this.#results;
    for (const source of sources) {
      const next = node.next ??= new Map<object, Results>();
      const known = next.get(source);
      if (known) node = known;
      else next.set(source, node = { result: undefined, next: undefined });
    }
    if (!node.result) {
      const isDictionary = sources.length > 0 && Object.getPrototypeOf(sources[0]) === null;
      node.result = isDictionary ? Object.create(null) as Properties : {};
      this.#unfilled.push([node.result, sources]);
    }
    return node.result;
  }

  #fill(result: Properties, sources: Properties[]): void {
    const keysOfObjects: PropertyKey[] = [];
    for (const source of sources) {
      // Engines read a property faster inside `for...in` than by a key from a list.
      for (const key in source) {
        if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
        offer(result, key, source[key], keysOfObjects);
      }
      for (const key of enumerableSymbolsOf(source)) offer(result, key, source[key], keysOfObjects);
    }
    // Only now is it known which values have won.
    const unfinished = keysOfObjects.map((key) => result[key]);
    keysOfObjects.forEach((key, i) => {
      const value = unfinished[i];
      if (value instanceof Sources) result[key] = this.#resultOf(value.objects);
      else if (Array.isArray(value)) result[key] = this.#copyOfArray(value);
    });
  }

  #copyOfArray(array: unknown[]): unknown {
    this.#arrayCopier ??= new Copier((part) => {
      if (Array.isArray(part)) return undefined;
      // An item may point back to an object that holds the array.
      return isMergeable(part) ? this.#results.next?.get(part)?.result : part;
    });
    return this.#arrayCopier.copy(array);
  }
}

/** Lays `value` over what `result` has so far, and lists the key if there is more to do for it. */
function offer(
  result: Properties,
  key: PropertyKey,
  value: unknown,
  keysOfObjects: PropertyKey[],
): void {
  if (value === undefined) return;
  let winner = value;
  if (isMergeable(value)) {
    const earlier = result[key];
    if (earlier instanceof Sources) return void earlier.objects.push(value);
    winner = new Sources(value);
    keysOfObjects.push(key);
  } else if (Array.isArray(value)) {
    keysOfObjects.push(key);
  }
  if (key === "__proto__") defineData(result, key, winner);
  else result[key] = winner;
}

/** A generator of `Random` is a literal too, but its properties are not its state. */
function isMergeable(value: unknown): value is Properties {
  return isPlainObject(value) && !copiesItself(value);
}
