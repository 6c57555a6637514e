// What pictures and the interface know of a puzzle.

import { keysOf } from '../../math/records';
import type { Vec3 } from '../../math/vec3';
import type { EntityId } from './basics';

/** What a puzzle counts. Taking hold of a thing is part of its throw. */
export const MOVES = ['throw', 'bolt', 'orb', 'volley', 'dash'] as const;
export type Move = (typeof MOVES)[number];
export type Moves = Record<Move, number>;

/** A golem that is `rooted` neither walks nor jumps. */
export const FOOTWORKS = ['free', 'noJumping', 'rooted'] as const;
export type Footwork = (typeof FOOTWORKS)[number];

/** How a puzzle has been played so far. */
export interface Conduct {
  seconds: number;
  /** Since the first target went. */
  fallSeconds: number;
  hasWalked: boolean;
  wasLastMoveInAir: boolean;
  hasBrokenFigure: boolean;
  hasBrokenWall: boolean;
  hasRungOut: boolean;
}

interface Condition {
  text: string;
  /** Asked as the last target goes. */
  isMet(conduct: Conduct): boolean;
}

/** What the third mark may ask for. Files name these, so a row never changes its meaning. */
export const CONDITIONS = {
  quick: { text: 'Solve it within 4 seconds', isMet: ({ seconds }) => seconds <= 4 },
  brisk: { text: 'Solve it within 10 seconds', isMet: ({ seconds }) => seconds <= 10 },
  together: {
    text: 'Destroy all the targets within one second',
    isMet: ({ fallSeconds }) => fallSeconds <= 1,
  },
  still: { text: 'Never take a step', isMet: ({ hasWalked }) => !hasWalked },
  airborne: { text: 'Make your last move in mid-air', isMet: (done) => done.wasLastMoveInAir },
  spare: { text: 'Break no figure but the targets', isMet: (done) => !done.hasBrokenFigure },
  tidy: { text: 'Break no wall', isMet: ({ hasBrokenWall }) => !hasBrokenWall },
  ringOut: { text: 'Send a bot over the edge', isMet: ({ hasRungOut }) => hasRungOut },
} satisfies Record<string, Condition>;

export type ConditionId = keyof typeof CONDITIONS;
export const CONDITION_IDS = keysOf(CONDITIONS);

export interface PuzzleMarks {
  solved: boolean;
  par: boolean;
  extra: boolean;
}

export const NO_MARKS: Readonly<PuzzleMarks> = { solved: false, par: false, extra: false };

export interface TargetView {
  /** A figure, an uprooted figure or a bot. */
  bodyId: EntityId;
  /** Its centre, or where that was last. */
  position: Vec3;
  halfHeight: number;
  isDown: boolean;
  downTick: number;
}

export interface PuzzleView {
  targets: readonly TargetView[];
  allowed: Moves;
  left: Moves;
  par: number;
  condition: ConditionId;
  footwork: Footwork;
  outcome: 'open' | 'solved' | 'failed';
  /** None is earned before it is solved. */
  marks: PuzzleMarks;
}

export function countMoves(moves: Moves): number {
  return MOVES.reduce((sum, move) => sum + moves[move], 0);
}

export function movesUsed({ allowed, left }: PuzzleView): number {
  return countMoves(allowed) - countMoves(left);
}

/** As in "1 bolt and 2 orbs". */
export function describeMoves(moves: Moves): string {
  const parts = MOVES.filter((move) => moves[move] > 0).map((move) => {
    const plural = move === 'dash' ? 'dashes' : `${move}s`;
    return `${moves[move]} ${moves[move] === 1 ? move : plural}`;
  });
  const last = parts.pop() ?? 'no moves';
  return parts.length > 0 ? `${parts.join(', ')} and ${last}` : last;
}
