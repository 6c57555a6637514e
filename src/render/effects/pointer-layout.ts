// Moves pointers sideways until none covers another, so that bots in a heap can be counted.

import { clamp } from '../../math/scalar';

/** In lines of lettering, from the middle of the screen. */
export interface Spot {
  x: number;
  y: number;
}

/** The room that a pointer takes. */
const POINTER = { width: 0.85, height: 1.1 };
const PASSES = 12;

/** None ends up farther than `reach` from the middle. */
export function spreadPointers(spots: readonly Spot[], reach: number): void {
  const row = [...spots].sort((a, b) => a.x - b.x);
  for (let pass = 0; pass < PASSES; pass++) {
    row.forEach((left, index) => {
      for (const right of row.slice(index + 1)) {
        // It eases in, or a pointer would jump as another passes under it.
        const level = clamp(3 - (3 * Math.abs(right.y - left.y)) / POINTER.height, 0, 1);
        const push = Math.max(POINTER.width * level - Math.abs(right.x - left.x), 0) / 2;
        left.x -= push;
        right.x += push;
      }
    });
    for (const spot of row) spot.x = clamp(spot.x, -reach, reach);
  }
}
