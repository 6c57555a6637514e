import type { Arena } from '../arena/arena';
import { type PhysicsSnapshot, restoreSnapshot, takeSnapshot } from '../physics/snapshot';
import { CONTENT } from './content';
import type { Game } from './core/context';
import { assembleGame } from './core/entities';
import type { GameState } from './core/state';
import type { Tuning } from './tuning/tuning-schema';

/** A moment of a run, for rewinding and catching up. It loads only in the build that made it. */
export interface SavedGame {
  stateJson: string;
  arena: Arena;
  tuning: Tuning;
  physics: PhysicsSnapshot;
}

export function saveGame({ state, arena, tuning, physics }: Game): SavedGame {
  return { stateJson: JSON.stringify(state), arena, tuning, physics: takeSnapshot(physics) };
}

/** Makes a new game, which needs its own `freeGame`. A save can be restored many times. */
export function restoreGame(saved: SavedGame): Game {
  const state = JSON.parse(saved.stateJson) as GameState;
  const { arena, tuning } = saved;
  return assembleGame({
    state,
    arena,
    tuning,
    content: CONTENT,
    physics: restoreSnapshot(saved.physics),
  });
}
