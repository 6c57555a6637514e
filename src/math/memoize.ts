/**
 * Computes a result once for each object, and keeps it for as long as that lives. It suits tunings
 * and arenas, where a change makes a new object. All callers get the same result, not a copy.
 */
export function memoize<Key extends object, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}
