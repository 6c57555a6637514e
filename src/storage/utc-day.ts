/** As YYYY-MM-DD. In UTC, so that everyone has the same daily arena at the same time. */
export function utcDay(now = new Date()): string {
  return now.toISOString().slice(0, 'YYYY-MM-DD'.length);
}
