// What lies under the pointer.

import type { Placement } from '../arena/arena';
import { BOARD } from '../arena/shapes/sizes';
import { clamp } from '../math/scalar';
import { type ReadonlyVec3, type Vec3, addScaled, flatDistance } from '../math/vec3';
import type { Ray } from '../render/view';
import { extentOf } from './catalog';

export const BOARD_REACH = (BOARD.squares * BOARD.squareSide) / 2;
/** Towards the horizon a pixel spans many cells. */
const MAX_REACH = 300;

export function floorOnRay({ origin, direction }: Ray): Vec3 | null {
  const reach = -origin.y / direction.y;
  return reach > 0 && reach < MAX_REACH ? { ...addScaled(origin, direction, reach), y: 0 } : null;
}

/** The index of the thing whose axis a falling ray passes nearest to, or null if it misses all. */
export function thingOnRay(
  things: readonly Placement[],
  { origin, direction }: Ray,
): number | null {
  let best: number | null = null;
  let bestMiss = 1;
  const level = direction.x ** 2 + direction.z ** 2;
  things.forEach((thing, index) => {
    if (thing.kind === 'board') return;
    const { radius, height } = extentOf(thing);
    const { x, z } = thing.position;
    const abreast = level && ((x - origin.x) * direction.x + (z - origin.z) * direction.z) / level;
    const reach = clamp(abreast, (height - origin.y) / direction.y, -origin.y / direction.y);
    const miss = flatDistance(addScaled(origin, direction, reach), thing.position) / radius;
    if (miss <= bestMiss) [best, bestMiss] = [index, miss];
  });
  return best;
}

export function boardUnder(things: readonly Placement[], { x, z }: ReadonlyVec3): number | null {
  const index = things.findIndex(
    ({ kind, position }) =>
      kind === 'board' &&
      Math.max(Math.abs(position.x - x), Math.abs(position.z - z)) < BOARD_REACH,
  );
  return index < 0 ? null : index;
}
