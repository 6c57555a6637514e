// What makes an arena a puzzle.

import type { Arena } from '../../../arena/arena';
import { ARENA_LIMITS } from '../../../arena/limits';
import { TICKS_PER_SECOND } from '../../core/command';
import type { BotKind } from '../../view/kinds';
import type { ConditionId, Footwork, Moves } from '../../view/puzzle-view';

/** These may grow but never shrink, or files that open today would stop opening. */
export const PUZZLE_LIMITS = {
  maxTargets: 16,
  /** Of each kind. */
  maxMoves: 9,
  maxIdeaLength: 140,
  /** Of a solution. */
  maxTicks: 3 * 60 * TICKS_PER_SECOND,
  maxBytes: ARENA_LIMITS.maxBytes,
  maxDepth: ARENA_LIMITS.maxDepth,
} as const;

/** Of its arena. */
export const PUZZLE_NEEDS = ['spawn'] as const;

export interface Target {
  /** An index into the arena's placements: a figure, or a bot spawn, on which a bot then sleeps. */
  placement: number;
  /** A roller, unless it is given. */
  bot?: BotKind;
}

export interface PuzzleRules {
  targets: readonly Target[];
  moves: Moves;
  /** The most moves that earn the second mark. */
  par: number;
  condition: ConditionId;
  footwork: Footwork;
}

/** Every black figure and every bot spawn. The white figures are the player's. */
export function usualTargets({ placements }: Arena): Target[] {
  return placements.flatMap((placed, placement) =>
    placed.kind === 'botSpawn' || (placed.kind === 'figure' && placed.side === 'black')
      ? [{ placement }]
      : [],
  );
}
