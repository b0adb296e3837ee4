import { assertEquals } from "@std/assert";
import { replaceNegativeZeros } from "./negative_zero.ts";

const NEGATIVE_ZERO = Symbol("-0");

/** `assertEquals` that also tells -0 from 0, in numbers, arrays, float arrays and plain objects. */
export function assertSame(actual, expected, message?) {
  const marked = (value) => replaceNegativeZeros(value, NEGATIVE_ZERO);
  assertEquals(marked(actual), marked(expected), message);
}
