// The walk over an object and all that it holds.
import { CLONE } from "../../internal/_clone_key.ts";
import { refuseKind } from "../../internal/_message.ts";
import { fill, isReference, type Properties, replaceParts } from "./_fill.ts";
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
  /** Is asked first about each object and function, and gives `undefined` for the default. */
  readonly #custom: ((source: object) => unknown) | undefined;
  readonly #copies = new Map<object, unknown>();
  /** The sources whose shells were too deep to fill at once. */
  readonly #unfilled: object[] = [];
  /** The self-copying objects that stand, for now, in the place of their own copies. */
  readonly #standIns: { standIn: object; holder: object }[] = [];
  #depth = 0;

  constructor(custom?: (source: object) => unknown) {
    this.#custom = custom;
  }

  /** The copy of `value`. */
  run(value: unknown): unknown {
    const copy = this.#copyWhole(value);
    if (this.#standIns.length > 0) this.#replaceStandIns(0);
    return copy;
  }

  /** A copy with every shell filled, since a `CLONE` method may read it at once. */
  #copyWhole(value: unknown): unknown {
    const waiting = this.#unfilled.length;
    const copy = this.#copyPart(value);
    while (this.#unfilled.length > waiting) {
      const source = this.#unfilled.pop()!;
      const symbols = Object.getOwnPropertySymbols(source);
      this.#fill(source, this.#copies.get(source), Object.getPrototypeOf(source), symbols);
    }
    return copy;
  }

  readonly #copyPart = (source: unknown, holder?: object): unknown => {
    if (!isReference(source)) return source;
    const known = this.#copies.get(source);
    if (known === IN_PROGRESS) return this.#leaveStandIn(source, holder);
    if (known !== undefined) return known;

    const custom = this.#custom?.(source);
    if (custom !== undefined) {
      this.#copies.set(source, custom);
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

    const copy = isPlain ? {} : shellOf(source, prototype, symbols, this.#copyPart);
    this.#copies.set(source, copy);
    if (copy === source) return copy;
    if (this.#depth < MAX_RECURSION) this.#fill(source, copy, prototype, symbols);
    else this.#unfilled.push(source);
    return copy;
  };

  #fill(source: object, copy: unknown, prototype: object | null, symbols: symbol[]): void {
    this.#depth++;
    fill(source as Properties, copy as Properties, prototype, symbols, this.#copyPart);
    this.#depth--;
  }

  #askForCopy(source: SelfCopying, holder?: object): unknown {
    // Its parts may be among the shells that are still empty.
    if (holder && this.#unfilled.length > 0) return this.#leaveStandIn(source, holder);
    this.#copies.set(source, IN_PROGRESS);
    const copy = source[CLONE]((part) => {
      const before = this.#standIns.length;
      const partCopy = this.#copyWhole(part);
      this.#replaceStandIns(before);
      return partCopy;
    });
    if (!isReference(copy)) refuseKind("use as a copy", copy, "an object from the CLONE method");
    this.#copies.set(source, copy);
    return copy;
  }

  #leaveStandIn(standIn: object, holder?: object): object {
    if (!holder) {
      refuseKind("clone", standIn, "a CLONE method whose parts do not lead straight back to it");
    }
    this.#standIns.push({ standIn, holder });
    return standIn;
  }

  /** Puts copies in the place of the stand-ins from `start` on, but for those still in progress. */
  #replaceStandIns(start: number): void {
    const replacements = new Map<unknown, unknown>();
    const holders = new Set<object>();
    const unfinished = [];
    while (this.#standIns.length > start) {
      const { standIn, holder } = this.#standIns.pop()!;
      if (this.#copies.get(standIn) === IN_PROGRESS) {
        unfinished.push({ standIn, holder });
      } else {
        replacements.set(standIn, this.#copyWhole(standIn));
        holders.add(holder);
      }
    }
    for (const entry of unfinished) this.#standIns.push(entry);
    for (const holder of holders) {
      replaceParts(
        this.#copies.get(holder) as Properties,
        (part) => replacements.get(part) ?? part,
      );
    }
  }
}
