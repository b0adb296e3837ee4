import { refuseKind } from "./_message.ts";

/**
 * The part of a Standard Schema (version 1) that is used here. Zod, Valibot and ArkType fit it.
 * @internal
 */
export interface Schema<Output = unknown> {
  /** The schema's standard face. */
  readonly "~standard": {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** What a schema says of a value. */
export interface Verdict {
  readonly value?: unknown;
  readonly issues?: readonly { readonly message: string }[];
}

/** Passes a validator's answer through, unless it is a promise, which would count as a pass. */
export function synchronous<T>(answer: T): T {
  if ((answer as PromiseLike<unknown> | undefined)?.then) {
    refuseKind("await", answer, "a synchronous validator");
  }
  return answer;
}
