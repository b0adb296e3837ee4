// The state of the host's classes that `copying/_shell.ts` copies, in a form that can be compared.
import { callBuiltIn, methodOf } from "../copying/_shell.ts";

type Entries = Iterable<[string, unknown]>;

/** The state of an instance of the class `name` as plain data, or `undefined` if it is hidden. */
export function hostStateOf(object: object, name: string): unknown {
  const fields = (...keys: string[]) => keys.map((key) => Reflect.get(object, key));
  switch (name) {
    case "Date":
      return callBuiltIn(Date.prototype.getTime, object);
    case "RegExp":
      return fields("source", "flags", "lastIndex");
    case "DOMException":
      return fields("name", "message");
    case "BigInt":
    case "Boolean":
    case "Number":
    case "String":
    case "Symbol":
      return methodOf(name, "valueOf").call(object);
    case "ArrayBuffer":
    case "SharedArrayBuffer":
      return new Uint8Array(object as ArrayBuffer, 0, (object as ArrayBuffer).byteLength);
    case "EventTarget":
      return null;
    case "URL":
    case "URLSearchParams":
      return callBuiltIn(methodOf(name, "toString"), object);
    case "Headers":
    case "FormData":
      return [...object as Entries];
    case "Range":
      return fields("startContainer", "startOffset", "endContainer", "endOffset");
    case "DOMMatrix":
    case "DOMPoint":
    case "DOMQuad":
    case "DOMRect":
      return callBuiltIn(methodOf(name, "toJSON"), object);
    case "ImageData":
      return fields("width", "colorSpace", "data");
  }
}

/** Whether two views of one class show the same numbers, wherever in their buffers those lie. */
export function haveSameElements(a: ArrayBufferView, b: ArrayBufferView): boolean {
  const [first, second] = [elementsOf(a), elementsOf(b)];
  if (first.length !== second.length) return false;
  for (let i = 0; i < first.length; i++) {
    if (first[i] !== second[i] && !Object.is(first[i], second[i])) return false;
  }
  return true;
}

function elementsOf(view: ArrayBufferView): Uint8Array {
  if ("length" in view) return view as Uint8Array;
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}
