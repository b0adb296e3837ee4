import { cannot } from "../../internal/_message.ts";
import { type Schema, synchronous, type Verdict } from "../../internal/_validator.ts";
import type { StrongType, Validator } from "./types.ts";

/** What a box takes before its validators are asked. */
export type Kind = readonly [
  typeOf: string,
  expected: string,
  accepts: (value: unknown) => boolean,
];

/** A box for values that cannot change once they have passed. */
export function makeBox<T>(
  [typeOf, expected, accepts]: Kind,
  initial: unknown,
  fallback: T,
  validators: readonly Validator<T>[],
): StrongType<T, unknown> {
  let held: T | null = null;

  function check(value: unknown): string | null {
    let reason = accepts(value) ? undefined : expected;
    validators.forEach((validator, i) => reason ??= refusal(validator, value as T, i + 1));
    return reason ? cannot("store", value, reason) : null;
  }

  function box(...given: unknown[]): unknown {
    if (!given.length) return held ?? fallback;
    const valid = !check(given[0]);
    if (valid) held = given[0] as T;
    return valid;
  }

  const fault = check(fallback);
  if (fault) {
    // deno-lint-ignore valid-typeof
    throw new (typeof fallback === typeOf ? RangeError : TypeError)(fault + " as the fallback");
  }
  box(initial);
  return Object.assign(box, {
    get: (own: T) => held ?? (check(own) ? fallback : own),
    getNull: () => held,
    check,
    reset() {
      held = null;
    },
    toJSON: () => box(),
  }) as StrongType<T, unknown>;
}

function refusal<T>(validator: Validator<T>, value: T, position: number): string | undefined {
  // An ArkType schema is also a function, so the schema's face is tried first.
  const schema = (validator as Schema)["~standard"];
  const answer = synchronous(
    schema ? schema.validate(value) : (validator as (value: T) => boolean)(value),
  );
  const issues = schema && (answer as Verdict).issues;
  if (answer && !issues) return undefined;
  return `a value that passes validator ${position}` +
    (issues?.[0] ? ` (${issues[0].message})` : "");
}
