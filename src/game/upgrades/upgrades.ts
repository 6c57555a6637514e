// What a golem's coins and gambits do to its stats. Both go in table order.

import { keysOf, mapValues } from '../../math/records';
import type { Game } from '../core/context';
import type { Player } from '../core/state';
import { type Stats, baseStats } from '../core/stats';
import type { GambitId } from '../view/gambit-view';

export function statsFrom(
  { content, tuning }: Game,
  upgrades: Player['upgrades'],
  gambits: readonly GambitId[] = [],
): Stats {
  const stats = baseStats(tuning);
  for (const kind of keysOf(content.upgrades)) {
    content.upgrades[kind].apply(stats, upgrades[kind], tuning);
  }
  stats.capped = mapValues(content.upgrades, (coin) => coin.isCapped?.(stats, tuning) ?? false);
  for (const [id, { boon, price, removes }] of Object.entries(content.gambits)) {
    if (!gambits.includes(id)) continue;
    boon.apply?.(stats, tuning);
    price?.apply?.(stats, tuning);
    if (removes) stats.lacks[removes] = true;
  }
  if (stats.lacks.guard) stats.orbit.guards = 0;
  return stats;
}

export function refreshStats(game: Game, player: Player): void {
  player.stats = statsFrom(game, player.upgrades, player.gambits);
  player.orbit.splice(player.stats.orbit.size);
  player.guardsLeft = Math.min(player.guardsLeft, player.stats.orbit.guards);
}
