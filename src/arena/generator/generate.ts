// Islands from a seed. Links and the daily arena hold only the seed, so whatever changes the
// output breaks them: a test pins it.

import { createRandom, pick } from '../../math/random';
import { add, vec3 } from '../../math/vec3';
import type { Arena, Tile } from '../arena';
import { CLIMATES, nameIsland } from './climates';
import { furnish } from './furniture';
import { coverGround, fenceCoast, fillCracks, raiseLand, sinkUnreachable } from './land';
import { createPlan, forEachCell, tileOf } from './plan';
import { layRoads } from './roads';

/** Cells along each side. */
export const ISLAND_SIZES = { min: 40, usual: 56, max: 128 };

export function isIslandSize(size: number): boolean {
  return Number.isInteger(size) && size >= ISLAND_SIZES.min && size <= ISLAND_SIZES.max;
}

export function generateArena(seed: number, size = ISLAND_SIZES.usual): Arena {
  if (!isIslandSize(size)) {
    const { min, max } = ISLAND_SIZES;
    throw new RangeError(`An island is ${min} to ${max} cells wide, not ${size}.`);
  }
  const random = createRandom(seed);
  const climate = pick(random, CLIMATES);
  const name = nameIsland(climate, random);
  const half = Math.floor(size / 2);
  const plan = createPlan(half, pick(random, ['mirror', 'mirror', 'halfTurn'] as const));

  raiseLand(plan, climate, random);
  const terraces = layRoads(plan, random);
  fillCracks(plan);
  coverGround(plan, 'grass', climate.meadows, random);
  coverGround(plan, 'ice', climate.ponds, random);
  fenceCoast(plan, climate, random);
  sinkUnreachable(plan);
  const furniture = furnish(plan, terraces, climate, random);

  // An odd size has one more row and column, of void, which moves the island by half a cell.
  const tiles: Tile[] = [];
  const grid = { left: -half, top: -half, right: size - half, bottom: size - half };
  forEachCell(grid, (x, z) => tiles.push(tileOf(plan, x, z)));
  const shift = vec3(half - size / 2, 0, half - size / 2);
  const placements = furniture.map((placed) => ({
    ...placed,
    position: add(placed.position, shift),
  }));
  return { name, columns: size, rows: size, tiles, placements };
}
