import type { ReadonlyVec3 } from '../../math/vec3';
import { type Cell, cellAt } from '../grid';
import { OPAQUE, type ObstacleMap, obstacleAt } from './obstacles';

/** Sight is mutual, crosses pits, and is not stopped by the cells of its two ends. */
export function hasLineOfSight(map: ObstacleMap, from: ReadonlyVec3, to: ReadonlyVec3): boolean {
  const a = cellAt(map.arena, from);
  const b = cellAt(map.arena, to);
  // Bresenham's line breaks ties by its direction, so it is always drawn from the same end.
  const isInOrder = (a.column - b.column || a.row - b.row) <= 0;
  return isInOrder ? isLineClear(map, a, b) : isLineClear(map, b, a);
}

function isLineClear(map: ObstacleMap, start: Cell, end: Cell): boolean {
  const isOpaque = (column: number, row: number) => obstacleAt(map, column, row) === OPAQUE;
  const width = end.column - start.column;
  const depth = Math.abs(end.row - start.row);
  const rowStep = Math.sign(end.row - start.row);
  let { column, row } = start;
  let error = width - depth;

  for (let left = Math.max(width, depth); left > 0; left--) {
    const across = 2 * error > -depth ? 1 : 0;
    const down = 2 * error < width ? rowStep : 0;
    // Two cells that touch at a corner leave no gap.
    if (across && down && isOpaque(column + 1, row) && isOpaque(column, row + down)) return false;
    error += Math.abs(down) * width - across * depth;
    column += across;
    row += down;
    if (left > 1 && isOpaque(column, row)) return false;
  }
  return true;
}
