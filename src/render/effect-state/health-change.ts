import type { WorldView } from '../../game/view/world-view';

/** The last change of a golem's HP, which its pips act out. */
export interface HealthChange {
  from: number;
  to: number;
  tick: number;
}

/** In the order of the players. */
export function noteHealth(changes: readonly HealthChange[], { players, tick }: WorldView) {
  return players.map(({ hp }, index): HealthChange => {
    const last = changes[index];
    return last?.to === hp ? last : { from: last?.to ?? hp, to: hp, tick };
  });
}
