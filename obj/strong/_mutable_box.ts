// A box for values that their owner can change after they have passed, so it checks them again on
// the way out. While the value breaks the rules, the box acts as if it were empty.
import { CLONE, STATE } from "../../internal/_clone_key.ts";
import { refuse } from "../../internal/_message.ts";
import { clone } from "../clone.ts";
import { explain, type Kind, type Rules, rulesOf } from "./_rules.ts";
import type { StrongType, Validator } from "./types.ts";

/** What a box and its copies have in common. */
interface Definition<T> {
  readonly rules: Rules;
  readonly typeOf: string;
  /** Whether offering `null` empties the box. */
  readonly nullEmpties: boolean;
  /** The fallback as it was given, which replaces one that its owner has spoilt. */
  readonly pristine: T;
}

export function makeMutableBox<T>(
  kind: Kind,
  initial: unknown,
  fallback: T,
  validators: readonly Validator<T>[],
  { nullEmpties }: { nullEmpties: boolean },
): StrongType<T, unknown> {
  const rules = rulesOf(kind, fallback, validators);
  // Without a validator nothing can spoil it.
  const pristine = validators.length > 0 ? clone(fallback) : fallback;
  const box = boxOf({ rules, typeOf: kind.typeOf, nullEmpties, pristine }, null, fallback);
  box(initial);
  return box;
}

function boxOf<T>(definition: Definition<T>, held: T | null, fallback: T): StrongType<T, unknown> {
  const { rules, typeOf, nullEmpties, pristine } = definition;
  const isValid = (value: unknown) => rules(value) === undefined;

  function getNull(): T | null {
    return held !== null && isValid(held) ? held : null;
  }

  function validFallback(): T {
    if (isValid(fallback)) return fallback;
    fallback = clone(pristine);
    if (isValid(fallback)) return fallback;
    refuse("give out the fallback", fallback, "it to stay valid", typeOf);
  }

  function get(own?: T): T {
    return getNull() ?? (isValid(own) ? own as T : validFallback());
  }

  function box(value?: unknown): T | boolean {
    if (arguments.length === 0) return get();
    const isTaken = (value === null && nullEmpties) || isValid(value);
    if (isTaken) held = value as T | null;
    return isTaken;
  }

  return Object.assign(box, {
    get,
    getNull,
    check: (value: unknown) => explain(rules, value),
    reset() {
      held = null;
    },
    toJSON: () => get(),
    [CLONE]: (clonePart: typeof clone) => boxOf(definition, clonePart(held), clonePart(fallback)),
    [STATE]: () => [rules, held, fallback],
  }) as StrongType<T, unknown>;
}
