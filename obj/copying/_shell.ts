// A shell is an object of the same class as its source, with the same hidden state, that is still
// to be filled with copies of the source's parts.
import { copyBuffer, copyView } from "./_buffers.ts";
import { hostGlobal } from "./_host_classes.ts";
import { isOpaque, originOf } from "./_origin.ts";

/** Gives the copy of a part of `holder`. */
export type CopyPart = (part: unknown, holder: object) => unknown;

type HostClass = new (...args: unknown[]) => object;
type Factories = Record<string, (source: object) => object>;
type Image = { data: Uint8ClampedArray; width: number; height: number };

/** The shell of `source`, or `source` itself if its state cannot be copied. */
export function shellOf(
  source: object,
  prototype: object | null,
  symbols: symbol[],
  copyPart: CopyPart,
): object {
  if (Array.isArray(source)) {
    // Only this list shows extra properties at little cost, and it is most of the copy too.
    const values = Object.values(source);
    return prototype === Array.prototype ? values : Object.setPrototypeOf(values, prototype);
  }
  const origin = originOf(prototype);
  const { hostClass, standsFor } = origin;
  if (standsFor) return construct(standsFor);
  if (isOpaque(source, origin, symbols)) return source;
  if (hostClass === undefined) return Object.create(prototype);

  const buffer = ArrayBuffer.isView(source) && copyPart(source.buffer, source);
  try {
    const shell = buffer ? copyView(source as DataView, buffer) : copyState(source, hostClass);
    if (!shell) return source;
    return Object.getPrototypeOf(shell) === prototype
      ? shell
      : Object.setPrototypeOf(shell, prototype);
  } catch (error) {
    if ((error as Error).name !== "TypeError") throw error;
    // The state is out of reach, as a used body is, or the object only inherits from the class.
    return tagOf(source) === "Object" ? Object.create(prototype) : source;
  }
}

/**
 * Calls a built-in method, and not a subclass's version of it. A proxy has no hidden state for the
 * built-in to read, so it is asked for its own version, which Vue's proxies provide.
 */
export function callBuiltIn<Result>(method: (...args: never[]) => Result, source: object): Result {
  try {
    return method.call(source);
  } catch {
    return (source as Record<string, () => Result>)[method.name]();
  }
}

/** A new object with the hidden state of `source`, if the host can make one. */
function copyState(source: object, name: string): object | undefined {
  switch (name) {
    // These two calls throw unless the entries can be read.
    case "Map":
      callBuiltIn(Map.prototype.entries, source);
      return new Map();
    case "Set":
      callBuiltIn(Set.prototype.values, source);
      return new Set();
    case "Date":
      return new Date(callBuiltIn(Date.prototype.getTime, source));
    case "RegExp":
      return Object.assign(new RegExp(source as RegExp), {
        lastIndex: (source as RegExp).lastIndex,
      });
    case "Error":
      return blankError();
    case "DOMException":
      return copyDomException(source as Error);
    case "BigInt":
    case "Boolean":
    case "Number":
    case "String":
    case "Symbol":
      return Object(methodOf(name, "valueOf").call(source));
    case "ArrayBuffer":
    case "SharedArrayBuffer":
      return copyBuffer(source, name);
    case "EventTarget":
      return blankEventTarget();
    case "Headers":
    case "Path2D":
      return construct(name, source);
    case "URL":
    case "URLSearchParams":
      return construct(name, callBuiltIn(methodOf(name, "toString"), source));
    case "FormData":
      return copyFormData(source as Iterable<[string, unknown]>);
    case "Request":
    case "Response":
      return callBuiltIn(methodOf(name, "clone"), source);
    case "Range":
      return callBuiltIn(methodOf(name, "cloneRange"), source);
    case "DOMMatrix":
    case "DOMPoint":
    case "DOMQuad":
    case "DOMRect":
      // `DOMMatrix.fromMatrix`, `DOMPoint.fromPoint` and so on.
      return hostGlobal<Factories>(name)[name.replace("DOM", "from")](source);
    case "ImageData":
      return copyImageData(source as Image);
  }
}

function blankError(): Error {
  const error = new Error();
  // These tell where this function ran. The source's own come with its parts.
  for (const key of Reflect.ownKeys(error)) Reflect.deleteProperty(error, key);
  return error;
}

/** The original's listeners should not hear of the copy's events. */
function blankEventTarget(): object {
  const target = construct("EventTarget") as Record<string, (...args: unknown[]) => void>;
  // Deno makes its list at the first listener, and a shell without one would be given the source's.
  const listener = () => {};
  target.addEventListener("", listener);
  target.removeEventListener("", listener);
  return target;
}

function copyDomException({ message, name }: Error): object {
  const copy = construct("DOMException", message, name);
  Reflect.deleteProperty(copy, "stack");
  return copy;
}

function copyFormData(source: Iterable<[string, unknown]>): object {
  const copy = construct("FormData") as { append(name: string, value: unknown): void };
  for (const [name, value] of source) copy.append(name, value);
  return copy;
}

function copyImageData(image: Image): object {
  // The image itself has the `colorSpace` and `pixelFormat` that the last argument gives.
  return construct("ImageData", image.data.slice(), image.width, image.height, image);
}

function construct(className: string, ...args: unknown[]): object {
  return new (hostGlobal<HostClass>(className))(...args);
}

/** A method of one of the host's classes. */
export function methodOf(className: string, name: string): () => object {
  return hostGlobal<HostClass>(className).prototype[name];
}

/** The name in `[object Name]`. */
export function tagOf(source: object): string {
  return Object.prototype.toString.call(source).slice("[object ".length, -1);
}
