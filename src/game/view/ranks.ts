// Each rank adds one gambit's price from the start, for the whole party, and without its boon.

import type { GambitId } from './gambit-view';

/** Each arms the enemy and takes nothing from a golem, so none cancels a boon of the draft. */
export const RANK_PRICES: readonly GambitId[] = [
  'curlingStone',
  'bankShot',
  'stomp',
  'royalDecree',
  'splinter',
  'muster',
];

export const TOP_RANK = RANK_PRICES.length;

export function pricesOfRank(rank = 0): readonly GambitId[] {
  return RANK_PRICES.slice(0, rank);
}
