// Keeps shards out of solids. They are small, and get few solver iterations.

import { MIN_HALF_SIZE } from '../arena/shapes/shards';
import { dot, vec3 } from '../math/vec3';
import { setBodyPosition, setForesight } from '../physics/bodies';
import { maskOf } from '../physics/groups';
import { TICK_SECONDS } from './command';
import type { Game } from './context';
import { setVelocity } from './motion';
import { isOverFloor } from './surfaces';

const GROUND = maskOf('ground');
const FORESIGHT = 0.5;
/** Any slower, and the thinnest shard cannot bring its centre into a solid in one step. */
const SAFE_SPEED = MIN_HALF_SIZE / TICK_SECONDS;

/** Looking ahead for contacts is costly in a heap, so only the fast do it. */
export function alertFastShards({ physics, state }: Game): void {
  for (const { id, motion } of state.shards) {
    const isFast = dot(motion.velocity, motion.velocity) > SAFE_SPEED * SAFE_SPEED;
    setForesight(physics, id, isFast ? FORESIGHT : 0);
  }
}

/** A shard that is struck and knocked down in one step can dip its centre into the floor. */
export function liftSunkShards(game: Game): void {
  const { physics, state } = game;
  if (!(physics.matrix.shard & GROUND)) return;
  for (const shard of state.shards) {
    const { position, previousPosition, velocity } = shard.motion;
    if (position.y >= 0 || previousPosition.y < 0) continue;
    if (!isOverFloor(game, position)) continue;
    position.y = MIN_HALF_SIZE;
    setBodyPosition(physics, shard.id, position);
    setVelocity(game, shard, vec3(velocity.x, Math.max(0, velocity.y), velocity.z));
  }
}
