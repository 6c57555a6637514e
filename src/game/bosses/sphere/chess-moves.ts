import type { Pattern } from '../../view/names';

/** In squares. */
export type Move = readonly [across: number, down: number];

/** As far as a piece can slide on a board. */
const LONGEST_SLIDE = 7;

export function everyQuarterTurn([across, down]: Move): Move[] {
  return [
    [across, down],
    [-down, across],
    [-across, -down],
    [down, -across],
  ];
}

function slides([across, down]: Move): Move[] {
  return Array.from({ length: LONGEST_SLIDE }, (_, index) => index + 1).flatMap((squares) =>
    everyQuarterTurn([across * squares, down * squares]),
  );
}

export const KNIGHT_JUMPS = [...everyQuarterTurn([1, 2]), ...everyQuarterTurn([2, 1])];

export const MOVES: Record<Pattern, readonly Move[]> = {
  rook: slides([1, 0]),
  bishop: slides([1, 1]),
  knight: KNIGHT_JUMPS,
  queen: [...slides([1, 0]), ...slides([1, 1])],
};
