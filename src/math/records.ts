// `Object.keys` and `Object.fromEntries`, for tables whose keys are known.

export function keysOf<Key extends string>(table: Record<Key, unknown>): Key[] {
  return Object.keys(table) as Key[];
}

export function mapValues<Key extends string, Value, Result>(
  table: Record<Key, Value>,
  change: (value: Value, key: Key) => Result,
): Record<Key, Result> {
  const entries = keysOf(table).map((key) => [key, change(table[key], key)]);
  return Object.fromEntries(entries) as Record<Key, Result>;
}
