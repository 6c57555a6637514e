// When a gambit acts.

import type { Game, Hooks } from '../core/context';
import type { Launch, Loose, Player } from '../core/state';
import type { GambitId } from '../view/gambit-view';

/** So that what acts in every tick strikes a body once. */
export function wasJustSent(
  { state }: Game,
  { launch }: Loose,
  by: Launch['by'],
  ticks: number,
): boolean {
  return launch?.by === by && launch.links === 0 && state.tick - launch.tick < ticks;
}

/** Counts one more, and tells whether the party's count has come round. */
export function isEvery({ state }: Game, owner: Player, gambit: GambitId, nth: number): boolean {
  owner.counts[gambit] = (owner.counts[gambit] ?? 0) + 1;
  return state.players.reduce((sum, { counts }) => sum + (counts[gambit] ?? 0), 0) % nth === 0;
}

/** For a price that takes a move away: it is seen when the golem tries that move. */
export function whenTried(button: number): Hooks {
  return { tick: (_, { pressed, motion }) => (pressed & button) !== 0 && motion.position };
}
