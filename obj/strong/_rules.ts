// What a box takes, and how it says what it does not.
import { cannot, escapeControls, refuseKind } from "../../internal/_message.ts";
import { isValidator, NOT_SYNCHRONOUS, runValidator } from "../../internal/_validator.ts";
import type { Validator } from "./types.ts";

/** What a box takes before its validators are asked. */
export interface Kind {
  /** The `typeof` of its values. A refused fallback of another type is a `TypeError`. */
  readonly typeOf: string;
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
}

/** What was expected in place of `value`, or `undefined` if it passes. */
export type Rules = (value: unknown) => string | undefined;

/** The rules of a box. Throws if its fallback breaks them. */
export function rulesOf<T>(kind: Kind, fallback: T, validators: readonly Validator<T>[]): Rules {
  for (const validator of validators) {
    if (!isValidator(validator)) refuseKind("validate with", validator, "a function or a schema");
  }

  function rules(value: unknown): string | undefined {
    if (!kind.accepts(value)) return kind.expected;
    for (let i = 0; i < validators.length; i++) {
      const outcome = runValidator(validators[i], value, /* isPredicate */ true);
      if (outcome.passed) continue;
      const reason = outcome.reason && ` (${escapeControls(outcome.reason)})`;
      return `a value that passes validator ${i + 1}${reason}`;
    }
  }

  const expected = rules(fallback);
  if (expected === undefined) return rules;
  const isOutOfRange = typeof fallback === kind.typeOf && !expected.includes(NOT_SYNCHRONOUS);
  const message = cannot("store", fallback, `${expected} as the fallback`);
  throw isOutOfRange ? new RangeError(message) : new TypeError(message);
}

/** Why `value` breaks the rules, or `null` if it does not. */
export function explain(rules: Rules, value: unknown): string | null {
  const expected = rules(value);
  return expected === undefined ? null : cannot("store", value, expected);
}
