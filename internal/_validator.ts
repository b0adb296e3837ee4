// The one way to run a user's validator: a function, or a Standard Schema.
import { excerpt, messageOf, show } from "./_message.ts";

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
interface Verdict {
  readonly value?: unknown;
  readonly issues?: readonly Issue[];
}

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[];
}

/**
 * What became of a value. If it passed, `value` is a schema's output, or else the value itself.
 * If not, `reason` is the validator's message, which is not escaped and is empty if there was none.
 */
export type Outcome =
  | { readonly passed: true; readonly value: unknown }
  | { readonly passed: false; readonly reason: string };

/** The reason for a promise. Zod also answers with one when a transform throws. */
export const NOT_SYNCHRONOUS = "the validator threw or is asynchronous";

/** Whether {@linkcode runValidator} can run this. */
export function isValidator(validator: unknown): boolean {
  return typeof validator === "function" ||
    typeof (validator as Schema | undefined)?.["~standard"]?.validate === "function";
}

/**
 * Asks a validator about a value, and never throws. A function refuses by returning `false`, a
 * message or an `Error`. A throw or a promise is a refusal too, since the value may have caused it.
 *
 * `undefined`, `null`, `0` and `""` are no complaint, and so pass, unless the function is a predicate.
 */
export function runValidator(
  validator: ((value: never) => unknown) | Schema,
  value: unknown,
  isPredicate = false,
): Outcome {
  try {
    // An ArkType schema is also a function, so the schema's face is tried first.
    const schema = (validator as Partial<Schema>)["~standard"];
    const answer = schema ? schema.validate(value) : (validator as (v: unknown) => unknown)(value);
    if (answer === true && !schema) return { passed: true, value };
    if (isThenable(answer)) {
      // Nobody waits for it, and an unhandled rejection would end the program.
      Promise.resolve(answer).catch(() => {});
      return refusal(NOT_SYNCHRONOUS);
    }
    return schema ? readVerdict(answer as Verdict) : readAnswer(answer, value, isPredicate);
  } catch (thrown) {
    return refusal(messageOf(thrown));
  }
}

function readVerdict({ value, issues }: Verdict): Outcome {
  if (!issues) return { passed: true, value };
  return refusal(issues.length > 0 ? describeIssue(issues[0]) : "");
}

function readAnswer(answer: unknown, value: unknown, isPredicate: boolean): Outcome {
  if (answer === false || (isPredicate && !answer)) return refusal("");
  const isComplaint = (typeof answer === "string" && answer !== "") || isError(answer);
  return isComplaint ? refusal(messageOf(answer)) : { passed: true, value };
}

function refusal(reason: string): Outcome {
  return { passed: false, reason };
}

/** An issue's message, after the field that it is about: `hosts[0].port: Missing key`. */
function describeIssue({ message, path }: Issue): string {
  let field = "";
  for (const segment of path ?? []) {
    const key = typeof segment === "object" ? segment.key : segment;
    if (typeof key === "string") field += field ? `.${key}` : key;
    else field += `[${show(key)}]`;
  }
  const text = messageOf(message ?? "");
  // ArkType's messages begin with the field.
  if (!field || text.startsWith(`${field} `)) return text;
  return `${excerpt(field)}: ${text || "refused"}`;
}

function isThenable(answer: unknown): boolean {
  return typeof answer === "object" && typeof (answer as Promise<unknown>)?.then === "function";
}

function isError(answer: unknown): boolean {
  // The tag finds the errors of other realms.
  return answer instanceof Error || Object.prototype.toString.call(answer) === "[object Error]";
}
