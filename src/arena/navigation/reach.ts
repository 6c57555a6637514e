// Which cells can be got to from a start, going by the tiles alone. Walls count as open: they break.

import type { Arena, Tile } from '../arena';
import { type Cell, tileAt } from '../grid';

export interface Gait {
  canStandOn(tile: Tile): boolean;
  /** How many cells it can pass over in one leap from this tile. */
  leapFrom(tile: Tile): number;
}

/** A running jump with a dash, or the throw of a pad. */
export const GOLEM_GAIT: Gait = {
  canStandOn: (tile) => tile !== 'void',
  leapFrom: (tile) => (tile === 'pad' ? 14 : 6),
};

export const BOT_GAIT: Gait = {
  canStandOn: (tile) => tile !== 'void' && tile !== 'fence',
  leapFrom: () => 0,
};

const STRAIGHT = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
] as const;
const DIAGONAL = [
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
] as const;

/** Returns a test of whether a cell can be got to. */
export function reachFrom(arena: Arena, start: Cell, gait: Gait): (cell: Cell) => boolean {
  const reached = new Uint8Array(arena.tiles.length);
  const queue: Cell[] = [];
  const land = (column: number, row: number): boolean => {
    if (!gait.canStandOn(tileAt(arena, column, row))) return false;
    if (!reached[row * arena.columns + column]) queue.push({ column, row });
    reached[row * arena.columns + column] = 1;
    return true;
  };
  const leap = ({ column, row }: Cell, across: number, down: number, longest: number) => {
    for (let steps = 1; steps <= longest; steps++) {
      if (land(column + across * steps, row + down * steps)) return;
    }
  };

  land(start.column, start.row);
  for (const cell of queue) {
    const gap = gait.leapFrom(tileAt(arena, cell.column, cell.row));
    for (const [across, down] of STRAIGHT) leap(cell, across, down, gap + 1);
    for (const [across, down] of DIAGONAL) leap(cell, across, down, gap * Math.SQRT1_2);
  }
  return ({ column, row }) =>
    column >= 0 && column < arena.columns && reached[row * arena.columns + column] === 1;
}
