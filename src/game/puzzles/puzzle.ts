import type { Arena } from '../../arena/arena';
import type { Command } from '../core/command';
import type { GameOptions } from '../game';
import type { PuzzleRules } from '../modes/puzzle/rules';
import type { TuningChanges } from '../tuning/tuning';

export const PUZZLE_FORMAT_NAME = 'shard-gambit-puzzle';

/** All that is needed to play it. */
export interface PuzzleDraft {
  name: string;
  /** One line for the player. */
  idea: string;
  arena: Arena;
  rules: PuzzleRules;
  tuning: TuningChanges;
}

/** One that its author has solved. Its tuning is whole. */
export interface Puzzle extends PuzzleDraft {
  /** Of the rules under which it was solved. */
  rulesVersion: number;
  /** A command for each tick. */
  solution: readonly Command[];
}

/** Every attempt starts alike. A puzzle has no later rounds, so its wells are open at once. */
export function startOf({ arena, rules, tuning }: PuzzleDraft): GameOptions {
  const well = { ...tuning.well, firstRound: 1 };
  return { seed: 1, mode: 'puzzle', arena, puzzle: rules, tuning: { ...tuning, well } };
}
