import type { Tuning } from '../tuning/tuning-schema';
import type { StatsView } from '../view/world-view';

type Own<Group extends keyof Tuning> = Record<keyof Tuning[Group], number>;

/** A fact about a shot, which one upgrade gives it and the hooks of any can ask for. */
export type Trait = string;

/** What one golem can do: the tuning, as its upgrades have changed it. Mechanics read only this. */
export interface Stats extends StatsView {
  golem: Own<'golem'>;
  bolt: Own<'bolt'>;
  orb: Own<'orb'>;
  grab: Own<'grab'>;
  orbit: Own<'orbit'>;
  volley: Own<'volley'>;
  /** It multiplies. */
  throwDamage: number;
  traits: { bolt: Trait[]; orb: Trait[] };
}

export function baseStats({ golem, bolt, orb, grab, orbit, volley }: Tuning): Stats {
  return {
    golem: { ...golem },
    bolt: { ...bolt },
    orb: { ...orb },
    grab: { ...grab },
    orbit: { ...orbit },
    volley: { ...volley },
    fireRate: 1,
    throwDamage: 1,
    sphereDamage: 1,
    capped: {},
    traits: { bolt: [], orb: [] },
  };
}
