// Tells the host's classes from a program's own. They are known by name, since each realm has its
// own and no host has them all.

// A bound function and a proxy print as native code too, but without a name.
const NATIVE_SOURCE = /^function \w+\(\) \{\s+\[native code\]/;

// The classes of the `node:` modules look like a program's own. A name or a method alone could be
// a coincidence, so each is known by both.
const NODE_CLASSES: Readonly<Record<string, string>> = {
  AsyncLocalStorage: "enterWith",
  AsyncResource: "runInAsyncScope",
  BlockList: "addSubnet",
  DiffieHellman: "computeSecret",
  DiffieHellmanGroup: "computeSecret",
  ECDH: "computeSecret",
  Immediate: "hasRef",
  Script: "runInThisContext",
  Timeout: "hasRef",
  Timer: "hasRef",
};

/** The symbols under which Node, Deno and Bun keep an object's native part. */
const HANDLE_SYMBOLS = ["kHandle", "[[handle]]", "kNativeDecoder"];

/** A class, as far as its prototype and name go. */
export interface Class {
  readonly name: string;
  readonly prototype: object;
}

/** A global that the language does not define, or `undefined` if this host lacks it. */
export function hostGlobal<T>(name: string): T {
  return (globalThis as Record<string, unknown>)[name] as T;
}

/** Whether the engine provides this class, or the host does as a global. */
export function isHostClass(Class: Class): boolean {
  if (isNative(Class)) return true;
  // Node and Deno write many classes in JavaScript. A script's own globals are enumerable.
  const { name, prototype } = Class;
  return hostGlobal<Class | undefined>(name)?.prototype === prototype &&
    (hasStandardTag(prototype) || !Object.prototype.propertyIsEnumerable.call(globalThis, name));
}

/** Whether this is a stream, a timer or the like from the `node:` modules. */
export function isNodeClass({ name, prototype }: Class): boolean {
  // Streams are also bundled for browsers, where they lose their names.
  return "readableHighWaterMark" in prototype || "writableHighWaterMark" in prototype ||
    (Object.hasOwn(NODE_CLASSES, name) && NODE_CLASSES[name] in prototype);
}

/** Whether an object's own symbol leads to its native part. */
export function isHandleSymbol({ description = "" }: symbol): boolean {
  return HANDLE_SYMBOLS.includes(description);
}

/** Whether a prototype looks like one of the host's that no global names, such as an iterator's. */
export function looksBuiltIn(prototype: object): boolean {
  if (hasStandardTag(prototype)) return true;
  const members = Object.values(Object.getOwnPropertyDescriptors(prototype));
  return members.length > 0 && members.every(({ value }) => isNative(value));
}

/** Whether the tag is defined as the standards define theirs, and as class syntax cannot. */
function hasStandardTag(prototype: object): boolean {
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  return tag?.writable === false && tag.configurable === true;
}

/** Whether `value` is one of the engine's own functions. */
export function isNative(value: unknown): boolean {
  return typeof value === "function" && NATIVE_SOURCE.test(sourceOf(value));
}

/** The source text of a function or a class. */
export function sourceOf(func: object): string {
  return Function.prototype.toString.call(func);
}
