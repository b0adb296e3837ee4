// Copies of one object, which share its parts.
import { Copier, copiesItself } from "./_copier.ts";
import { areElements, type Properties } from "./_fill.ts";

/** What `clone` would make of `source` if it shared every part, or `undefined` if it shares that. */
export function shallowCopy(source: Properties): Properties | undefined {
  return copyOfPlainData(source) ?? copyOfInstance(source);
}

/** The common case, kept apart for speed: a plain object, or an array with nothing but elements. */
function copyOfPlainData(source: Properties): Properties | undefined {
  const prototype = Object.getPrototypeOf(source);
  if (prototype === Object.prototype) return copiesItself(source) ? undefined : { ...source };
  if (prototype !== Array.prototype || !Array.isArray(source)) return undefined;
  // `slice` would lose extra properties, such as the `groups` of a match.
  const values = Object.values(source);
  const isBare = areElements(values, source) && Object.getOwnPropertySymbols(source).length === 0;
  return isBare ? values as unknown as Properties : undefined;
}

function copyOfInstance(source: Properties): Properties | undefined {
  // A view's buffer holds its elements, so it is the one part that cannot be shared.
  const buffer = ArrayBuffer.isView(source) && source.buffer;
  const share = (part: object) => (part === source || part === buffer) ? undefined : part;
  const copy = new Copier(share).copy(source) as Properties;
  return copy === source ? undefined : copy;
}
