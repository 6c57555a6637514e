import { TICKS_PER_SECOND } from '../../game/core/command';
import type { WorldView } from '../../game/view/world-view';
import { bossHintOf } from './boss';

/** The one line that says what to do now. */
export function objectiveOf(state: WorldView, playerIndex = 0): string {
  const { round, sphere, players } = state;
  if (round.stage === 'breather') {
    const next = state.mode === 'gambit' ? 'Draft' : `Round ${round.number + 1}`;
    return `${next} in ${Math.ceil(round.breather.left / TICKS_PER_SECOND)}`;
  }
  if (round.stage === 'draft') {
    if (players[playerIndex]?.offer.length) return 'Choose a gambit';
    return `The others are choosing: ${Math.ceil(round.draft.left / TICKS_PER_SECOND)} s`;
  }
  if (round.stage === 'sweep') {
    const bots = state.bots.length + state.botQueue.length;
    return bots === 1 ? 'Destroy the last bot' : `Destroy the last ${bots} bots`;
  }
  if (state.giant) return bossHintOf(state.giant);
  if (sphere.isSealed) return 'Throw the crate at the sphere';
  if (sphere.shield > 0 && sphere.opened.left > 0) return 'The shield is open: shoot the core';
  if (state.coins.some(({ coin }) => !players[playerIndex]?.stats.capped[coin]))
    return 'Catch the coin before it floats away';
  if (state.coins.length > 0) return 'Catch the coin to refill your orbit';
  if (sphere.shield <= 0) return 'Destroy the sphere’s core';
  if (state.tally.figuresBroken === 0 && state.figures.length > 0) {
    return 'Shoot the sphere, or break a chess piece for an upgrade';
  }
  return 'Break the shield, or open it with a throw';
}
