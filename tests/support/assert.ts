// Stands in for `@std/assert` where JSR is out of reach. The signatures are the real ones.
import nodeAssert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { replaceNegativeZeros } from "./negative_zero.ts";

export function assert(expr: unknown, msg = ""): asserts expr {
  nodeAssert.ok(expr, msg || "Expected a truthy value");
}

/** Like the real one, it takes -0 for 0. A test that means the sign uses `assertSame`. */
export function assertEquals<T>(actual: T, expected: T, msg?: string): void {
  if (isDeepStrictEqual(actual, expected)) return;
  const unsigned = (value: T) => replaceNegativeZeros(value, 0);
  withMessage(msg, () => nodeAssert.deepEqual(unsigned(actual), unsigned(expected)));
}

export function assertStrictEquals<T>(actual: unknown, expected: T, msg?: string): void {
  withMessage(msg, () => nodeAssert.equal(actual, expected));
}

export function assertMatch(actual: string, expected: RegExp, msg?: string): void {
  withMessage(msg, () => nodeAssert.match(actual, expected));
}

export function assertStringIncludes(actual: string, expected: string, msg?: string): void {
  withMessage(msg, () => assert(actual.includes(expected), `"${actual}" lacks "${expected}"`));
}

export function assertThrows<E extends Error = Error>(
  fn: () => unknown,
  ErrorClass: abstract new (...args: never[]) => E,
  msgIncludes = "",
  msg?: string,
): E {
  try {
    fn();
  } catch (error) {
    withMessage(
      msg,
      () => assert(error instanceof ErrorClass, `Not a ${ErrorClass.name}: ${error}`),
    );
    assertStringIncludes((error as E).message, msgIncludes, msg);
    return error as E;
  }
  nodeAssert.fail(`Expected ${fn} to throw${msg ? `: ${msg}` : ""}`);
}

// A message passed to `node:assert` would replace its diff; `@std/assert` shows both.
function withMessage(msg: string | undefined, check: () => void): void {
  try {
    check();
  } catch (error) {
    throw msg ? new nodeAssert.AssertionError({ message: `${msg}: ${error}` }) : error;
  }
}
