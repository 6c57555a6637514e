// What a golem's upgrades do: they change its stats, and hook into its deeds. Both go in table order.

import { keysOf, mapValues } from '../../math/records';
import type { Game, HookFacts, Hooks } from '../core/context';
import type { Player } from '../core/state';
import { type Stats, baseStats } from '../core/stats';
import type { EntityId } from '../view/world-view';

/** What a hook does may set off hooks in turn, but no deeper than this. */
export const MAX_HOOK_DEPTH = 3;

export function statsFrom({ content, tuning }: Game, upgrades: Player['upgrades']): Stats {
  const stats = baseStats(tuning);
  for (const kind of keysOf(content.upgrades)) {
    content.upgrades[kind].apply(stats, upgrades[kind], tuning);
  }
  stats.capped = mapValues(content.upgrades, (coin) => coin.isCapped?.(stats, tuning) ?? false);
  return stats;
}

export function runHooks<Name extends keyof HookFacts>(
  game: Game,
  name: Name,
  playerId: EntityId | null,
  facts: HookFacts[Name],
): void {
  const owner = game.entities.get(playerId ?? 0);
  if (owner?.kind !== 'player' || game.hookDepth === MAX_HOOK_DEPTH) return;
  game.hookDepth++;
  for (const kind of keysOf(game.content.upgrades)) {
    const hooks: Hooks = game.content.upgrades[kind];
    if (owner.upgrades[kind] > 0) hooks[name]?.(game, owner, facts);
  }
  game.hookDepth--;
}
