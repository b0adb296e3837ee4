// Tells the host's classes, whose state is not in their properties, from a program's own.
// Classes are known by name, since each realm has its own and no host has them all.

/** What a prototype chain says about the state of its instances. */
export interface Origin {
  /** The name of the nearest class that the host provides, if there is one. */
  readonly hostClass?: string;
  /** Whether they are streams, timers or the like, from the `node:` modules. */
  readonly isResource?: boolean;
  /** Whether some other class on the chain shows signs of state that is not in properties. */
  readonly mayHideState?: boolean;
  /**
   * What MobX's map or set stands for. Its fields lead to its observers, which a copy must not
   * wake, so it becomes the plain collection, as MobX's objects and arrays become plain ones.
   */
  readonly standsFor?: "Map" | "Set";
}

/** The host's classes that add no hidden state to that of their parent. */
const TRANSPARENT_CLASSES = [
  "Object",
  "Array",
  "Iterator",
  "EventEmitter",
  "AggregateError",
  "CompileError",
  "EvalError",
  "LinkError",
  "RangeError",
  "ReferenceError",
  "RuntimeError",
  "SuppressedError",
  "SyntaxError",
  "TypeError",
  "URIError",
];

// The classes of the `node:` modules look like a program's own. These pairs of methods give away
// their streams, timers, contexts and key exchanges, and these symbols the objects that wrap a
// native handle.
const RESOURCE_METHODS = [
  ["pipe", "unpipe"],
  ["cork", "uncork"],
  ["hasRef", "unref"],
  ["enterWith", "getStore"],
  ["runInAsyncScope", "emitDestroy"],
  ["generateKeys", "computeSecret"],
  ["runInContext", "runInThisContext"],
];
const HANDLE_SYMBOLS = ["kHandle", "[[handle]]", "kNativeDecoder", "blocklist"];

// A bound function and a proxy print as native code too, but without a name.
const NATIVE_SOURCE = /^function \w+\(\) \{\s+\[native code\]/;
const PRIVATE_MEMBER = /\bthis\.#/;

const origins = /* @__PURE__ */ new WeakMap<object, Origin>();

/** The origin of the objects that have this prototype. */
export function originOf(prototype: object | null): Origin {
  if (prototype === null) return {};
  let origin = origins.get(prototype);
  if (!origin) origins.set(prototype, origin = examine(prototype));
  return origin;
}

/** Whether copying the properties of `source`, which has no host class, would give a mere shell. */
export function isOpaque(source: object, origin: Origin, symbols: symbol[]): boolean {
  if (origin.isResource || source === globalThis || source === hostGlobal("process")) return true;
  if (origin.mayHideState && Object.keys(source).length === 0) return true;
  return symbols.some(isHandleSymbol) || isSchema(source);
}

/** A Standard Schema never changes, and Zod's keep their workings in non-enumerable properties. */
function isSchema(source: object): boolean {
  return "~standard" in source;
}

/** Whether `JSON.rawJSON` made this object. Its copy would be written as an object, not as its text. */
export function isRawJson(source: object): boolean {
  return (JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(source) === true;
}

function isHandleSymbol({ description = "" }: symbol): boolean {
  return HANDLE_SYMBOLS.includes(description);
}

/** A global that the language does not define, or `undefined` if this host lacks it. */
export function hostGlobal<T>(name: string): T {
  return (globalThis as Record<string, unknown>)[name] as T;
}

function examine(prototype: object): Origin {
  if ("isMobXObservableMap" in prototype) return { standsFor: "Map" };
  if ("isMobXObservableSet" in prototype) return { standsFor: "Set" };
  let mayHideState = false;
  for (let link: object | null = prototype; link; link = Object.getPrototypeOf(link)) {
    const Class = Object.getOwnPropertyDescriptor(link, "constructor")?.value;
    if (typeof Class !== "function" || Class.prototype !== link) {
      mayHideState ||= hasStandardTag(link) || hasOnlyNativeMethods(link);
    } else if (!isNative(Class) && !isGlobalOfHost(Class.name, link)) {
      mayHideState ||= hasStandardTag(link) || PRIVATE_MEMBER.test(sourceOf(Class));
    } else if (!TRANSPARENT_CLASSES.includes(Class.name)) {
      return { hostClass: Class.name };
    }
  }
  const isResource = RESOURCE_METHODS.some((pair) => pair.every((name) => name in prototype));
  return { isResource, mayHideState };
}

/** Node and Deno write many classes in JavaScript. A script's own globals are enumerable. */
function isGlobalOfHost(name: string, prototype: object): boolean {
  return hostGlobal<{ prototype?: object } | undefined>(name)?.prototype === prototype &&
    (hasStandardTag(prototype) || !Object.prototype.propertyIsEnumerable.call(globalThis, name));
}

/** Whether the tag is defined as the standards define theirs, and as class syntax cannot. */
function hasStandardTag(prototype: object): boolean {
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  return tag?.writable === false && tag.configurable === true;
}

/** A few of the host's prototypes, such as that of `Intl.Segmenter`'s results, have no name. */
function hasOnlyNativeMethods(prototype: object): boolean {
  const members = Object.values(Object.getOwnPropertyDescriptors(prototype));
  return members.length > 0 && members.every(({ value }) => isNative(value));
}

/** Whether `value` is one of the engine's own functions. */
export function isNative(value: unknown): boolean {
  return typeof value === "function" && NATIVE_SOURCE.test(sourceOf(value));
}

function sourceOf(func: object): string {
  return Function.prototype.toString.call(func);
}
