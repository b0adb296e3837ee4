// A shell is an object of the same class as its source, with the same hidden state and no parts.
import { typedArrayName } from "../numeric/_typed_array.ts";

// deno-lint-ignore no-explicit-any
type Untyped = any;

// Built-in classes whose state is not in their properties, by name: not every host has them all.
const CLASSES =
  /* @__PURE__ */ ("Date RegExp Map Set DOMException Error URL URLSearchParams ArrayBuffer " +
    "SharedArrayBuffer Number String Boolean BigInt Symbol " +
    "Promise WeakMap WeakSet WeakRef FinalizationRegistry").split(" ");

/** The name of the built-in class that holds an object's state, in any realm, if there is one. */
export function classOf(source: object): string | undefined {
  if (ArrayBuffer.isView(source)) return typedArrayName(source) ?? "DataView";
  const tag = Object.prototype.toString.call(source).slice(8, -1);
  if (tag === "Object") return undefined;
  return CLASSES.find((name) => name === tag || (builtIn(name) && source instanceof builtIn(name)));
}

/** The shell of `source`, or `source` itself if it is shared. */
export function shellOf(
  source: Untyped,
  prototype: object | null,
  copyOf: (part: unknown) => unknown,
): object {
  if (Array.isArray(source)) {
    return prototype === Array.prototype ? [] : Object.setPrototypeOf([], prototype);
  }
  const name = classOf(source);
  if (!name) return Object.create(prototype);
  if (/Promise|Weak|Final/.test(name)) return source;

  const Class = builtIn(name);
  let shell;
  if (ArrayBuffer.isView(source)) {
    shell = new Class(
      copyOf(source.buffer),
      source.byteOffset,
      (source as Untyped).length ?? source.byteLength,
    );
  } else if (name.endsWith("Buffer")) {
    const { byteLength, resizable, growable, maxByteLength } = source;
    shell = new Class(byteLength, resizable || growable ? { maxByteLength } : {});
    new Uint8Array(shell).set(new Uint8Array(source));
  } else if (/Number|String|Boolean|BigInt|Symbol/.test(name)) {
    shell = Object(Class.prototype.valueOf.call(source));
  } else if (name === "DOMException") shell = new Class(source.message, source.name);
  else shell = /Map|Set|Error/.test(name) ? new Class() : new Class(source);
  if (name === "RegExp") shell.lastIndex = source.lastIndex;
  delete shell.stack;
  return Object.setPrototypeOf(shell, prototype);
}

function builtIn(name: string): Untyped {
  return (globalThis as Untyped)[name];
}
