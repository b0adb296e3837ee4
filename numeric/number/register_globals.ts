/**
 * Adds each lenient function of `./number` to `Number`, and each strict one to `Number.Strict`.
 * Nothing that is already there is replaced. From npm the import brings the types too; from JSR,
 * merge `NumberGlobals` into the global `NumberConstructor`.
 *
 * @example
 * ```ts
 * import "@plumbline/std/register-globals";
 * import type { NumberGlobals } from "@plumbline/std/register-globals";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals((Number as NumberConstructor & NumberGlobals).Strict.ceil(10.2, 1), 11);
 * ```
 *
 * @module
 */
import * as family from "./mod.ts";

/** @internal */
type Family = typeof family;

/** @internal */
type LenientFunctions = Omit<Family, `strict${string}` | "isInteger">;

/** What this module adds to `Number`. The native `Number.isInteger` stays as it is. */
export interface NumberGlobals extends LenientFunctions {
  /** The strict functions, without their prefix. */
  readonly Strict: {
    readonly [
      Name in keyof Family as Name extends `strict${infer Rest}` ? Uncapitalize<Rest> : never
    ]: Family[Name];
  };
}

const STRICT_PREFIX = "strict";

function withoutPrefix(strictName: string): string {
  const name = strictName.slice(STRICT_PREFIX.length);
  return name[0].toLowerCase() + name.slice(1);
}

function install(target: object, name: string, value: unknown): void {
  if (name in target) return;
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

install(Number, "Strict", {});
for (const [name, member] of Object.entries(family)) {
  if (name.startsWith(STRICT_PREFIX)) {
    install(Reflect.get(Number, "Strict"), withoutPrefix(name), member);
  } else {
    install(Number, name, member);
  }
}
