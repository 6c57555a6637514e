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
  /** Jumps in the air, and the speed at which it falls with jump held, if not 0. */
  air: { jumps: number; glideSpeed: number };
  /** It can lift large rocks and wall blocks, and bots that stand. */
  lifts: { heavy: boolean; standing: boolean };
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
    lacks: {},
    air: { jumps: 0, glideSpeed: 0 },
    lifts: { heavy: false, standing: false },
    traits: { bolt: [], orb: [] },
  };
}
