// The walk over an object and all that it holds. Each object first gets an empty shell, so that a
// cycle can point to it, and the shell is then filled with copies of the parts.
//
// An object with a `CLONE` method has no shell: its copy exists only once that method returns. So
// if it is met too early, it is postponed: it stays in its holder's copy, and is swapped later.
import { CLONE } from "../../internal/_clone_key.ts";
import { refuseKind } from "../../internal/_message.ts";
import { fill, isReference, type Properties, replaceParts } from "./_fill.ts";
import { isReactNode } from "./_origin.ts";
import { shellOf } from "./_shell.ts";

/** How deep the walk recurses. Deeper objects wait in a list, so that depth costs no stack. */
const MAX_RECURSION = 100;

/** Stands for the copy of an object while its `CLONE` method runs. */
const IN_PROGRESS = {};

interface SelfCopying {
  [CLONE](clone: (part: unknown) => unknown): unknown;
}

/** Whether an object or a function has a method under {@linkcode CLONE}. */
export function copiesItself(source: object): source is SelfCopying {
  return CLONE in source && typeof source[CLONE] === "function";
}

/** The state of one deep copy. */
export class Copier {
  /** The copy of each object that has been met. */
  protected readonly copies = new Map<object, unknown>();
  /** Is asked first about each object and function, and gives `undefined` for the default. */
  readonly #custom: ((source: object) => unknown) | undefined;
  /** The sources whose shells were too deep to fill at once. */
  readonly #unfilled: object[] = [];
  readonly #postponed: { part: object; holder: object }[] = [];
  #depth = 0;

  constructor(custom?: (source: object) => unknown) {
    this.#custom = custom;
  }

  /** The whole copy of `value`. A `CLONE` method may call this, and read the result at once. */
  copy(value: unknown): unknown {
    const postponedBefore = this.#postponed.length;
    const copy = this.#copyAndFill(value);
    if (this.#postponed.length > postponedBefore) this.#swapPostponed(postponedBefore);
    return copy;
  }

  #copyAndFill(value: unknown): unknown {
    const unfilledBefore = this.#unfilled.length;
    const copy = this.copyPart(value);
    while (this.#unfilled.length > unfilledBefore) {
      const source = this.#unfilled.pop()!;
      const symbols = Object.getOwnPropertySymbols(source);
      this.fill(source, this.copies.get(source) as object, Object.getPrototypeOf(source), symbols);
    }
    return copy;
  }

  protected readonly copyPart = (source: unknown, holder?: object): unknown => {
    if (!isReference(source)) return source;
    const known = this.copies.get(source);
    if (known === IN_PROGRESS) return this.#postpone(source, holder);
    if (known !== undefined) return known;

    const custom = this.#custom?.(source);
    if (custom !== undefined) {
      this.copies.set(source, custom);
      return custom;
    }
    if (typeof source === "function") {
      return copiesItself(source) ? this.#askForCopy(source, holder) : source;
    }

    // Each of these is a slow call into the engine, so they are made once and handed on.
    const prototype = Object.getPrototypeOf(source);
    const symbols = Object.getOwnPropertySymbols(source);
    const isPlain = prototype === Object.prototype;
    const mayHaveMethod = symbols.length > 0 || !(isPlain || prototype === Array.prototype);
    if (mayHaveMethod && copiesItself(source)) return this.#askForCopy(source, holder);

    const copy = isPlain && !isReactNode(source)
      ? {}
      : shellOf(source, prototype, symbols, this.copyPart);
    this.copies.set(source, copy);
    if (copy === source) return copy;
    if (this.#depth++ < MAX_RECURSION) this.fill(source, copy, prototype, symbols);
    else this.#unfilled.push(source);
    this.#depth--;
    return copy;
  };

  protected fill(source: object, copy: object, prototype: object | null, symbols: symbol[]): void {
    fill(source as Properties, copy as Properties, prototype, symbols, this.copyPart);
  }

  #askForCopy(source: SelfCopying, holder?: object): unknown {
    // Its parts may be among the shells that are still empty.
    if (holder && this.#unfilled.length > 0) return this.#postpone(source, holder);
    this.copies.set(source, IN_PROGRESS);
    const copy = source[CLONE]((part) => this.copy(part));
    if (!isReference(copy)) refuseKind("use as a copy", copy, "an object from the CLONE method");
    this.copies.set(source, copy);
    return copy;
  }

  #postpone(part: object, holder?: object): object {
    if (!holder) {
      refuseKind("clone", part, "a CLONE method whose parts do not lead straight back to it");
    }
    this.#postponed.push({ part, holder });
    return part;
  }

  /** Swaps the postponed parts from `start` on for their copies, unless those are in progress. */
  #swapPostponed(start: number): void {
    const swaps = new Map<unknown, unknown>();
    const holders = new Set<object>();
    const inProgress = [];
    while (this.#postponed.length > start) {
      const { part, holder } = this.#postponed.pop()!;
      if (this.copies.get(part) === IN_PROGRESS) {
        inProgress.push({ part, holder });
      } else {
        swaps.set(part, this.#copyAndFill(part));
        holders.add(holder);
      }
    }
    for (const entry of inProgress) this.#postponed.push(entry);
    for (const holder of holders) {
      replaceParts(this.copies.get(holder) as object, (part) => swaps.get(part) ?? part);
    }
  }
}
