// The island's ground: its coast, meadows, ponds and fences.

import { type Random, chance } from '../../math/random';
import type { Tile } from '../arena';
import { growBlobs } from './automaton';
import type { Climate } from './climates';
import {
  type Plan,
  SIDES,
  type Spot,
  areaAround,
  eastHalf,
  everyCell,
  forEachCell,
  indexOf,
  isKept,
  paint,
  tileOf,
  touches,
} from './plan';

/** Land thins out past this share of the plan's reach, plus these metres. */
const SHORE = { share: 0.65, metres: 7 };
const SHORE_STEEPNESS = 1.5;
/** Fences and gaps come in stretches of about this many metres. */
const FENCE_STRETCH = 4;

export function raiseLand(plan: Plan, climate: Climate, random: Random): void {
  const isLand = growBlobs(plan, random, (x, z) => {
    const outward = (Math.sqrt(x * x + z * z) - SHORE.metres) / plan.half;
    return climate.land - Math.max(0, outward - SHORE.share) * SHORE_STEEPNESS;
  });
  forEachCell(eastHalf(plan), (x, z) => paint(plan, x, z, isLand(x, z) ? 'stone' : 'void'));
}

/** Fills cracks in the ground that are one cell wide, which a player would not see in time. */
export function fillCracks(plan: Plan): void {
  const isLand = (x: number, z: number) => tileOf(plan, x, z) !== 'void';
  forEachCell(eastHalf(plan), (x, z) => {
    const isBetween =
      (isLand(x - 1, z) && isLand(x + 1, z)) || (isLand(x, z - 1) && isLand(x, z + 1));
    if (!isLand(x, z) && isBetween) paint(plan, x, z, 'stone');
  });
}

/** Covers blobs of the bare stone, and leaves a rim of stone along the coast. */
export function coverGround(plan: Plan, tile: Tile, density: number, random: Random): void {
  const isInBlob = growBlobs(plan, random, () => density);
  const isSuitable = (x: number, z: number) =>
    isInBlob(x, z) &&
    !isKept(plan, x, z) &&
    ['stone', tile].includes(tileOf(plan, x, z)) &&
    !touches(plan, x, z, 'void');
  // Three cells at a time each way, so that no sliver is left beside a road.
  forEachCell(eastHalf(plan), (x, z) => {
    const patch = { left: x - 1, top: z - 1, right: x + 2, bottom: z + 2 };
    if (!everyCell(patch, isSuitable)) return;
    for (const [across, down] of SIDES) paint(plan, x + across, z + down, tile);
    paint(plan, x, z, tile);
  });
}

function isFenceable(plan: Plan, x: number, z: number): boolean {
  if (tileOf(plan, x, z) !== 'stone' || !touches(plan, x, z, 'void')) return false;
  return !touches(plan, x, z, 'planks');
}

export function fenceCoast(plan: Plan, climate: Climate, random: Random): void {
  const stretches = Math.ceil(plan.half / FENCE_STRETCH);
  forEachCell(eastHalf({ half: stretches }), (column, row) => {
    if (!chance(random, climate.fenced)) return;
    const middle = { x: (column + 0.5) * FENCE_STRETCH, z: (row + 0.5) * FENCE_STRETCH };
    forEachCell(areaAround(middle, FENCE_STRETCH / 2), (x, z) => {
      if (isFenceable(plan, x, z)) paint(plan, x, z, 'fence');
    });
  });
}

/** The cells that a walker two cells wide can get to from the middle. */
function findReached(plan: Plan): Uint8Array {
  const isOpen = (x: number, z: number) => !['void', 'fence'].includes(tileOf(plan, x, z));
  const isReached = new Uint8Array(plan.tiles.length);
  const isQueued = new Uint8Array(plan.tiles.length);
  const corners: Spot[] = [{ x: 0, z: 0 }];
  for (const corner of corners) {
    const underfoot = areaAround(corner, 1);
    if (!everyCell(underfoot, isOpen)) continue;
    forEachCell(underfoot, (x, z) => (isReached[indexOf(plan, x, z)] = 1));
    for (const [across, down] of SIDES) {
      const next = { x: corner.x + across, z: corner.z + down };
      const index = indexOf(plan, next.x, next.z);
      if (index < 0 || isQueued[index]) continue;
      isQueued[index] = 1;
      corners.push(next);
    }
  }
  return isReached;
}

/** Sinks what cannot be walked to, with its fences, so that the island is one piece. */
export function sinkUnreachable(plan: Plan): void {
  const isReached = findReached(plan);
  const isCutOff = (x: number, z: number) => !isReached[indexOf(plan, x, z)];
  forEachCell(eastHalf(plan), (x, z) => {
    const reach = tileOf(plan, x, z) === 'fence' ? 1 : 0;
    const near = { left: x - reach, top: z - reach, right: x + reach + 1, bottom: z + reach + 1 };
    if (everyCell(near, isCutOff)) paint(plan, x, z, 'void');
  });
  forEachCell(eastHalf(plan), (x, z) => {
    if (tileOf(plan, x, z) !== 'fence') return;
    const beside = SIDES.map(([across, down]) => tileOf(plan, x + across, z + down));
    // A fence of one cell has no rail.
    if (beside.includes('fence')) return;
    paint(plan, x, z, beside.every((tile) => tile === 'void') ? 'void' : 'stone');
  });
}
