// What the rules, the picture and the HUD must agree on about a party of golems.

import { type ReadonlyVec3, distance } from '../../math/vec3';
import type { RoundStage } from './names';

export const MAX_PLAYERS = 4;

/** How near a friend must be, in metres. */
export const REVIVE_RADIUS = 2.6;

const COLORS = [0x45d8ff, 0xffc83c, 0xb98cff, 0x7cf05a] as const;

interface Placed {
  motion: { position: ReadonlyVec3 };
}

/** As on the page, 0xrrggbb, by the golem's place in the party. */
export function golemColor(index: number): number {
  return COLORS[index] ?? COLORS[0];
}

export function isReviving(friend: Placed, downed: Placed): boolean {
  return distance(friend.motion.position, downed.motion.position) <= REVIVE_RADIUS;
}

export function presentPlayers<T extends { isAway: boolean }>(state: {
  players: readonly T[];
}): T[] {
  return state.players.filter((player) => !player.isAway);
}

/** Nothing is fought between two rounds. */
export function isBetweenRounds({ stage }: { stage: RoundStage }): boolean {
  return stage === 'breather' || stage === 'draft';
}
