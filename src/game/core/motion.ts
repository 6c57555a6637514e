// Every change of velocity goes through here and is mirrored in the state. So until
// `readMotions` runs, `motion.velocity` is what a body went into the step with.

import { NO_ROTATION, copyQuat } from '../../math/quat';
import { type ReadonlyVec3, ZERO, add, copy, limitLength, set, vec3 } from '../../math/vec3';
import { readBody, setBodyPosition, setBodyVelocity } from '../../physics/bodies';
import type { EntityId, Motion } from '../view/world-view';
import { TICK_SECONDS } from './command';
import type { Game } from './context';
import type { GameState, MovingEntity } from './state';

export interface Mover {
  id: EntityId;
  motion: Motion;
}

type HasPhysics = Pick<Game, 'physics'>;

/** All that physics moves, in an order that a restored game shares. It may refill an old list. */
export function moversOf(state: GameState, out: MovingEntity[] = []): MovingEntity[] {
  const { players, bots, orbs, props, shards, toys, uprooted } = state;
  const looseBlocks = state.blocks.filter((block) => block.slot === null);
  const looseSlabs = state.slabs.filter((slab) => slab.slot === null);
  let count = 0;
  for (const list of [
    players,
    bots,
    orbs,
    props,
    shards,
    looseBlocks,
    toys,
    uprooted,
    looseSlabs,
  ]) {
    for (const mover of list) out[count++] = mover;
  }
  out.length = count;
  return out;
}

export function motionAt(position: ReadonlyVec3, rotation = NO_ROTATION, velocity = ZERO): Motion {
  return {
    position: copy(position),
    rotation: copyQuat(rotation),
    velocity: copy(velocity),
    previousPosition: copy(position),
    previousRotation: copyQuat(rotation),
  };
}

/** Written out, since `copy` sees vectors of so many layouts that V8 allocates each number it reads. */
export function rememberPose({
  position,
  previousPosition,
  rotation,
  previousRotation,
}: Motion): void {
  set(previousPosition, position.x, position.y, position.z);
  copyQuat(rotation, previousRotation);
}

export function setVelocity(game: HasPhysics, mover: Mover, velocity: ReadonlyVec3): void {
  copy(velocity, mover.motion.velocity);
  setBodyVelocity(game.physics, mover.id, velocity);
}

export function addVelocity(game: HasPhysics, mover: Mover, change: ReadonlyVec3): void {
  const { velocity } = mover.motion;
  setBodyVelocity(game.physics, mover.id, add(velocity, change, velocity));
}

/** One tick of level thrust towards a wanted velocity, which it reaches exactly. */
export function steer(
  game: HasPhysics,
  mover: Mover,
  wanted: ReadonlyVec3,
  acceleration: number,
): void {
  const { velocity } = mover.motion;
  const shortfall = vec3(wanted.x - velocity.x, 0, wanted.z - velocity.z);
  addVelocity(game, mover, limitLength(shortfall, acceleration * TICK_SECONDS, shortfall));
}

/** Leaves it at rest, with no path from the old place to draw or to sweep. */
export function teleport(game: HasPhysics, mover: Mover, position: ReadonlyVec3): void {
  copy(position, mover.motion.position);
  rememberPose(mover.motion);
  setBodyPosition(game.physics, mover.id, position);
  setVelocity(game, mover, ZERO);
}

/** Copies the result of a physics step into the state. */
export function readMotions({ physics }: HasPhysics, movers: readonly Mover[]): void {
  for (const { id, motion } of movers) {
    rememberPose(motion);
    readBody(physics, id, motion);
  }
}
