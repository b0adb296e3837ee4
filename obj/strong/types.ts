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
  /** The value; when the box is empty, `fallback` if that is valid, else the box's own. */
  get(fallback?: T): T;
  /** The value, or `null` when the box is empty. */
  getNull(): T | null;
  /** Why `value` would be refused, or `null` if it would not. */
  check(value: unknown): string | null;
  /** Empties the box. */
  reset(): void;
  /** The current value, for `JSON.stringify`. */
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
