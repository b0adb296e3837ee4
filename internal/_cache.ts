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
      value = make(key);
      if (++misses % (8 * limit) === 0) results.clear();
      if (results.size < limit) results.set(key, value);
    }
    return value;
  };
}
