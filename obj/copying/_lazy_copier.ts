// A copy for a class's own code to run on. That code may change any part, but reaches few, so each
// property is copied at its first read, and the others stay shared with the original.
//
// The copy is a real object with temporary accessors, since a proxy has no private or host state.
import { refuseKind } from "../../internal/_message.ts";
import { restoreAccessors } from "./_accessors.ts";
import { Copier } from "./_copier.ts";
import { fill, isReference, type Properties, replaceEntries, replaceParts } from "./_fill.ts";
import { guard, needsGuard } from "./_guard.ts";

/** The state of one such copy. {@linkcode LazyCopier.finish} must follow the class's code. */
export class LazyCopier extends Copier {
  /** Each turns one temporary accessor into a plain property. */
  readonly #finishers: (() => void)[] = [];
  /** The shared instance behind each guard. */
  readonly #guarded = new Map<unknown, object>();
  #isFinished = false;

  /** Leaves ordinary objects behind, which share whatever has not been read. */
  finish(): void {
    this.#isFinished = true;
    for (const finisher of this.#finishers) finisher();
    if (this.#guarded.size === 0) return;
    for (const [source, copy] of this.copies) {
      if (copy !== source) replaceParts(copy as object, (part) => this.#guarded.get(part) ?? part);
    }
  }

  protected override fill(
    source: object,
    copy: Properties,
    prototype: object | null,
    symbols: symbol[],
  ): void {
    if (ArrayBuffer.isView(source)) return;
    const hostKeys = Array.isArray(source) ? [] : Reflect.ownKeys(copy);
    fill(source as Properties, copy, prototype, symbols, (part) => part);
    replaceEntries(copy, (part) => this.#guardIfShared(part, this.copyPart(part, source)));
    restoreAccessors(source, copy);
    for (const key of Reflect.ownKeys(copy)) {
      const { value } = Object.getOwnPropertyDescriptor(copy, key)!;
      if (isReference(value) && !hostKeys.includes(key)) this.#copyAtFirstRead(copy, key, value);
    }
  }

  #copyAtFirstRead(holder: object, key: PropertyKey, shared: object): void {
    let value: unknown = shared;
    let isUnread = true;
    const set = (given: unknown) => {
      value = given;
      isUnread = false;
    };
    const get = () => {
      // An unread part may have been copied on another way to it.
      if (isUnread && this.#isFinished) set(this.copies.get(shared) ?? shared);
      if (isUnread) set(this.#guardIfShared(shared, this.copy(shared)));
      return value;
    };
    Object.defineProperty(holder, key, { get, set });
    this.#finishers.push(() => {
      // The class's code may have deleted the property, or frozen its holder.
      if (Object.getOwnPropertyDescriptor(holder, key)?.get !== get) return;
      Reflect.defineProperty(holder, key, { value: get(), writable: true });
    });
  }

  #guardIfShared(part: unknown, copy: unknown): unknown {
    if (copy !== part || !isReference(part) || !needsGuard(part)) return copy;
    const guarded = guard(part, () => {
      if (this.#isFinished) return;
      refuseKind(
        "copy",
        part,
        "a CLONE method on an instance whose private state a setter changes",
      );
    });
    this.#guarded.set(guarded, part);
    return guarded;
  }
}
