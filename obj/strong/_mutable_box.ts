import { refuse } from "../../internal/_message.ts";
import { clone } from "../clone.ts";
import { type Kind, makeBox } from "./_box.ts";
import type { StrongType, Validator } from "./types.ts";

/**
 * A box for values that their owner can change after they have passed, so it checks them again on
 * the way out. A spoilt value counts as none, and a spoilt fallback is restored from a copy.
 */
export function makeMutableBox<T>(
  kind: Kind,
  initial: unknown,
  fallback: T,
  validators: readonly Validator<T>[],
  nullEmpties = false,
): StrongType<T, unknown> {
  const inner = makeBox(kind, initial, fallback, validators);
  const pristine = validators.length ? clone(fallback) : fallback;
  const isValid = (value: unknown) => !inner.check(value);

  function getNull(): T | null {
    const held = inner.getNull();
    return held !== null && isValid(held) ? held : null;
  }

  function get(own?: T): T {
    const held = getNull();
    if (held !== null) return held;
    if (isValid(own)) return own as T;
    if (!isValid(fallback)) fallback = clone(pristine);
    return isValid(fallback)
      ? fallback
      : refuse("give out the fallback", fallback, "it to stay valid", kind[0]);
  }

  function box(...given: unknown[]): unknown {
    if (!given.length) return get();
    if (given[0] !== null || !nullEmpties) return inner(given[0]);
    inner.reset();
    return true;
  }

  return Object.assign(box, inner, { get, getNull, toJSON: () => get() }) as StrongType<T, unknown>;
}
