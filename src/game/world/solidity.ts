// Keeps small and thin bodies out of solids. The solver gets few iterations, so it needs warning.

import { MIN_HALF_SIZE } from '../../arena/shapes/shards';
import { type ReadonlyVec3, type Vec3, add, addScaled, dot, scale } from '../../math/vec3';
import { groupsMetBy, setSoftCcdDistance } from '../../physics/bodies';
import { wakeBody } from '../../physics/conditions';
import { maskOf } from '../../physics/groups';
import { bodiesIn, castLine, castShape } from '../../physics/queries';
import { ball } from '../../physics/shapes';
import { TICK_SECONDS } from '../core/command';
import type { Game } from '../core/context';
import type { Mover } from '../core/motion';
import type { MovingEntity } from '../core/state';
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

/** Looking ahead for contacts is costly in a heap, so only the fast do it. */
export function alertFastShards({ physics, state }: Game): void {
  for (const { id, motion } of state.shards) {
    const isFast = dot(motion.velocity, motion.velocity) > SAFE_SPEED * SAFE_SPEED;
    setSoftCcdDistance(physics, id, isFast ? SOFT_CCD_DISTANCE : 0);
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
