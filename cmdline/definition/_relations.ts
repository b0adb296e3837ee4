// How the options of a scope depend on each other.
import { demand } from "./_demand.ts";
import type { Placed } from "./_slot.ts";
import type { Replacements } from "./_targets.ts";
import type { Trigger, Triggers } from "./_triggers.ts";

/** What an option's `conflicts` and `requires` name, at the level that defines the option. */
export interface Relation {
  readonly option: Placed;
  readonly conflicts: readonly Placed[];
  readonly requires: readonly Placed[];
}

/** Two options, of which the second has the `--no-` form of the first as a trigger. */
export type Opposites = readonly [option: Placed, negation: Placed];

export const RELATED_WORD = "another option's trigger in conflicts and requires";

/** The relations of a level's own options. Words that name nothing are added to `unresolved`. */
export function relationsOf(
  own: readonly Placed[],
  active: readonly Placed[],
  triggers: Triggers,
  unresolved: string[],
): Relation[] {
  const resolve = (option: Placed, words: readonly string[] = []) =>
    words.flatMap((word) => {
      const other: Trigger | undefined = triggers.get(word) ??
        active.find(({ slot }) => slot.kind === "variable" && slot.env === word);
      if (!other) unresolved.push(word);
      else {demand(
          other.slot !== option.slot && !other.isNegated && !other.asks,
          word,
          RELATED_WORD,
        );}
      return other ?? [];
    });
  return own
    .filter(({ slot: { definition } }) => definition.conflicts || definition.requires)
    .map((option) => ({
      option,
      conflicts: resolve(option, option.slot.definition.conflicts),
      requires: resolve(option, option.slot.definition.requires),
    }));
}

/** The relations of a parent's options, as they hold in a command that may have replaced some. */
export function inheritRelations(
  relations: readonly Relation[],
  replaced: Replacements,
): readonly Relation[] {
  if (replaced.size === 0) return relations;
  const current = (other: Placed) => replaced.get(other.index) ?? other;
  return relations
    .filter(({ option }) => !replaced.has(option.index))
    .map(({ option, conflicts, requires }) => ({
      option,
      conflicts: conflicts.map(current),
      requires: requires.map(current),
    }));
}

export function oppositesOf(active: readonly Placed[], triggers: Triggers): Opposites[] {
  const pairs: Opposites[] = [];
  for (const negation of active) {
    if (!negation.slot.isToggle) continue;
    for (const word of negation.slot.triggers) {
      const option = word.startsWith("--no-") && triggers.get("--" + word.slice("--no-".length));
      if (option && option.slot.isNegatable && !option.asks) pairs.push([option, negation]);
    }
  }
  return pairs;
}
