// What the menus are told about all that outlasts a run.

import type { Difficulty } from '../../game/view/names';

export interface ProgressView {
  difficulty: Difficulty;
  chooseDifficulty: (difficulty: Difficulty) => void;
  /** The newest of the runs that can be continued. */
  saved: {
    round: number;
    arenaName: string;
    difficulty: Difficulty;
    /** How many there are in all. */
    count: number;
    /** Nothing on the title asks for another run, so Enter continues this one. */
    isMain: boolean;
    open: () => void;
  } | null;
  /** A friend's result on this seed, arena and difficulty. */
  challenge: RunResult | null;
  /** Null after practice, which is no result to beat. */
  challengeLink: (() => Promise<string>) | null;
}

export interface RecordRow {
  code: string;
  name: string;
  bests: Partial<Record<Difficulty, RunResult>>;
}

/** Counts by name: `runs`, `rounds`, `ticks`, `score`, `figuresBroken`, `coinsTaken`, kill styles. */
export type Totals = Record<string, number>;

export const DIFFICULTY_LABELS = [
  ['easy', 'Easy'],
  ['normal', 'Normal'],
  ['hard', 'Hard'],
] as const;

/** Rounds are the record, and score breaks ties. */
export function beats(result: RunResult, other?: RunResult): boolean {
  if (!other) return true;
  return result.round === other.round ? result.score > other.score : result.round > other.round;
}

export interface RunResult {
  round: number;
  score: number;
}
