import type { Schema } from "../internal/_validator.ts";

/**
 * What an option takes. `"none"` makes it a flag, `"count"` counts its uses, and `"duration"` gives
 * milliseconds. A `"boolean"` also takes the next word if that is a boolean, such as `0` or `no`:
 * use `"none"` for a plain switch.
 */
export type ValueType =
  | "none"
  | "count"
  | "integer"
  | "float"
  | "duration"
  | "bytes"
  | "boolean"
  | "json"
  | "string";

/**
 * A list of allowed words. With the record, code can look a word up in a `map` of either form.
 * @internal
 */
// deno-lint-ignore no-explicit-any
type Words = readonly (string | number)[] & Readonly<Record<string, any>>;

/** Gives the candidates that a shell offers, from the word that has been typed so far. */
export type Completer = (word: string) => Iterable<string> | PromiseLike<Iterable<string>>;

/**
 * What options and positionals share.
 * @internal
 */
interface Parameter {
  /**
   * One type, or a list that is tried in the order integer, float, duration, bytes, boolean, json,
   * string.
   */
  readonly type?: ValueType | readonly ValueType[];
  /** The allowed words: a list of them, or an object with the value that each gives. */
  readonly map?: Readonly<Record<string, unknown>> | Words;
  /**
   * Reads the text, in place of `type` and `map`. It refuses the text by throwing, or by returning
   * `null`, `undefined`, NaN or an invalid date.
   */
  readonly parse?: (text: string) => unknown;
  /** Whether it may be given many times, one value each time. The result is then an array. */
  readonly isArray?: boolean;
  /** With `isArray`, also splits each value at this text. */
  readonly separator?: string;
  /**
   * The value when it is absent. It is not read through `type`, `map`, `parse` or `validate`: use
   * `defaultText` for that. Each result gets its own copy of plain data.
   */
  readonly default?: unknown;
  /** A default that is read as if it had been typed, and is shown so in help: `"30s"`. */
  readonly defaultText?: string;
  /** Whether it must be given. */
  readonly required?: boolean;
  /**
   * Checks each given value: a synchronous Standard Schema, or a function that refuses by returning
   * `false`, a message or an `Error`. Any other answer passes, even the `null` of a failed `match`,
   * so use a pattern's `test`. The parameter is `any` until you give it a type: `(n: number) => …`.
   */
  // deno-lint-ignore no-explicit-any
  readonly validate?: ((value: any) => boolean | string | Error | null | undefined | void) | Schema;
  /** Whether to keep its value out of messages, suggestions and help. An empty variable is unset. */
  readonly secret?: boolean;
  /** Shown in help and completions. */
  readonly description?: string;
  /**
   * What a shell offers for it: paths, nothing, or a function's candidates. By default only a string
   * without `map` offers files. Only `dispatch` waits for an asynchronous function.
   */
  readonly complete?: "file" | "directory" | "none" | Completer;
}

/** The definition of one option. It needs a `type`, a `map` or a `parse`. */
export interface Option extends Parameter {
  /** The words that name it, exactly as users type them: `["-f", "--force"]`. No dash is added. */
  readonly triggers: readonly string[];
  /** Its key or path in the result. By default the longest trigger without its leading dashes. */
  readonly target?: string;
  /** An environment variable to fall back on, before the configuration and the default. */
  readonly env?: string;
  /**
   * How many of the following words are its value, up to the next option or `--`: perhaps one
   * (`"optional"`, which alone gives `true`), or an array of at least one (`"many"`) or `"any"`.
   */
  readonly takes?: "optional" | "many" | "any";
  /** The text that is read when an option that takes `"optional"` or `"any"` stands alone. */
  readonly preset?: string;
  /** Whether `--no-name` gives `false` for an option with a value, as it always does for a flag. */
  readonly negatable?: boolean;
  /** Whether a second value replaces the first. Without this it is an error. */
  readonly allowRepeats?: boolean;
  /**
   * Words to read when it is given, such as `["--no-color", "--level=1"]`. They count only for
   * options that get no value from the line, a variable or the configuration.
   */
  readonly implies?: readonly string[];
  /** The triggers of options that must not be given with it. Defaults and `false` do not count. */
  readonly conflicts?: readonly string[];
  /** The triggers of options that must be given with it. Defaults and `false` do not count. */
  readonly requires?: readonly string[];
  /** The name of its value in help. */
  readonly placeholder?: string;
  /** The heading under which help lists it. */
  readonly group?: string;
  /** Whether to leave it out of help, suggestions and completions. */
  readonly hidden?: boolean;
}

/**
 * The definition of a setting that has no trigger, and so comes from its environment variable or the
 * configuration. It stands among the options, and needs a `type`, a `map` or a `parse`.
 */
export interface Variable
  extends
    Parameter,
    Pick<Option, "conflicts" | "requires" | "implies" | "placeholder" | "group" | "hidden"> {
  /** The variable's name. */
  readonly env: string;
  /** Its key or path in the result and in the configuration. */
  readonly target: string;
  /** With triggers it would be an {@linkcode Option}. */
  readonly triggers?: undefined;
}

/** The definition of one positional argument. Its type is `"string"` by default. */
export interface Positional extends Parameter {
  /** Its name in help, and its key or path in the result. */
  readonly name: string;
}

/** What a program or a command has besides its options. */
export interface Program {
  /** The name that users type. A command gets its name from its parent's `commands`. */
  readonly name?: string;
  /** What `--version` prints. */
  readonly version?: string;
  /** The words that ask for the version, in place of `--version`: `["-v", "--version"]`. */
  readonly versionTriggers?: readonly string[];
  /** Shown in help with its line breaks. A list of commands shows only its first paragraph. */
  readonly description?: string;
  /** In order. One may be an array, and only required ones may follow it. */
  readonly positionals?: readonly Positional[];
  /** Each command's name, with its own parsed options. */
  readonly commands?: Readonly<Record<string, Parsed>>;
  /** The command to take when the line names none. Its options work without its name. */
  readonly defaultCommand?: string;
  /** Other names of this command. The result's `command` holds the main name. */
  readonly aliases?: readonly string[];
  /** Whether to leave this command out of help, suggestions and completions. */
  readonly hidden?: boolean;
  /** Whether every word after this level's first positional is a positional too. */
  readonly passThrough?: boolean;
  /** The key that gets the words after `--` as an array, which the positionals then do not get. */
  readonly restTarget?: string;
  /** The key that gets unknown options as an array, as they were typed. Without it they are errors. */
  readonly unknownTarget?: string;
  /** The default of `allowRepeats` for the options here and in all commands below. */
  readonly allowRepeats?: boolean;
  /** Whether this command runs without its parents' required options and the configuration. */
  readonly standalone?: boolean;
  /**
   * Whether `--dry-run` gives `dryRun`, here and in all commands below. A `target` wins. The compiler
   * cannot see it in a variable of the type `Program`: write the program inline or `as const`.
   */
  readonly camelCase?: boolean;
  /** Command lines to show at the end of help. */
  readonly examples?: readonly { readonly line: string; readonly description?: string }[];
  /** The last text of help. */
  readonly epilogue?: string;
}

/**
 * Checked definitions, ready to read any number of lines into `Values`. The compiler infers the
 * other two parameters: what it needs to know of them as a command, and the keys of what is required.
 */
export interface Parsed<
  Values = Record<string, unknown>,
  Details = unknown,
  Needed extends string = string,
> {
  /** Private: its shape may change in any release. */
  readonly "~scope": unknown;
  /** Only there for the compiler. */
  readonly "~values"?: Values;
  /** Only there for the compiler. */
  readonly "~details"?: Details;
  /** Only there for the compiler. */
  readonly "~needed"?: Needed;
}

/** The values before the configuration is read, when those at the keys `Needed` may be missing. */
export type ValuesSoFar<Values, Needed extends string = string> = Values extends unknown ?
    & { [Key in keyof Values as Exclude<Key, Needed>]: Values[Key] }
    & { [Key in keyof Values as Extract<Key, Needed>]?: Unfinished<Values[Key]> }
  : never;

/** @internal */
type Unfinished<Value> = Value extends Record<string, unknown>
  ? { [Key in keyof Value]?: Unfinished<Value[Key]> }
  : Value;

/** Where the values that a line leaves out come from, and how faults are reported. */
export interface ParseSettings<Values = Record<string, unknown>, Needed extends string = string> {
  /** The variables that options may fall back on. Only `run` and `dispatch` have any by default. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /**
   * What options fall back on after their variables: an object shaped like the result, or a
   * function that is given the values so far and returns such an object or `undefined`. Only
   * `dispatch` waits for a promise.
   */
  readonly config?: ((values: ValuesSoFar<Values, Needed>) => unknown) | object;
  /** Whether an error has a line for every bad or missing value. Its code is the first one's. */
  readonly allErrors?: boolean;
}

/** What `run` reads. */
export interface RunSettings<Values = Record<string, unknown>, Needed extends string = string>
  extends ParseSettings<Values, Needed> {
  /** The arguments, without the runtime's and the script's names. By default the real ones. */
  readonly args?: readonly string[];
}

/** What `dispatch` reads, and where it prints. */
export interface DispatchSettings<Values = Record<string, unknown>, Needed extends string = string>
  extends RunSettings<Values, Needed> {
  /** Takes what would be printed. With it, `dispatch` leaves the process's streams and exit code alone. */
  readonly write?: (stream: "stdout" | "stderr", text: string) => void;
}

/** The cause of an error in a line. */
export type ErrorCode =
  | "unknown-option"
  | "unknown-command"
  | "missing-command"
  | "missing-value"
  | "missing-required"
  | "invalid-value"
  | "invalid-config"
  | "conflicting-options"
  | "repeated-option"
  | "unexpected-argument"
  | "unclosed-quote";

/** What reading a line gives: the values, a text that was asked for, or an error. */
export type Result<Values> =
  | { readonly kind: "ok"; readonly value: Values }
  | { readonly kind: "help" | "version"; readonly text: string }
  | { readonly kind: "error"; readonly code: ErrorCode; readonly message: string };
