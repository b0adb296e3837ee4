import type { Schema } from "../internal/_validator.ts";

/** What an option takes. `"none"` makes it a flag, and `"count"` counts its uses. */
export type ValueType = "none" | "boolean" | "integer" | "float" | "json" | "string" | "count";

/**
 * What options and positionals share.
 * @internal
 */
interface Parameter {
  /** One type, or a list that is tried in the order integer, float, boolean, json, string. */
  readonly type?: ValueType | readonly ValueType[];
  /** Whether it may be given many times, one value each time. The result is then an array. */
  readonly isArray?: boolean;
  /** With `isArray`, also splits each value at this text. */
  readonly separator?: string;
  /** The allowed words, and the value that each gives. */
  readonly map?: Readonly<Record<string, unknown>>;
  /** The value when it is absent. Each result gets its own copy. */
  readonly default?: unknown;
  /** Whether it must be given. */
  readonly required?: boolean;
  /** Checks each given value: a function that returns a message to refuse, or a Standard Schema. */
  // deno-lint-ignore no-explicit-any
  readonly validate?: ((value: any) => string | null | undefined | void) | Schema;
  /** Shown in help and completions. */
  readonly description?: string;
}

/** The definition of one option. It needs a `type` or a `map`. */
export interface Option extends Parameter {
  /** The words that name it, such as `["-f", "--force"]`. */
  readonly triggers: readonly string[];
  /** Its key or path in the result. By default the longest trigger without its leading dashes. */
  readonly target?: string;
  /** An environment variable to fall back on, before `default`. */
  readonly env?: string;
  /** Whether a second value replaces the first. Without this it is an error. */
  readonly allowRepeats?: boolean;
  /** The name of its value in help. */
  readonly placeholder?: string;
  /** Whether to leave it out of help, suggestions and completions. */
  readonly hidden?: boolean;
}

/** The definition of one positional argument. Its type is `"string"` by default. */
export interface Positional extends Parameter {
  /** Its name in help, and its key or path in the result. */
  readonly name: string;
}

/** What a program or a command has besides its options. */
export interface Program {
  /** The name that users type. */
  readonly name?: string;
  /** What `--version` prints. */
  readonly version?: string;
  /** Shown in help. */
  readonly description?: string;
  /** In order. Only the last may be an array. */
  readonly positionals?: readonly Positional[];
  /** Each command's name, with its own parsed options. */
  readonly commands?: Readonly<Record<string, Parsed>>;
}

/** Checked definitions, ready to read any number of lines into `Values`. */
export interface Parsed<Values = Record<string, unknown>> {
  /** Private: its shape may change in any release. */
  readonly "~scope": unknown;
  /** Only there for the compiler. */
  readonly "~values"?: Values;
}

/** Where a line's environment variables come from. */
export interface ParseSettings {
  /** The variables that options may fall back on. By default there are none. */
  readonly env?: Readonly<Record<string, string | undefined>>;
}

/** The cause of an error in a line. */
export type ErrorCode =
  | "unknown-option"
  | "unknown-command"
  | "missing-command"
  | "missing-value"
  | "missing-required"
  | "invalid-value"
  | "repeated-option"
  | "unexpected-argument"
  | "unclosed-quote";

/** What reading a line gives: the values, a text that was asked for, or an error. */
export type Result<Values> =
  | { readonly kind: "ok"; readonly value: Values }
  | { readonly kind: "help" | "version"; readonly text: string }
  | { readonly kind: "error"; readonly code: ErrorCode; readonly message: string };
