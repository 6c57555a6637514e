import { TICKS_PER_SECOND } from '../../game/core/command';
import type { WorldView, PlayerView } from '../../game/view/world-view';
import { flatDistance } from '../../math/vec3';

/** About the time to react and leave the ground. */
const JUMP_CUE_TICKS = 30;

/** The one line that says what to do now. */
export function objectiveOf(state: WorldView): string {
  const { round, sphere } = state;
  if (round.stage === 'breather') {
    return `Round ${round.number + 1} in ${Math.ceil(round.breather.left / TICKS_PER_SECOND)}`;
  }
  if (round.stage === 'sweep') {
    const bots = state.bots.length + state.botQueue.length;
    return bots === 1 ? 'Destroy the last bot' : `Destroy the last ${bots} bots`;
  }
  if (sphere.shield > 0 && sphere.opened.left > 0) return 'The shield is open: shoot the core';
  if (state.coins.length > 0) return 'Catch the coin before it floats away';
  if (sphere.shield <= 0) return 'Destroy the sphere’s core';
  if (state.tally.figuresBroken === 0 && state.figures.length > 0) {
    return 'Shoot the sphere, or break a chess piece for an upgrade';
  }
  return 'Break the sphere’s shield';
}

/** `coming` from a ring's warning on, and `now` just before it reaches the golem. */
export function ringAlertOf(state: WorldView, player: PlayerView): 'coming' | 'now' | null {
  let isComing = state.sphere.ringWarning.left > 0;
  for (const ring of state.rings) {
    const gap = flatDistance(player.motion.position, ring.center) - ring.radius;
    if (gap < 0) continue;
    if (gap < (ring.radius - ring.previousRadius) * JUMP_CUE_TICKS) return 'now';
    isComing = true;
  }
  return isComing ? 'coming' : null;
}

/** What to do about the eruption or the gravity well that is announced. */
export function hazardAlertOf({ chess, fields }: WorldView): string | null {
  if (chess.eruption) return `Check by the ${chess.eruption.pattern}: leave the lit squares!`;
  const isWellDue = fields.some(({ phase }) => phase === 'warning');
  return isWellDue ? 'The gravity well bursts: take cover!' : null;
}
