// Which acts of gambits get a sign. Some act four times a second, and a golem may hold them all.

import { TICKS_PER_SECOND } from '../../game/core/command';
import type { GameEvent } from '../../game/core/events';
import { distance } from '../../math/vec3';

type Act = Extract<GameEvent, { type: 'gambitActed' }>;

export interface GambitSign {
  act: Act;
  tick: number;
  /** Signs at one spot stand in a row. This is its place in that. */
  place: number;
}

export const SIGN_SECONDS = 0.8;
export const MOST_SIGNS = 5;
const SAME_SPOT = 1.5;

/** A family shows one boon and one price at a time. */
export function noteGambitSigns(
  signs: readonly GambitSign[],
  events: readonly GameEvent[],
  tick: number,
): GambitSign[] {
  const shown = signs.filter((sign) => tick - sign.tick < SIGN_SECONDS * TICKS_PER_SECOND);
  for (const act of events) {
    if (act.type !== 'gambitActed' || shown.length === MOST_SIGNS) continue;
    const isShown = shown.some(
      ({ act: { ownerId, family, isPrice } }) =>
        ownerId === act.ownerId && family === act.family && isPrice === act.isPrice,
    );
    if (isShown) continue;
    const beside = shown.filter((sign) => distance(sign.act.position, act.position) < SAME_SPOT);
    let place = 0;
    while (beside.some((sign) => sign.place === place)) place++;
    shown.push({ act, tick, place });
  }
  return shown;
}
