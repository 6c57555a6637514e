// All that the golem's movement may touch. It needs no game, so it can run in a world of its own.

import { GOLEM } from '../../arena/shapes/sizes';
import { UP, type Vec3, addScaled } from '../../math/vec3';
import type { GameEvent } from '../core/events';
import type { Player } from '../core/state';
import type { Stats } from '../core/stats';
import type { Terrain } from '../world/surfaces';

export interface WalkWorld extends Terrain {
  tick: number;
  /** Takes the jumps, landings and dashes. */
  events: GameEvent[];
}

type View = 'yaw' | 'pitch' | 'facing' | 'previousFacing';
type Legs = 'grounded' | 'dashing' | 'coyote' | 'jumpBuffer' | 'jumpTick' | 'airJumps' | 'footing';

export interface Walker extends Pick<
  Player,
  'id' | 'motion' | 'buttons' | 'pressed' | 'load' | View | Legs
> {
  cooldowns: Pick<Player['cooldowns'], 'dash'>;
  stats: Pick<Stats, 'golem' | 'grab' | 'air' | 'lacks'>;
}

export function feetOf({ motion }: Pick<Walker, 'motion'>): Vec3 {
  return addScaled(motion.position, UP, -GOLEM.halfHeight);
}
