// The moves that chess allows the figures on the board. No figure takes another, and a golem is what they capture.

import type { PieceKind } from '../../../arena/shapes/sizes';
import { BOARD } from '../../../arena/shapes/sizes';
import { type Square, isOnBoard, shifted } from '../../board/squares';
import {
  DIAGONAL_STEPS,
  KING_STEPS,
  KNIGHT_JUMPS,
  STRAIGHT_STEPS,
  type Step,
} from '../../board/steps';
import type { Side } from '../../view/names';

export interface Position {
  isBlocked: (square: Square) => boolean;
  hasGolem: (square: Square) => boolean;
}

const WAYS: Record<Exclude<PieceKind, 'pawn'>, { steps: Step[]; most: number }> = {
  knight: { steps: KNIGHT_JUMPS, most: 1 },
  king: { steps: KING_STEPS, most: 1 },
  rook: { steps: STRAIGHT_STEPS, most: BOARD.squares },
  bishop: { steps: DIAGONAL_STEPS, most: BOARD.squares },
  queen: { steps: KING_STEPS, most: BOARD.squares },
};

/** How many ranks a pawn has yet to go. White goes to rank 0. */
export function ranksToPromote(side: Side, [, rank]: Square): number {
  return side === 'white' ? rank : BOARD.squares - 1 - rank;
}

export function legalMoves(
  piece: PieceKind,
  side: Side,
  from: Square,
  position: Position,
): Square[] {
  const isOpen = (square: Square) => isOnBoard(square) && !position.isBlocked(square);
  const slide = (step: Step, most: number) => {
    const squares: Square[] = [];
    for (let far = 1; far <= most && isOpen(shifted(from, step, far)); far++) {
      squares.push(shifted(from, step, far));
      if (position.hasGolem(shifted(from, step, far))) break;
    }
    return squares;
  };
  if (piece !== 'pawn') return WAYS[piece].steps.flatMap((step) => slide(step, WAYS[piece].most));

  const ahead = side === 'white' ? -1 : 1;
  const isAtHome = ranksToPromote(side, from) >= BOARD.squares - 2;
  const advances = slide([0, ahead], isAtHome ? 2 : 1).filter(
    (square) => !position.hasGolem(square),
  );
  const captures = [-1, 1].flatMap((aside) => slide([aside, ahead], 1)).filter(position.hasGolem);
  return [...advances, ...captures];
}
