// The grid is cut into square chunks, so that an edit redraws only what is near it.

import type { Arena } from './arena';
import { type Cell, type CellRectangle, orientationAt } from './grid';

export const CHUNK_SIDE = 16;

/** Row by row. A chunk's number is its place in this list. */
export function chunksOf({ columns, rows }: Arena): CellRectangle[] {
  const chunks: CellRectangle[] = [];
  for (let row = 0; row < rows; row += CHUNK_SIDE) {
    for (let column = 0; column < columns; column += CHUNK_SIDE) {
      chunks.push({
        column,
        row,
        columns: Math.min(CHUNK_SIDE, columns - column),
        rows: Math.min(CHUNK_SIDE, rows - row),
      });
    }
  }
  return chunks;
}

export function cellsIn({ column, row, columns, rows }: CellRectangle): Cell[] {
  return Array.from({ length: columns * rows }, (_, index) => ({
    column: column + (index % columns),
    row: row + Math.floor(index / columns),
  }));
}

/** What of a cell matters to something that is built from it. */
export type CellReading = (arena: Arena, column: number, row: number) => unknown;

/**
 * The numbers of the chunks within `reach` cells of a cell that differs: in `reading`, or without
 * one in tile or orientation. With another size of grid, all have changed.
 */
export function changedChunks(
  before: Arena | undefined,
  after: Arena,
  reach: number,
  reading?: CellReading,
): Set<number> {
  const { columns, rows } = after;
  if (before?.columns !== columns || before.rows !== rows) return new Set(chunksOf(after).keys());

  const isSame = (column: number, row: number) =>
    reading
      ? reading(before, column, row) === reading(after, column, row)
      : before.tiles[row * columns + column] === after.tiles[row * columns + column] &&
        orientationAt(before, column, row) === orientationAt(after, column, row);
  const firstChunk = (line: number) => Math.floor(Math.max(line - reach, 0) / CHUNK_SIDE);
  const lastChunk = (line: number, lines: number) =>
    Math.floor(Math.min(line + reach, lines - 1) / CHUNK_SIDE);

  const changed = new Set<number>();
  const inRow = Math.ceil(columns / CHUNK_SIDE);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      if (isSame(column, row)) continue;
      for (let down = firstChunk(row); down <= lastChunk(row, rows); down++) {
        for (let across = firstChunk(column); across <= lastChunk(column, columns); across++) {
          changed.add(down * inRow + across);
        }
      }
    }
  }
  return changed;
}
