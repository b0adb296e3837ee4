// Says where an object keeps its state: in its properties, in the host, or out of everyone's reach.
import {
  type Class,
  hostGlobal,
  isHandleSymbol,
  isHostClass,
  isNodeClass,
  looksBuiltIn,
  sourceOf,
} from "./_host_classes.ts";

/** What a prototype chain says about the state of its instances. */
export interface Origin {
  /** The name of the nearest class that the host provides and that has state, if there is one. */
  readonly hostClass?: string;
  /** Whether there are classes before that one, and none of them looks like one of the host's. */
  readonly isProgramsOwn?: boolean;
  /** Whether a class before that one is a stream, a timer or the like from the `node:` modules. */
  readonly isResource?: boolean;
  /** Whether a class before that one uses `#private` members, or looks like one of the host's. */
  readonly mayHideState?: boolean;
  /** Whether a class before that one has `#private` fields, and not only such methods. */
  readonly hasPrivateFields?: boolean;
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

const PRIVATE_MEMBER = /\bthis\.#/;
const PRIVATE_FIELD = /\bthis\.#[\w$]+(?![\w$(])/;

const origins = /* @__PURE__ */ new WeakMap<object, Origin>();

/** The origin of the objects that have this prototype. */
export function originOf(prototype: object | null): Origin {
  if (prototype === null) return {};
  let origin = origins.get(prototype);
  if (!origin) origins.set(prototype, origin = findOrigin(prototype));
  return origin;
}

/** The nearest host class ends the chain. The links before it say whether they hide more state. */
function findOrigin(prototype: object): Origin {
  if ("isMobXObservableMap" in prototype) return { standsFor: "Map" };
  if ("isMobXObservableSet" in prototype) return { standsFor: "Set" };
  const links: object[] = [];
  let hostClass: string | undefined;
  for (let link = prototype; link && !hostClass; link = Object.getPrototypeOf(link)) {
    const Class = classOf(link);
    if (!Class || !isHostClass(Class)) links.push(link);
    else if (!TRANSPARENT_CLASSES.includes(Class.name)) hostClass = Class.name;
  }
  const classes = links.flatMap((link) => classOf(link) ?? []);
  const source = classes.map(sourceOf).join();
  const seemsBuiltIn = links.some(looksBuiltIn);
  return {
    hostClass,
    isProgramsOwn: links.length > 0 && !seemsBuiltIn,
    isResource: classes.some(isNodeClass),
    mayHideState: PRIVATE_MEMBER.test(source) || seemsBuiltIn,
    hasPrivateFields: PRIVATE_FIELD.test(source),
  };
}

function classOf(prototype: object): Class | undefined {
  const Class = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
  return typeof Class === "function" && Class.prototype === prototype ? Class : undefined;
}

/** Whether a copy of `source` would be of no use, even with the state of its host class. */
export function isOpaque(source: object, origin: Origin, symbols: symbol[]): boolean {
  const isTarget = origin.hostClass === "EventTarget";
  if (origin.hostClass && !isTarget) return false;
  if (isTarget && !origin.isProgramsOwn) return true;
  if (origin.isResource || source === globalThis || source === hostGlobal("process")) return true;
  // An event target without data is nothing but its listeners.
  if ((origin.mayHideState || isTarget) && Object.keys(source).length === 0) return true;
  return symbols.some(isHandleSymbol) || isSchema(source) || isReactNode(source) ||
    isRawJson(source);
}

/** Whether `value` is an object literal of any realm, or has no prototype, and is mere data. */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null) return !isRawJson(value);
  const isLiteral = prototype === Object.prototype ||
    (Object.getPrototypeOf(prototype) === null && classOf(prototype)?.name === "Object");
  return isLiteral && !isReactNode(value) && !isSchema(value);
}

/** React knows its elements, components and contexts by identity. */
export function isReactNode(source: object): boolean {
  return "$$typeof" in source && typeof source.$$typeof === "symbol";
}

/** A Standard Schema never changes, and Zod's keep their workings in non-enumerable properties. */
function isSchema(source: object): boolean {
  return "~standard" in source;
}

/** Whether `JSON.rawJSON` made this object. Its copy would be written as an object, not as its text. */
function isRawJson(source: object): boolean {
  return "rawJSON" in source &&
    (JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(source) === true;
}
