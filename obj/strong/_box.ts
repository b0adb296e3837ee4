import { CLONE, STATE } from "../../internal/_clone_key.ts";
import { explain, type Kind, type Rules, rulesOf } from "./_rules.ts";
import type { StrongType, Validator } from "./types.ts";

/** A box for primitives, which cannot change once they have passed. */
export function makeBox<T>(
  kind: Kind,
  initial: unknown,
  fallback: T,
  validators: readonly Validator<T>[],
): StrongType<T, unknown> {
  const box = boxOf(rulesOf(kind, fallback, validators), null, fallback);
  box(initial);
  return box;
}

function boxOf<T>(rules: Rules, held: T | null, fallback: T): StrongType<T, unknown> {
  function box(value?: unknown): T | boolean {
    if (arguments.length === 0) return held ?? fallback;
    if (rules(value) !== undefined) return false;
    held = value as T;
    return true;
  }

  return Object.assign(box, {
    get: (own?: T) => held ?? (rules(own) === undefined ? own : fallback),
    getNull: () => held,
    check: (value: unknown) => explain(rules, value),
    reset() {
      held = null;
    },
    toJSON: () => held ?? fallback,
    [CLONE]: () => boxOf(rules, held, fallback),
    [STATE]: () => [rules, held],
  }) as StrongType<T, unknown>;
}
