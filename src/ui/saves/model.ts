// What the menus are told about all that outlasts a run.

import type { GambitId } from '../../game/view/gambit-view';
import type { ModeKind } from '../../game/view/kinds';
import type { Difficulty, RunMode } from '../../game/view/names';
import type { Outlook } from '../feats/model';

export interface ProgressView {
  mode: RunMode;
  chooseMode: (mode: RunMode) => void;
  difficulty: Difficulty;
  chooseDifficulty: (difficulty: Difficulty) => void;
  /** Of the next run. Null while there is none to choose. */
  rank: number | null;
  /** The newest of the runs that can be continued. */
  saved: {
    round: number;
    arenaName: string;
    mode: RunMode;
    difficulty: Difficulty;
    rank?: number;
    isDaily: boolean;
    /** How many there are in all. */
    count: number;
    /** Nothing on the title asks for another run, so Enter continues this one. */
    isMain: boolean;
    open: () => void;
  } | null;
  /** A friend's result on this seed, arena, mode and difficulty. */
  challenge: RunResult | null;
  /** Null after practice, which is no result to beat. */
  challengeLink: (() => Promise<string>) | null;
  outlook: Outlook;
  /** The run is one that can earn feats. */
  earnsFeats: boolean;
  /** In a daily run: how its day stands. */
  daily: DailyView | null;
}

export interface DailyResult extends RunResult {
  /** Which try of its day it was. */
  attempt: number;
  /** The lowest game speed, if that was below 100. */
  speedPercent?: number;
}

export interface DailyView {
  /** As YYYY-MM-DD. */
  day: string;
  gambit?: GambitId;
  tries: number;
  streak: number;
  /** Of all the day's tries. */
  best: DailyResult | null;
}

/** For after a difficulty or a mode. Rank 0 goes without saying. */
export const rankSuffix = (rank?: number | null) => (rank ? ` · Rank ${rank}` : '');

export interface RecordRow {
  code: string;
  rank: number;
  name: string;
  bests: Partial<Record<Difficulty, ShownBest>>;
}

/** Counts by name: `runs`, `wins`, `rounds`, `ticks`, `score`, `figuresBroken`, `coinsTaken`, kill styles. */
export type Totals = Record<string, number>;

export const DIFFICULTY_LABELS = [
  ['easy', 'Easy'],
  ['normal', 'Normal'],
  ['hard', 'Hard'],
] as const;

/** In the order in which they are offered. */
const RUN_MODE_NAMES: Record<RunMode, string> = { gambit: 'Gambit', classic: 'Classic' };
export const MODE_LABELS = Object.entries(RUN_MODE_NAMES) as [RunMode, string][];
export const MODE_NAMES: Record<ModeKind, string> = { ...RUN_MODE_NAMES, puzzle: 'Puzzle' };

/** Rounds are the record. A win breaks ties, and then the score. */
export function beats(result: RunResult, other?: RunResult): boolean {
  if (!other) return true;
  const winLead = Number(result.hasWon ?? false) - Number(other.hasWon ?? false);
  return (result.round - other.round || winLead || result.score - other.score) > 0;
}

export interface RunResult {
  round: number;
  score: number;
  hasWon?: boolean;
}

/** The record under today's rules, or while there is none, the best under earlier ones. */
export interface ShownBest extends RunResult {
  isEarlier?: boolean;
  /** The best under earlier rules, beside one under today's. */
  earlier?: RunResult;
}
