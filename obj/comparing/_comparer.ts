// The walk over two values side by side. Pairs of objects wait in a list, so depth costs no stack.
//
// A pair is assumed to be equal from the moment it is looked at, which ends cycles. The objects in
// sets and among a map's keys have no place to pair them by, so each is tried against candidates,
// and a trial that fails takes back what it assumed.
import { isReference } from "../copying/_fill.ts";
import { Assumptions } from "./_assumptions.ts";
import { type Pairing, pairParts } from "./_parts.ts";

/** Most values have fewer parts and no cycle, and are compared without the cost of assumptions. */
const PARTS_BEFORE_ASSUMING = 1000;

/** Yields a pair to try, is told whether it was equal, and returns whether all found a partner. */
type Matcher = Generator<[unknown, unknown], boolean, boolean>;

/** The matching of two collections' members, with the state to go back to after a failed trial. */
interface Search {
  readonly a: object;
  readonly b: object;
  readonly matcher: Matcher;
  readonly pendingCount: number;
  checkpoint: number;
}

/** The state of one comparison. */
export class Comparer implements Pairing {
  /** The pairs that must still turn out equal, one object after the other. */
  readonly #pending: object[] = [];
  #assumptions: Assumptions | undefined;
  #partCount = 0;
  /** The searches in progress, from the outermost. Each waits for the result of a trial. */
  readonly #searches: Search[] = [];
  /** The collections whose search has failed, so that shared ones are not searched again. */
  #unequal: Map<object, Set<object>> | undefined;

  compare(a: unknown, b: unknown): boolean {
    let isEqual = this.pair(a, b);
    for (;;) {
      const search = this.#searches.at(-1);
      if (isEqual && this.#pending.length > (search?.pendingCount ?? 0)) {
        isEqual = this.#compareNextPair();
      } else if (search) {
        isEqual = this.#endTrial(search, isEqual);
      } else {
        return isEqual;
      }
    }
  }

  pair(a: unknown, b: unknown): boolean {
    this.#partCount++;
    if (a === b) return true;
    if (!isReference(a) || !isReference(b)) return Number.isNaN(a) && Number.isNaN(b);
    this.#pending.push(a, b);
    return true;
  }

  pairInAnyOrder(a: object, b: object, membersOfA: unknown[], membersOfB: unknown[]): boolean {
    if (membersOfA.length !== membersOfB.length || this.#unequal?.get(a)?.has(b)) return false;
    if (membersOfA.length <= 1) return this.pair(membersOfA[0], membersOfB[0]);
    this.#assumptions ??= new Assumptions();
    this.#searches.push({
      a,
      b,
      matcher: matchMembers(membersOfA, membersOfB),
      pendingCount: this.#pending.length,
      checkpoint: this.#assumptions.checkpoint(),
    });
    return true;
  }

  #compareNextPair(): boolean {
    const b = this.#pending.pop()!;
    const a = this.#pending.pop()!;
    // The elements of a view are not counted as parts.
    if (this.#partCount > PARTS_BEFORE_ASSUMING || ArrayBuffer.isView(a)) {
      const isNew = (this.#assumptions ??= new Assumptions()).add(a, b);
      if (!isNew) return true;
    }
    return pairParts(a, b, this);
  }

  /** Starts the search's next trial, or ends the search. Gives `false` if either fails at once. */
  #endTrial(search: Search, wasEqual: boolean): boolean {
    if (!wasEqual) {
      this.#pending.length = search.pendingCount;
      this.#assumptions!.rollBack(search.checkpoint);
    }
    const { done, value } = search.matcher.next(wasEqual);
    if (!done) {
      search.checkpoint = this.#assumptions!.checkpoint();
      return this.pair(...value);
    }
    this.#searches.pop();
    if (!value) {
      this.#unequal ??= new Map();
      this.#unequal.set(search.a, (this.#unequal.get(search.a) ?? new Set()).add(search.b));
    }
    return value;
  }
}

/** Equality is transitive, so a member may keep the first partner that it finds. */
function* matchMembers(members: unknown[], candidates: unknown[]): Matcher {
  // Both are taken from the end, so that in the same order each first trial succeeds and costs little.
  for (const member of members.reverse()) {
    let index = candidates.length - 1;
    while (index >= 0 && !(yield [member, candidates[index]])) index--;
    if (index < 0) return false;
    candidates.splice(index, 1);
  }
  return true;
}
