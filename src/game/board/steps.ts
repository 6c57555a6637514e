// The steps by which chess pieces move. Ties between moves go by the order of these lists.

/** In squares. */
export type Step = readonly [across: number, down: number];

function everyQuarterTurn([across, down]: Step): Step[] {
  return [
    [across, down],
    [-down, across],
    [-across, -down],
    [down, -across],
  ];
}

export const STRAIGHT_STEPS = everyQuarterTurn([1, 0]);
export const DIAGONAL_STEPS = everyQuarterTurn([1, 1]);
export const KING_STEPS = [...STRAIGHT_STEPS, ...DIAGONAL_STEPS];
export const KNIGHT_JUMPS = [...everyQuarterTurn([1, 2]), ...everyQuarterTurn([2, 1])];
