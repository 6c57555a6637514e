// What the lobby is told.

import type { Arena } from '../../arena/arena';
import type { Difficulty, RunMode } from '../../game/view/names';

export interface Seat {
  name: string;
  pingMs: number | null;
  isHost: boolean;
  isSelf: boolean;
}

export interface LobbyView {
  link: string;
  code: string;
  name: string;
  maxNameLength: number;
  /** One for each golem, in the order of their colours. Null where it is free. */
  seats: readonly (Seat | null)[];
  /** Null until the host has told. */
  plan: { arena: Arena; mode: RunMode; difficulty: Difficulty; rank?: number } | null;
  /** This player chooses the plan, and starts. */
  isHost: boolean;
  /** A run is going on, and waits for this player to ask in. */
  canJoinRun: boolean;
  status: string;
  isWarning: boolean;
  /** There is no room: `status` says why. */
  hasFailed: boolean;
}

export interface LobbyActions {
  rename: (name: string) => void;
  /** Takes a code or a link, and tells whether it is one. */
  join: (typed: string) => boolean;
  chooseNextArena: () => void;
  chooseMode: (mode: RunMode) => void;
  chooseDifficulty: (difficulty: Difficulty) => void;
  start: () => void;
  joinRun: () => void;
  retry: () => void;
  close: () => void;
}
