// Picks the pieces that border a cell, from its eight neighbours.

import type { Arena, Tile } from './arena';
import { type Cell, tileAt } from './grid';
import type { Heading } from './orientation';

export interface BorderPiece {
  /** An outer corner joins two edges of this cell, and an inner one those of two neighbours. */
  kind: 'edge' | 'outerCorner' | 'innerCorner';
  /** From the middle of the cell towards the piece. A corner's is a diagonal. */
  outward: Heading;
}

/** Each side, and the next one round. */
const SIDES = [
  { x: 0, z: -1 },
  { x: 1, z: 0 },
  { x: 0, z: 1 },
  { x: -1, z: 0 },
].map((side) => ({ side, next: { x: 0 - side.z, z: side.x } }));

/** The cell is taken to be inside the region of the tiles that `belongs` accepts. */
export function borderPieces(
  arena: Arena,
  { column, row }: Cell,
  belongs: (tile: Tile) => boolean,
): BorderPiece[] {
  const continues = ({ x, z }: Heading) => belongs(tileAt(arena, column + x, row + z));
  const pieces: BorderPiece[] = [];
  for (const { side, next } of SIDES) {
    const diagonal = { x: side.x + next.x, z: side.z + next.z };
    if (!continues(side)) {
      pieces.push({ kind: 'edge', outward: side });
      if (!continues(next)) pieces.push({ kind: 'outerCorner', outward: diagonal });
    } else if (continues(next) && !continues(diagonal)) {
      pieces.push({ kind: 'innerCorner', outward: diagonal });
    }
  }
  return pieces;
}

export interface FencePieces {
  /** Towards the next cell along x and z. Those on the other sides are the neighbours'. */
  rails: Heading[];
  hasPost: boolean;
}

const CELLS_BETWEEN_POSTS = 4;

/** A post stands wherever the fence ends, turns or forks, and now and then along a straight. */
export function fencePieces(arena: Arena, { column, row }: Cell): FencePieces {
  const isFence = (x: number, z: number) => tileAt(arena, column + x, row + z) === 'fence';
  const rails = [
    { x: 1, z: 0 },
    { x: 0, z: 1 },
  ];
  const straight = rails.find(
    ({ x, z }) => isFence(x, z) && isFence(-x, -z) && !isFence(z, x) && !isFence(-z, -x),
  );
  const isDue = ({ x, z }: Heading) =>
    (column * x + row * z) % CELLS_BETWEEN_POSTS === 0 &&
    isFence(2 * x, 2 * z) &&
    isFence(-2 * x, -2 * z);
  return {
    rails: rails.filter(({ x, z }) => isFence(x, z)),
    hasPost: !straight || isDue(straight),
  };
}
