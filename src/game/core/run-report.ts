// What happened over a whole run, for balancing. Other programs rely on these names.

import { DAMAGE_CAUSES, type DamageCause, WEAPONS, type Weapon } from '../view/names';
import { isBetweenRounds } from '../view/party';
import type { WorldView } from '../view/world-view';
import { TICK_SECONDS } from './command';
import { isActiveEnemy } from './entities';
import type { GameEvent } from './events';

export interface RunReport {
  /** With no live bot or boss. Breathers and drafts are not counted. */
  secondsWithoutFoe: number;
  coinsTaken: number;
  /** Those of them that gave nothing. */
  coinsWasted: number;
  hpLost: Record<DamageCause, number>;
  /** Of bots, by the deed that started each. */
  kills: Record<Weapon, number>;
}

export interface RunReporter {
  noteTick(state: WorldView, events: readonly GameEvent[]): void;
  report(): RunReport;
}

function zeros<Name extends string>(names: readonly Name[]): Record<Name, number> {
  return Object.fromEntries(names.map((name) => [name, 0])) as Record<Name, number>;
}

export function createRunReporter(): RunReporter {
  const coins = { coinsTaken: 0, coinsWasted: 0 };
  const hpLost = zeros(DAMAGE_CAUSES);
  const kills = zeros(WEAPONS);
  let ticksWithoutFoe = 0;
  return {
    noteTick({ round, bots, giant }, events) {
      const hasBot = bots.some(isActiveEnemy);
      const hasFoe = hasBot || (giant !== null && giant.act !== 'dead');
      if (!hasFoe && !isBetweenRounds(round)) ticksWithoutFoe++;
      for (const event of events) {
        if (event.type === 'hit' && event.target === 'player') hpLost[event.cause] += event.damage;
        if (event.type === 'botKilled') kills[event.weapon]++;
        if (event.type === 'coinTaken') coins.coinsTaken++;
        if (event.type === 'coinTaken' && event.isWasted) coins.coinsWasted++;
      }
    },
    report: () => ({
      secondsWithoutFoe: Number((ticksWithoutFoe * TICK_SECONDS).toFixed(2)),
      ...coins,
      hpLost: { ...hpLost },
      kills: { ...kills },
    }),
  };
}
