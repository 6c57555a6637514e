// The cells that each painting tool covers, on the sheet.

import type { Cell } from '../arena/grid';
import type { ReadonlyVec3 } from '../math/vec3';
import { type Draft, contains, paintAt } from './draft';

export function cellUnder({ x, z }: ReadonlyVec3): Cell {
  return { column: Math.floor(x), row: Math.floor(z) };
}

export function rectangleCells(from: Cell, to: Cell): Cell[] {
  const cells: Cell[] = [];
  const left = Math.min(from.column, to.column);
  const right = Math.max(from.column, to.column);
  for (let row = Math.min(from.row, to.row); row <= Math.max(from.row, to.row); row++) {
    for (let column = left; column <= right; column++) cells.push({ column, row });
  }
  return cells;
}

export function brushCorners({ column, row }: Cell, size: number): [Cell, Cell] {
  const before = Math.floor((size - 1) / 2);
  const after = size - 1 - before;
  return [
    { column: column - before, row: row - before },
    { column: column + after, row: row + after },
  ];
}

/** Each step shares a side with the last, so that a quick stroke leaves no gap in a fence. */
export function strokeCells(from: Cell, to: Cell, size: number): Cell[] {
  const across = to.column - from.column;
  const down = to.row - from.row;
  const steps = Math.abs(across) + Math.abs(down);
  return Array.from({ length: steps + 1 }, (_, step) => {
    const sideways = steps && Math.round((step * Math.abs(across)) / steps);
    const column = from.column + Math.sign(across) * sideways;
    const row = from.row + Math.sign(down) * (step - sideways);
    return rectangleCells(...brushCorners({ column, row }, size));
  }).flat();
}

/** The cells of one tile that touch `start`. The void is filled only within the map's bounds. */
export function floodCells(draft: Draft, start: Cell): Cell[] {
  const { tile } = paintAt(draft, start);
  const found = new Map<string, Cell>();
  function reach(column: number, row: number): void {
    const cell = { column, row };
    if (contains(draft, cell) && paintAt(draft, cell).tile === tile) {
      found.set(`${column} ${row}`, cell);
    }
  }
  reach(start.column, start.row);
  for (const { column, row } of found.values()) {
    reach(column - 1, row);
    reach(column + 1, row);
    reach(column, row - 1);
    reach(column, row + 1);
  }
  return [...found.values()];
}
