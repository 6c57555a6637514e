// The board's squares, by file (along x) and rank (along z), each from 0 to 7.

import { type Arena, firstPlacement } from '../../arena/arena';
import { BOARD } from '../../arena/shapes/sizes';
import { type ReadonlyVec3, type Vec3, vec3 } from '../../math/vec3';
import type { Step } from './steps';

export type Square = readonly [file: number, rank: number];

const MIDDLE = (BOARD.squares - 1) / 2;

/** On the floor. */
export function centerOfSquare(arena: Arena, [file, rank]: Square): Vec3 {
  const { x, z } = firstPlacement(arena, 'board').position;
  return vec3(x + (file - MIDDLE) * BOARD.squareSide, 0, z + (rank - MIDDLE) * BOARD.squareSide);
}

/** The squares run on past the board's edge. */
export function squareAt(arena: Arena, point: ReadonlyVec3): Square {
  const { x, z } = firstPlacement(arena, 'board').position;
  const line = (offset: number) => Math.floor(offset / BOARD.squareSide) + BOARD.squares / 2;
  return [line(point.x - x), line(point.z - z)];
}

/** `margin` leaves out so many squares along each edge. */
export function isOnBoard(square: Square, margin = 0): boolean {
  return square.every((line) => line >= margin && line < BOARD.squares - margin);
}

/** `margin` widens each square. */
export function isOnSquares(squares: readonly Vec3[], point: ReadonlyVec3, margin = 0): boolean {
  const reach = BOARD.squareSide / 2 + margin;
  return squares.some(
    ({ x, z }) => Math.abs(point.x - x) <= reach && Math.abs(point.z - z) <= reach,
  );
}

export function shifted([file, rank]: Square, [across, down]: Step, times = 1): Square {
  return [file + across * times, rank + down * times];
}

export function allSquares(arena: Arena): Vec3[] {
  return Array.from({ length: BOARD.squares * BOARD.squares }, (_, index) =>
    centerOfSquare(arena, [index % BOARD.squares, Math.floor(index / BOARD.squares)]),
  );
}
