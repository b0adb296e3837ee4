/**
 * The objects that a comparison takes to be equal, as a union-find forest. Every new assumption joins
 * two groups, so there are fewer of them than objects, however two cycles are laid out.
 */
export class Assumptions {
  /** Leads from an object towards the root of its group. */
  readonly #parents = new Map<object, object>();
  /** From the first checkpoint on, each object whose parent was changed, with the one that it had. */
  #changes: [object, object | undefined][] | undefined;

  /** Takes two objects to be equal, and tells whether that is new. */
  add(a: object, b: object): boolean {
    const rootOfA = this.#rootOf(a);
    const rootOfB = this.#rootOf(b);
    if (rootOfA === rootOfB) return false;
    this.#setParent(rootOfA, rootOfB);
    return true;
  }

  /** A mark for {@linkcode Assumptions.rollBack}. */
  checkpoint(): number {
    return (this.#changes ??= []).length;
  }

  /** Takes back what was assumed since the checkpoint. */
  rollBack(checkpoint: number): void {
    while (this.#changes!.length > checkpoint) {
      const [object, parent] = this.#changes!.pop()!;
      if (parent) this.#parents.set(object, parent);
      else this.#parents.delete(object);
    }
  }

  #rootOf(start: object): object {
    let object = start;
    for (let parent; (parent = this.#parents.get(object));) {
      const grandparent = this.#parents.get(parent);
      if (!grandparent) return parent;
      // Halving the way keeps later searches short.
      this.#setParent(object, grandparent);
      object = grandparent;
    }
    return object;
  }

  #setParent(object: object, parent: object): void {
    this.#changes?.push([object, this.#parents.get(object)]);
    this.#parents.set(object, parent);
  }
}
