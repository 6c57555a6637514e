// The floor's colliders. Bodies can hop on a seam, so cells are merged across chunks.

import type { Arena } from './arena';
import type { CellRectangle } from './grid';
import { TILES } from './tiles';

/** Each search reads the whole grid, so their number is fixed to keep the time linear. */
const LARGEST_FIRST = 8;

/** The cells that no slab covers yet. */
interface Bare {
  columns: number;
  rows: number;
  cells: Uint8Array;
}

/** Covers the floor with few slabs: the largest first, and then what is left along the coast. */
export function floorSlabs({ columns, rows, tiles }: Arena): CellRectangle[] {
  const cells = Uint8Array.from(tiles, (tile) => Number(TILES[tile].collision !== 'none'));
  const bare = { columns, rows, cells };
  const slabs: CellRectangle[] = [];
  const lay = (slab: CellRectangle) => {
    slabs.push(slab);
    for (let row = slab.row; row < slab.row + slab.rows; row++) {
      const start = row * columns + slab.column;
      cells.fill(0, start, start + slab.columns);
    }
  };

  while (slabs.length < LARGEST_FIRST && cells.includes(1)) lay(largestSlab(bare));
  for (let first = cells.indexOf(1); first >= 0; first = cells.indexOf(1, first)) {
    lay(slabFrom(bare, first % columns, Math.floor(first / columns)));
  }
  return slabs;
}

function largestSlab({ columns, rows, cells }: Bare): CellRectangle {
  let best = { column: 0, row: 0, columns: 0, rows: 0 };
  // For each column, how many bare cells in a line end at the current row. One more stays 0.
  const depths = new Int32Array(columns + 1);
  const rising: number[] = [];
  for (let row = 0; row < rows; row++) {
    rising.length = 0;
    for (let right = 0; right <= columns; right++) {
      const isBare = right < columns && cells[row * columns + right] === 1;
      const depth = isBare ? (depths[right] ?? 0) + 1 : 0;
      depths[right] = depth;
      while (rising.length > 0 && (depths[rising.at(-1) ?? 0] ?? 0) >= depth) {
        const deep = depths[rising.pop() ?? 0] ?? 0;
        const left = (rising.at(-1) ?? -1) + 1;
        if ((right - left) * deep <= best.columns * best.rows) continue;
        best = { column: left, row: row - deep + 1, columns: right - left, rows: deep };
      }
      rising.push(right);
    }
  }
  return best;
}

/** As wide as it can be, and then as deep. */
function slabFrom(bare: Bare, column: number, row: number): CellRectangle {
  const isBare = (across: number, down: number) => {
    const start = (row + down) * bare.columns + column;
    return bare.cells[start + across] === 1;
  };
  let columns = 1;
  while (column + columns < bare.columns && isBare(columns, 0)) columns++;
  const line = Array.from({ length: columns }, (_, across) => across);
  let rows = 1;
  while (line.every((across) => isBare(across, rows))) rows++;
  return { column, row, columns, rows };
}
