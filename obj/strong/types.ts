import type { Schema } from "../../internal/_validator.ts";

/**
 * A function, or a synchronous Standard Schema, whose output is unused. A function passes a value
 * by returning `true`, and refuses it with `false`, a message, an `Error` or a throw.
 */
export type Validator<T> = ((value: T) => boolean | string | Error) | Schema;

/** A callable box that only ever gives out a valid `T`. `Input` is what it may be offered. */
export interface StrongType<T, Input = T | null> {
  /** The value, or the fallback when the box is empty. */
  (): T;
  /** Stores a valid value and gives `true`. Else it gives `false` and changes nothing. */
  (value: Input): boolean;
  /**
   * The value; when the box is empty, `fallback` if that is valid, else the box's own.
   *
   * @example
   * ```ts
   * import { makeInt } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(makeInt(null, 80).get(8080), 8080);
   * ```
   */
  get(fallback?: T): T;
  /**
   * The value, or `null` when the box is empty.
   *
   * @example
   * ```ts
   * import { makeInt } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(makeInt(null, 80).getNull(), null);
   * ```
   */
  getNull(): T | null;
  /**
   * Why `value` would be refused, or `null` if it would not.
   *
   * @example
   * ```ts
   * import { makeInt } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(makeInt(null, 80).check(1.5), "Cannot store 1.5: expected a safe integer");
   * ```
   */
  check(value: unknown): string | null;
  /**
   * Empties the box.
   *
   * @example
   * ```ts
   * import { makeInt } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * const port = makeInt(3000, 80);
   * port.reset();
   * assertEquals(port(), 80);
   * ```
   */
  reset(): void;
  /**
   * The current value, for `JSON.stringify`.
   *
   * @example
   * ```ts
   * import { makeInt } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(JSON.stringify([makeInt(3000, 80)]), "[3000]");
   * ```
   */
  toJSON(): T;
}

/** A box for a safe integer. */
export type StrongInt = StrongType<number, unknown>;

/** A box for a safe integer from 0 up. */
export type StrongUInt = StrongType<number, unknown>;

/** A box for a finite number. */
export type StrongDouble = StrongType<number, unknown>;

/** A box for a boolean. */
export type StrongBoolean = StrongType<boolean, unknown>;

/** A box for a string. */
export type StrongString = StrongType<string, unknown>;

/** A box for an array. */
export type StrongArray<T> = StrongType<T[], unknown>;
