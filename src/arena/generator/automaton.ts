// The cellular automaton that shapes coasts, meadows and ponds.

import { type Random, chance } from '../../math/random';
import { type Plan, eastHalf, forEachCell, indexOf, twinIndexOf } from './plan';

const GENERATIONS = 4;
/** Of a cell and the eight around it. */
const MAJORITY = 5;
/** In metres. Cells this coarse leave no neck of land too thin to walk on. */
const CELL_SIDE = 2;

/**
 * Sows cells at random, by the density at their place, and lets each follow the majority around
 * it until noise has become blobs. The result tells whether a cell of the plan is in one.
 */
export function growBlobs(
  plan: Plan,
  random: Random,
  densityAt: (x: number, z: number) => number,
): (x: number, z: number) => boolean {
  const grid = { half: Math.floor(plan.half / CELL_SIDE), symmetry: plan.symmetry };

  function generation(isBorn: (x: number, z: number) => boolean): Uint8Array {
    const born = new Uint8Array(4 * grid.half * grid.half);
    forEachCell(eastHalf(grid), (x, z) => {
      born[indexOf(grid, x, z)] = born[twinIndexOf(grid, x, z)] = Number(isBorn(x, z));
    });
    return born;
  }

  let cells = generation((x, z) =>
    chance(random, densityAt((x + 0.5) * CELL_SIDE, (z + 0.5) * CELL_SIDE)),
  );

  function lifeAt(x: number, z: number): number {
    const index = indexOf(grid, x, z);
    return index < 0 ? 0 : (cells[index] ?? 0);
  }

  function hasMajority(x: number, z: number): boolean {
    let alive = 0;
    for (let row = z - 1; row <= z + 1; row++) {
      alive += lifeAt(x - 1, row) + lifeAt(x, row) + lifeAt(x + 1, row);
    }
    return alive >= MAJORITY;
  }

  for (let count = 0; count < GENERATIONS; count++) cells = generation(hasMajority);
  return (x, z) => lifeAt(Math.floor(x / CELL_SIDE), Math.floor(z / CELL_SIDE)) === 1;
}
