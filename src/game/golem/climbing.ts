// No place holds a golem for good: where it is wedged or shut in, it climbs out.

import { placementsOf } from '../../arena/arena';
import { heightOfPostsBetween } from '../../arena/navigation/enclosures';
import { GOLEM } from '../../arena/shapes/sizes';
import { forwardOf } from '../../math/heading';
import { TURN } from '../../math/trig';
import { UP, addScaled, copy, scale, vec3 } from '../../math/vec3';
import { maskOf } from '../../physics/groups';
import { bodiesIn, castShape } from '../../physics/queries';
import { type Shape, ball } from '../../physics/shapes';
import { GOLEM_SHAPE } from '../core/body-specs';
import { BUTTON, type Command, TICK_SECONDS } from '../core/command';
import { setVelocity, teleport } from '../core/motion';
import { stoppedTimer } from '../core/timer';
import { feetOf, type Walker, type WalkWorld } from './walker';

const SOLIDS = maskOf('ground', 'post', 'wall', 'figure', 'sphere', 'prop');
const TOUCHING: Shape = { type: 'capsule', ...GOLEM, radius: GOLEM.radius + 0.05 };
/** In m/s. Gravity adds more than this in one tick, so the top of a jump is not taken for it. */
const STILL = 0.005;
/** A golem that is squeezed from all sides trembles at up to this speed. */
const TREMBLE = 1;
/** A little slimmer than the golem, which may be pressed into what is around it. */
const PROBE = ball(GOLEM.radius - 0.05);
const WAYS = Array.from({ length: 8 }, (_, way) => forwardOf((way * TURN) / 8));
/** Metres of room. With less than `shaft` a jump jams, and with `pit` it can shoot its way out. */
const ROOM = { shaft: 0.25, pit: 1.5 };
/** Above a ring of posts, in metres, which leaves the time to steer over it. */
const CLEARANCE = 0.6;
const HEIGHT_STEP = 0.25;
const HIGHEST_CLIMB = 8;

/** Call it after the golem's own move. */
export function climbOut(world: WalkWorld, walker: Walker, command: Command | undefined): void {
  if (!command) return;
  const hasJumped = walker.jumpTick === world.tick;
  const isTrying = walker.pressed & BUTTON.jump || command.advance !== 0 || command.strafe !== 0;
  if (!hasJumped && !(isTrying && isWedged(world, walker))) return;

  const { x, z } = walker.motion.velocity;
  const hasClimbed = climbToRim(world, walker);
  const height = jumpHeight(world, walker);
  if (hasJumped && !hasClimbed && height === walker.stats.golem.jumpHeight) return;
  const velocity = vec3(x, Math.sqrt(2 * world.tuning.world.gravity * height), z);
  setVelocity(world, walker, velocity);
  if (hasJumped) return;
  walker.jumpBuffer = stoppedTimer();
  walker.jumpTick = world.tick;
  const position = feetOf(walker);
  world.events.push({ type: 'jumped', playerId: walker.id, position, velocity: copy(velocity) });
}

/** Whether it could move `room` metres some way, were it `height` metres higher. */
function hasWayOut({ physics }: WalkWorld, walker: Walker, height: number, room: number): boolean {
  const from = addScaled(feetOf(walker), UP, height + GOLEM.radius);
  return WAYS.some(
    (way) => !castShape(physics, { shape: PROBE, from, travel: scale(way, room) }, SOLIDS),
  );
}

/** Held by its sides, with nothing to stand on. */
function isWedged(world: WalkWorld, walker: Walker): boolean {
  const { position, previousPosition, velocity } = walker.motion;
  const speed = Math.max(
    Math.abs(velocity.y),
    Math.abs(position.y - previousPosition.y) / TICK_SECONDS,
  );
  if (walker.grounded || speed > TREMBLE) return false;
  if (bodiesIn(world.physics, TOUCHING, position, SOLIDS).length === 0) return false;
  return speed < STILL || !hasWayOut(world, walker, 0, ROOM.shaft);
}

/** It is put there, since a jump would catch on every seam on the way up. */
function climbToRim(world: WalkWorld, walker: Walker): boolean {
  const isShutIn =
    !hasWayOut(world, walker, 0, ROOM.shaft) ||
    !hasWayOut(world, walker, walker.stats.golem.jumpHeight, ROOM.pit);
  if (!isShutIn) return false;
  for (let height = HEIGHT_STEP; height <= HIGHEST_CLIMB; height += HEIGHT_STEP) {
    const rim = addScaled(walker.motion.position, UP, height);
    if (bodiesIn(world.physics, GOLEM_SHAPE, rim, SOLIDS).length > 0) continue;
    if (!hasWayOut(world, walker, height, ROOM.pit)) continue;
    teleport(world, walker, rim);
    return true;
  }
  return false;
}

/** Higher than usual only where a ring of posts parts the golem from the board. */
function jumpHeight({ arena }: WalkWorld, walker: Walker): number {
  const feet = feetOf(walker);
  const [board] = placementsOf(arena, 'board');
  const posts = board ? heightOfPostsBetween(arena, feet, board.position) : null;
  return Math.max(walker.stats.golem.jumpHeight, posts === null ? 0 : posts - feet.y + CLEARANCE);
}
