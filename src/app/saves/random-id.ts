/** Not `crypto.randomUUID`, which a page served over plain HTTP lacks. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join(
    '',
  );
}
