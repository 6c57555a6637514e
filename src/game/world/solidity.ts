// Keeps small and thin bodies out of solids. The solver gets few iterations, so it needs warning.

import { MIN_HALF_SIZE } from '../../arena/shapes/shards';
import {
  type ReadonlyVec3,
  type Vec3,
  add,
  addScaled,
  distance,
  dot,
  length,
  lerp,
  scale,
} from '../../math/vec3';
import { groupsMetBy, setSoftCcdDistance } from '../../physics/bodies';
import { wakeBody } from '../../physics/conditions';
import { maskOf } from '../../physics/groups';
import { bodiesIn, castLine, castShape } from '../../physics/queries';
import { ball } from '../../physics/shapes';
import { TICK_SECONDS } from '../core/command';
import type { Game } from '../core/context';
import { type Mover, teleport } from '../core/motion';
import type { MovingEntity, Shard } from '../core/state';
import { SOLIDS } from './surroundings';

const SOFT_CCD_DISTANCE = 0.5;
/** Any slower, and the thinnest body cannot bring its centre into a solid in one step. */
const SAFE_SPEED = MIN_HALF_SIZE / TICK_SECONDS;
/** Above a walk. A round body this fast presses down what it runs over. */
const RUSH_SPEED = 8;
/** Around the largest body that moves. */
const PATH = ball(1.4);
const MIDDLE = ball(2 * MIN_HALF_SIZE);
const SMALL = maskOf('prop', 'shard');

/**
 * Looking ahead for contacts is costly in a heap, so only the fast do it. Returns those that fly
 * further in a step than they look, as blast upon blast can make them.
 */
export function alertFastShards({ physics, state }: Game): Shard[] {
  const fastest: Shard[] = [];
  for (const shard of state.shards) {
    const speed = length(shard.motion.velocity);
    setSoftCcdDistance(physics, shard.id, speed > SAFE_SPEED ? SOFT_CCD_DISTANCE : 0);
    if (speed * TICK_SECONDS > SOFT_CCD_DISTANCE) fastest.push(shard);
  }
  return fastest;
}

/** Puts back each that the step has taken into a solid. */
export function sweepShards(game: Game, shards: readonly Shard[]): void {
  for (const shard of shards) {
    const { previousPosition: from, position } = shard.motion;
    const hit = distance(from, position) > 0 && castLine(game.physics, from, position, SOLIDS);
    if (hit) teleport(game, shard, lerp(from, position, hit.fraction / 2));
  }
}

/** In the step in which a blow wakes a sleeper, Rapier leaves out the floor that it lies on. */
export function wakeBeforeBlows({ physics }: Game, movers: readonly MovingEntity[]): void {
  for (const { kind, motion } of movers) {
    if (kind === 'shard' || kind === 'orb') continue;
    const { position, velocity } = motion;
    const isFast = velocity.y < -SAFE_SPEED || dot(velocity, velocity) > RUSH_SPEED * RUSH_SPEED;
    if (!isFast) continue;
    const next = addScaled(position, velocity, TICK_SECONDS);
    for (const id of bodiesIn(physics, PATH, next, SMALL)) wakeBody(physics, id);
  }
}

/** Takes out of a forced velocity what would drive the body's middle into a solid. */
export function slideAlongSolids({ physics }: Game, { id, motion }: Mover, velocity: Vec3): void {
  const sweep = { shape: MIDDLE, from: motion.position, travel: scale(velocity, TICK_SECONDS) };
  const hit = castShape(physics, sweep, SOLIDS & groupsMetBy(physics, id));
  if (hit) addScaled(velocity, hit.normal, Math.max(0, -dot(velocity, hit.normal)), velocity);
}

/** A hard knock presses a thing a little into the floor or a post, where no piece may start. */
export function startOfPiece({ physics }: Game, center: ReadonlyVec3, offset: ReadonlyVec3): Vec3 {
  const hit = castLine(physics, center, add(center, offset), SOLIDS);
  return addScaled(center, offset, hit ? hit.fraction / 2 : 1);
}
