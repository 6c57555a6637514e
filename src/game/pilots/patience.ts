// A prop or a figure can be in sight and still out of reach, so a pilot gives up on it.

import { type Vec3, copy, flatDistance } from '../../math/vec3';
import { ticksIn } from '../core/timer';
import type { EntityId } from '../view/world-view';
import type { Observation } from './observation';
import type { Situation } from './situation';
import type { Target } from './targets';

export interface Patience {
  /** What it has been looking at from one place. */
  stare: { id: EntityId; from: Vec3; sinceTick: number } | null;
  givenUp: Set<EntityId>;
}

const STARE_TICKS = ticksIn(10);
const SAME_PLACE = 1;

export function noteStare({ game, me }: Situation, patience: Patience, { id }: Target): void {
  const { tick } = game.state;
  const { position } = me.motion;
  const { stare } = patience;
  if (stare?.id !== id || flatDistance(stare.from, position) > SAME_PLACE) {
    patience.stare = { id, from: copy(position), sinceTick: tick };
  } else if (tick - stare.sinceTick > STARE_TICKS) {
    patience.givenUp.add(id);
  }
}

export function withoutGivenUp(seen: Observation, { givenUp }: Patience): Observation {
  if (givenUp.size === 0) return seen;
  const isWorthIt = ({ id }: { id: EntityId }) => !givenUp.has(id);
  return { ...seen, props: seen.props.filter(isWorthIt), figures: seen.figures.filter(isWorthIt) };
}
