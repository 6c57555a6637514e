// A grid that can be edited, and that has no edge: any whole column and row is a cell.

import { type Vec3, add, vec3 } from '../math/vec3';
import type { Arena, Tile } from './arena';
import { cellsIn } from './chunks';
import { type Cell, type CellRectangle, cellsWhere, orientationAt, tileAt } from './grid';

interface MapCell extends Cell {
  tile: Tile;
  orientation: number;
}

export interface TileMap {
  /** Where in the world the lowest corner of cell 0, 0 is. */
  origin: Vec3;
  /** All that are not void. */
  cells: Map<string, MapCell>;
}

function keyOf({ column, row }: Cell): string {
  return `${column} ${row}`;
}

function readCell(map: TileMap, cell: Cell): Readonly<MapCell> {
  const { column, row } = cell;
  return map.cells.get(keyOf(cell)) ?? { column, row, tile: 'void', orientation: 0 };
}

/** Setting `void` erases the cell. */
export function setCell(map: TileMap, cell: Cell, tile: Tile, orientation = 0): void {
  const { column, row } = cell;
  if (!Number.isInteger(column) || !Number.isInteger(row)) {
    throw new RangeError(`A cell has a whole column and row, not ${column} and ${row}.`);
  }
  if (tile === 'void') map.cells.delete(keyOf(cell));
  else map.cells.set(keyOf(cell), { column, row, tile, orientation });
}

/** The smallest rectangle around the used cells. An empty map's has no size. */
export function usedBounds(map: TileMap): CellRectangle {
  if (map.cells.size === 0) return { column: 0, row: 0, columns: 0, rows: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { column, row } of map.cells.values()) {
    left = Math.min(left, column);
    top = Math.min(top, row);
    right = Math.max(right, column);
    bottom = Math.max(bottom, row);
  }
  return { column: left, row: top, columns: right - left + 1, rows: bottom - top + 1 };
}

/** The cells keep their numbers and their places in the world. */
export function fromArena(arena: Arena): TileMap {
  const map: TileMap = { origin: vec3(-arena.columns / 2, 0, -arena.rows / 2), cells: new Map() };
  for (const cell of cellsWhere(arena, (tile) => tile !== 'void')) {
    const { column, row } = cell;
    setCell(map, cell, tileAt(arena, column, row), orientationAt(arena, column, row));
  }
  return map;
}

/** Cuts out `bounds`. An arena is centred on the origin, so the placements move with its cells. */
export function toArena(
  map: TileMap,
  { name, placements }: Pick<Arena, 'name' | 'placements'>,
  bounds = usedBounds(map),
): Arena {
  const { column, row, columns, rows } = bounds;
  const cells = cellsIn(bounds).map((cell) => readCell(map, cell));
  const orientations = cells.map(({ orientation }) => orientation);
  const shift = vec3(-map.origin.x - column - columns / 2, 0, -map.origin.z - row - rows / 2);
  return {
    name,
    columns,
    rows,
    tiles: cells.map(({ tile }) => tile),
    ...(orientations.some(Boolean) && { orientations }),
    placements: placements.map((placed) => ({ ...placed, position: add(placed.position, shift) })),
  };
}
