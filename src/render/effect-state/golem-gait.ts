// How much of each pose a golem shows. The weights ease once a tick, so poses blend.

import { GOLEM } from '../../arena/shapes/sizes';
import { TICK_SECONDS } from '../../game/core/command';
import type { PlayerView } from '../../game/view/world-view';
import { forwardOf, rightOf } from '../../math/heading';
import { clamp, mix } from '../../math/scalar';
import { addScaled, dot, flatLength } from '../../math/vec3';
import type { Press } from './step-log';

const STANDING = {
  /** Of the walk cycle, in radians: a foot lands every half turn. */
  phase: 0,
  walk: 0,
  air: 0,
  dash: 0,
  carry: 0,
  /** How heavy the load is: see `burdenOf`. */
  burden: 0,
  /** It charges a throw, and has come this far. */
  brace: 0,
  charge: 0,
  volley: 0,
  fallen: 0,
  aimLeft: 0,
  aimRight: 0,
  /** How far the hips turn from the chest towards where it walks. */
  hipYaw: 0,
  pitch: 0,
};

export type GolemWeights = typeof STANDING;

export interface GolemGait {
  before: GolemWeights;
  now: GolemWeights;
}

const RADIANS_PER_METRE = 2.1;
/** An arm stays up this long after its last shot. */
const AIM_TICKS = 50;

const VOLLEY_TICKS = 14;
/** In kg. */
const HALF_BURDEN = 35;

/** From 0 for no mass towards 1 for a great one. */
export function burdenOf(mass: number): number {
  return mass / (mass + HALF_BURDEN);
}

export function standingGait(): GolemGait {
  return { before: { ...STANDING }, now: { ...STANDING } };
}

/** Returns the footprint, in a tick in which a foot lands. */
export function advanceGolemGait(
  gait: GolemGait,
  player: PlayerView,
  tick: number,
): Press | undefined {
  const { before, now } = gait;
  Object.assign(before, now);
  const ease = (weight: keyof GolemWeights, goal: number | boolean, rate: number) => {
    now[weight] = mix(now[weight], Number(goal), rate);
  };

  const { position, velocity } = player.motion;
  const speed = flatLength(velocity);
  const ahead = dot(velocity, forwardOf(player.facing));
  const right = rightOf(player.facing);
  const way = ahead < -0.3 * speed ? -1 : 1;
  const heading = Math.atan2(-dot(velocity, right) * way, ahead * way + 0.5);
  if (player.grounded) now.phase += way * Math.min(speed, 8) * TICK_SECONDS * RADIANS_PER_METRE;

  ease('walk', Math.min(speed / 5, 1), 0.2);
  ease('hipYaw', clamp(heading, -1, 1), 0.15);
  ease('air', !player.grounded, 0.2);
  ease('dash', player.dashing.left > 0, 0.3);
  ease('carry', player.heldId !== null, 0.25);
  ease('burden', burdenOf(player.load), 0.15);
  ease('brace', player.charge > 0, 0.3);
  ease('charge', player.charge, 0.3);
  const isFiring = tick - player.volleyTick < VOLLEY_TICKS;
  ease('volley', isFiring, isFiring ? 0.5 : 0.12);
  ease('fallen', player.hp <= 0, 0.06);
  ease('aimLeft', tick - player.boltTick < AIM_TICKS, tick - player.boltTick < 8 ? 0.6 : 0.12);
  ease('aimRight', tick - player.orbTick < AIM_TICKS, tick - player.orbTick < 8 ? 0.6 : 0.12);
  ease('pitch', player.pitch, 0.5);

  const footfall = Math.floor(now.phase / Math.PI);
  if (footfall === Math.floor(before.phase / Math.PI)) return undefined;
  const foot = addScaled(position, right, (footfall % 2 === 0 ? 0.5 : -0.5) * GOLEM.radius);
  return { position: foot, radius: 0.7, strength: 1, heat: 0 };
}

export function blendGolemGait({ before, now }: GolemGait, blend: number): GolemWeights {
  const weights = { ...now };
  for (const name of Object.keys(now) as (keyof GolemWeights)[]) {
    weights[name] = mix(before[name], now[name], blend);
  }
  return weights;
}
