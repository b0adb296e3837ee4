/**
 * Remembers up to `limit` results of `make`. It starts afresh only after eight times that many
 * misses, so that a stream of new keys seldom pays for storing them.
 */
export function cached<Key, Value>(limit: number, make: (key: Key) => Value): (key: Key) => Value {
  const results = new Map<Key, Value>();
  let misses = 0;
  return (key) => {
    let value = results.get(key);
    if (value === undefined) {
      if (++misses % (8 * limit) === 0) results.clear();
      if (results.size >= limit) return make(key);
      const kept = typeof key === "string" ? detached(key) as Key : key;
      results.set(kept, value = make(kept));
    }
    return value;
  };
}

/**
 * The same text in memory of its own. An engine may keep a slice as a view of the whole text, so a
 * field's name would keep its form's body alive. The name of a property is never such a view.
 */
function detached(text: string): string {
  return Object.keys({ [text]: true })[0];
}
