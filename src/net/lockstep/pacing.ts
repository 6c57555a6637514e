// A jitter buffer, for a guest's frames and for the commands that wait at the host. It grows by
// itself, since a tick that finds it empty leaves all that follows one later. This shrinks it.

/** One spare tick goes when it was not needed for this long, and n spare ones n² times sooner. */
const PATIENCE_TICKS = 240;
const MAX_EXTRA_TICKS = 3;

/** How many were to spare in each of the last ticks, newest first. */
export type Pacing = number[];

/** How many to take for one tick of the local clock. */
export function ticksDue(pacing: Pacing, inHand: number): number {
  pacing.unshift(inHand - 1);
  pacing.length = Math.min(pacing.length, PATIENCE_TICKS);
  let least = Infinity;
  let extra = 0;
  for (const [age, spare] of pacing.entries()) {
    least = Math.min(least, spare);
    if (least <= 0) break;
    const due = Math.floor(((age + 1) * least * least) / PATIENCE_TICKS);
    extra = Math.max(extra, Math.min(due, least, MAX_EXTRA_TICKS));
  }
  if (extra > 0) pacing.forEach((spare, age) => (pacing[age] = spare - extra));
  return 1 + extra;
}
