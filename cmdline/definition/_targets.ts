// Which slot has which place in the result.
import { demand } from "./_demand.ts";
import type { Placed, Slot } from "./_slot.ts";

/** For the index of a parent's slot, the slot of a command that has taken its place. */
export type Replacements = ReadonlyMap<number, Placed>;

/** Adds what a command's own slots replace to what its parents' have replaced, the nearest first. */
export function replacementsOf(
  inherited: readonly Placed[],
  own: readonly Placed[],
  earlier: Replacements = new Map(),
): Replacements {
  const replaced = new Map<number, Placed>();
  for (const { slot, index } of inherited) {
    const successor = own.find((each) => replaces(each.slot, slot));
    if (successor && !earlier.has(index)) replaced.set(index, successor);
  }
  for (const [index, successor] of earlier) {
    replaced.set(index, replaced.get(successor.index) ?? successor);
  }
  return replaced;
}

/** A slot replaces one of its kind that has its key. Two options must also share a trigger. */
function replaces(slot: Slot, inherited: Slot): boolean {
  if (slot.kind !== inherited.kind) return false;
  const { keys, triggers } = inherited;
  return keys.length === slot.keys.length && keys.every((key, i) => key === slot.keys[i]) &&
    (slot.kind !== "option" || triggers.some((word) => slot.triggers.includes(word)));
}

/** Throws unless each of these slots has a place of its own. */
export function checkTargets(slots: readonly Placed[], hasCommandKey: boolean): void {
  const byFirstKey = new Map<string | number, Slot[]>();
  for (const { slot } of slots) {
    const { keys, label } = slot;
    demand(keys[0] !== "command" || !hasCommandKey, label, "a target other than command");
    const neighbours = byFirstKey.get(keys[0]) ?? [];
    const rival = neighbours.find((other) => clashes(slot, other));
    if (rival) demand(false, label, `a target apart from that of ${rival.label}`);
    neighbours.push(slot);
    byFirstKey.set(keys[0], neighbours);
  }
}

/** Whether one target is the other or leads through it, or they need one container of two kinds. */
function clashes({ keys }: Slot, other: Slot): boolean {
  const fork = keys.findIndex((key, i) => key !== other.keys[i]);
  return fork < 0 || typeof keys[fork] !== typeof other.keys[fork];
}
