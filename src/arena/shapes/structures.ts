import type { Vec3 } from '../../math/vec3';
import type { Arena, Tile } from '../arena';
import { cellCenter, cellsWhere, tileAt } from '../grid';
import { BLOCK_HALF_SIZE } from './sizes';

const WALL_LEVELS = 5;

/** The centres of the wall blocks, each stack from the floor up. A wall's ends step down. */
export function wallBlockCenters(arena: Arena): Vec3[] {
  return cellsWhere(arena, (tile) => tile === 'wall').flatMap(({ column, row }) => {
    const neighbours = [
      tileAt(arena, column - 1, row),
      tileAt(arena, column + 1, row),
      tileAt(arena, column, row - 1),
      tileAt(arena, column, row + 1),
    ];
    const isEnd = neighbours.filter((tile) => tile === 'wall').length < 2;
    return Array.from({ length: isEnd ? WALL_LEVELS - 1 : WALL_LEVELS }, (_, level) => ({
      ...cellCenter(arena, column, row),
      y: (2 * level + 1) * BLOCK_HALF_SIZE.y,
    }));
  });
}

/** A straight stretch of fence, from the centre of its first cell to the centre of its last. */
export interface FenceRun {
  from: Vec3;
  to: Vec3;
}

/** A lone cell is a run with no length: a post. */
export function fenceRuns(arena: Arena): FenceRun[] {
  const isFence = (tile: Tile) => tile === 'fence';
  const runs: FenceRun[] = [];
  for (const { column, row } of cellsWhere(arena, isFence)) {
    const center = cellCenter(arena, column, row);
    const isAlone = [-1, 1].every(
      (way) =>
        !isFence(tileAt(arena, column + way, row)) && !isFence(tileAt(arena, column, row + way)),
    );
    if (isAlone) runs.push({ from: center, to: center });
    for (const [across, down] of [
      [1, 0],
      [0, 1],
    ] as const) {
      const continues = (steps: number) =>
        isFence(tileAt(arena, column + across * steps, row + down * steps));
      if (continues(-1) || !continues(1)) continue;
      let steps = 1;
      while (continues(steps + 1)) steps++;
      runs.push({
        from: center,
        to: cellCenter(arena, column + across * steps, row + down * steps),
      });
    }
  }
  return runs;
}
