// A game, and what moves it on: the local clock, a co-op room, or a replay.

import type { PlayedTick } from '../../debug/game-link';
import type { Command } from '../../game/core/command';
import type { Game } from '../../game/game';
import type { WorldView } from '../../game/view/world-view';
import type { Look } from '../../input/look';

export type Phase = 'title' | 'playing' | 'paused' | 'over';

/** What this player may do with a run. Ask these, and never which kind of run it is. */
interface Abilities {
  /** The devices steer its golem, and turn the camera. */
  steer: boolean;
  /** Stop or slow its time, as a pause does. Otherwise it goes on behind the menus. */
  hold: boolean;
  /** Change or rewind it from the overlay. */
  edit: boolean;
  /** Its results are the player's alone, so saves, records and challenges apply. */
  save: boolean;
  /** Start it over without being asked, as for a new tuning. */
  restart: boolean;
}

export interface RunDriver {
  readonly can: Abilities;
  /** It may be another object after any tick. Its state is not always what to show. */
  readonly game: Game;
  readonly phase: Phase;
  /** The golem that is followed. */
  readonly playerIndex: number;
  /** Where each golem looked one tick ago. */
  readonly previousLooks: readonly Look[];
  /** What to draw and to sound. */
  view: () => WorldView;
  /** Its own pace, in game seconds for each of the clock's. */
  speed(): number;
  /**
   * Once for each tick of the clock, for which it may play none or several. A run that can be
   * edited takes a `recorded` command in place of whoever steers, and tells what it played.
   */
  tick: (recorded?: Command) => PlayedTick | null;
  /** The clock's last tick played none, so frames have nothing to blend. */
  isWaiting(): boolean;
  /** Frees the game, and whatever else it holds. */
  close(): void;
}

export function lookOfGolem(view: WorldView, playerIndex = 0): Look {
  const { yaw = 0, pitch = 0 } = view.players[playerIndex] ?? {};
  return { yaw, pitch };
}

export function looksOf(view: WorldView): Look[] {
  return view.players.map(({ yaw, pitch }) => ({ yaw, pitch }));
}
