// A gambit sounds like its family, at a pitch of its own.

import type { GameEvent } from '../game/core/events';
import type { GambitId } from '../game/view/gambit-view';
import type { EntityId } from '../game/view/world-view';
import type { Cue } from './cue';
import type { World } from './impact-cues';

/** D minor, in semitones. */
const SCALE = [-7, -5, -4, -2, 0, 2, 3, 5, 7, 8, 10];
const FRIEND_GAIN = 0.5;

function degreeOf(id: GambitId): number {
  let sum = 0;
  for (let i = 0; i < id.length; i++) sum = (31 * sum + id.charCodeAt(i)) % 9973;
  return sum % SCALE.length;
}

/** The id chooses the note. Where a gambit taken earlier has that, it gets the next that is free. */
function rateOf(gambit: GambitId, ownerId: EntityId, { state }: World): number {
  const held = state.players.find(({ id }) => id === ownerId)?.gambits ?? [];
  const taken = new Set<number>();
  let degree = 0;
  for (const id of [...held, gambit]) {
    if (taken.size === SCALE.length) taken.clear();
    degree = degreeOf(id);
    while (taken.has(degree)) degree = (degree + 1) % SCALE.length;
    if (id === gambit) break;
    taken.add(degree);
  }
  return 2 ** ((SCALE[degree] ?? 0) / 12);
}

/** What a friend does is softer. */
export function gainFor(playerId: EntityId, { state, playerIndex = 0 }: World): number {
  return state.players[playerIndex]?.id === playerId ? 1 : FRIEND_GAIN;
}

export function actedCues(act: Extract<GameEvent, { type: 'gambitActed' }>, world: World): Cue[] {
  const { ownerId, gambit, family, isPrice, position } = act;
  const [gain, rate] = [gainFor(ownerId, world), rateOf(gambit, ownerId, world)];
  return [{ name: `${family}${isPrice ? 'Price' : 'Boon'}`, position, gain, rate }];
}

export function takenCues(pick: Extract<GameEvent, { type: 'gambitTaken' }>, world: World): Cue[] {
  const name = pick.isPromotion ? 'familyPromoted' : 'gambitTaken';
  return [{ name, gain: gainFor(pick.playerId, world) }];
}
