import type { Arena } from '../arena/arena';
import { MEGABYTE } from '../document/text';
import { TICKS_PER_SECOND } from '../game/core/command';
import type { GameState } from '../game/core/state';
import type { Edit } from '../game/edits/edits';
import type { GameOptions } from '../game/game';
import type { SavedRound } from '../game/modes/saved-round';
import type { TuningChanges } from '../game/tuning/tuning';
import type { GambitId } from '../game/view/gambit-view';
import type { ModeKind } from '../game/view/kinds';
import type { Difficulty } from '../game/view/names';
import type { Tables } from './track/tables';

export const REPLAY_EXTENSION = '.sgreplay';

/** These may grow but never shrink, or files that open today would stop opening. */
export const REPLAY_LIMITS = {
  /** Of a file, and of all that is unpacked from it. */
  maxBytes: 32 * MEGABYTE,
  maxTicks: 4 * 60 * 60 * TICKS_PER_SECOND,
  maxPlayers: 4,
} as const;

export const TICKS_PER_HASH = TICKS_PER_SECOND;

/** What `createGame` was given. */
export type RunStart = GameOptions;

/** A start that leaves nothing to a release's defaults. */
export interface WholeStart {
  seed: number;
  mode: ModeKind;
  arena: Arena;
  tuning: TuningChanges;
  difficulty: Difficulty;
  playerCount: number;
  gambits?: readonly GambitId[];
  firstGambit?: GambitId;
  rank?: number;
  from?: SavedRound;
}

export interface RunResult {
  phase: GameState['phase'];
  round: number;
  score: number;
  hasWon: boolean;
  isPractice: boolean;
  hash: string;
}

/** For a timeline: a round starts, or the golem of that index is hurt. */
export type Mark =
  { type: 'round'; tick: number; round: number } | { type: 'hit'; tick: number; player: number };

export interface Replay {
  rulesVersion: number;
  start: WholeStart;
  /** The tuning differed from that of its difficulty in the release that recorded it. */
  isTuned: boolean;
  /** The game was swapped for another on the way, so the commands do not tell the whole run. */
  hasGap: boolean;
  /** The tick before the first command. */
  firstTick: number;
  lastTick: number;
  /** Each acts after its tick. */
  edits: { tick: number; edit: Edit }[];
  /** One for every `TICKS_PER_HASH` ticks played. */
  hashes: string[];
  /** What the file claims. Only `verifyReplay` proves it. */
  result: RunResult;
  /** How far the run got after the recording had stopped at its limit. Nothing can prove it. */
  wentOnTo?: Pick<RunResult, 'round' | 'score'>;
  marks: Mark[];
  commands: Uint8Array;
  /** A byte a tick of the digest of all commands and edits so far. It places a change exactly. */
  checks: Uint8Array;
  tables: Tables;
  track: Uint8Array;
}

export function resultOf(state: GameState, hash: string): RunResult {
  const { phase, round, score, hasWon, isPractice } = state;
  return { phase, round: round.number, score, hasWon, isPractice, hash };
}
