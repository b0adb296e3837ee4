/** A copy of plain data with `replacement` for each -0. A float array becomes a tagged list. */
export function replaceNegativeZeros(
  value: unknown,
  replacement: unknown,
  copies = new Map<unknown, object>(),
): unknown {
  if (Object.is(value, -0)) return replacement;
  if (typeof value !== "object" || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  const replaceIn = (part: unknown) => replaceNegativeZeros(part, replacement, copies);
  if (value instanceof Float64Array || value instanceof Float32Array) {
    return { [value.constructor.name]: Array.from(value, replaceIn) };
  }
  const isArray = Array.isArray(value);
  if (Object.getPrototypeOf(value) !== (isArray ? Array : Object).prototype) return value;

  const copy = isArray ? new Array(value.length) : {};
  copies.set(value, copy);
  for (const key of Reflect.ownKeys(value)) {
    if (!Object.prototype.propertyIsEnumerable.call(value, key)) continue;
    const part = replaceIn(Reflect.get(value, key));
    Object.defineProperty(copy, key, { value: part, enumerable: true });
  }
  return copy;
}
