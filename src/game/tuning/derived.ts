/** Works something out once for each tuning, since a change makes a new one. Leave the result as it is. */
export function derivedFrom<Tuning extends object, Result>(
  derive: (tuning: Tuning) => Result,
): (tuning: Tuning) => Result {
  const results = new WeakMap<Tuning, Result>();
  return (tuning) => {
    const result = results.get(tuning) ?? derive(tuning);
    results.set(tuning, result);
    return result;
  };
}
