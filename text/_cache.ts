/** Remembers up to `limit` results of `make`, and starts afresh when it is full. */
export function cached<Key, Value>(limit: number, make: (key: Key) => Value): (key: Key) => Value {
  const results = new Map<Key, Value>();
  return (key) => {
    let value = results.get(key);
    if (value === undefined) {
      value = make(key);
      if (results.size >= limit) results.clear();
      results.set(key, value);
    }
    return value;
  };
}
