// What a golem does with the thing in its grip, short of throwing it.

import { GOLEM } from '../../arena/shapes/sizes';
import { forwardOf, rightOf } from '../../math/heading';
import { rotate } from '../../math/quat';
import { clamp } from '../../math/scalar';
import {
  UP,
  type Vec3,
  add,
  addScaled,
  cross,
  distance,
  dot,
  limitLength,
  scale,
  subtract,
  vec3,
} from '../../math/vec3';
import { massOf, setBodySpin, setGroup } from '../../physics/bodies';
import { halfSizeOf } from '../../physics/shapes';
import { overturnBot } from '../bots/states';
import { creditLaunch } from '../combat/credit';
import { bodySpecOf } from '../core/body-specs';
import { TICK_SECONDS } from '../core/command';
import type { Game } from '../core/context';
import { isHeld, isLoose } from '../core/entities';
import { addVelocity } from '../core/motion';
import type { Loose, Player } from '../core/state';
import { ticksIn } from '../core/timer';
import { slideAlongSolids } from '../world/solidity';

/** Where a charged throw waits, and shields the golem. */
const FRONT = { distance: 2.1, height: 0.3 };
/** Over the left shoulder, since the crosshair looks over the right one. */
const SHOULDER = { left: 0.55, height: 1.1 };
/** The share of the gap to the hold point that the grip closes each second. */
const GRIP_STIFFNESS = 14;
const TURN_STIFFNESS = 9;
const TOP_PULL_SPEED = 16;
/** The grip slips this far beyond its reach, as when the thing is caught behind a wall. */
const SLIP_MARGIN = 1.5;
const LEAVING_TICKS = ticksIn(0.4);
const ACROSS = vec3(1, 0, 0);
/** A shouldered figure points up and to the left: end on, the camera would see only its base. */
const SHOULDERED = { yaw: 0.55, pitch: 0.8 };

export function heldBy({ entities }: Game, { heldId }: Player): Loose | undefined {
  const held = entities.get(heldId ?? 0);
  return isLoose(held) ? held : undefined;
}

export function halfSizeOfBody({ tuning }: Game, body: Loose): Vec3 {
  const spec = bodySpecOf(body, tuning);
  return spec ? halfSizeOf(spec.shape) : vec3();
}

export function takeHold(game: Game, player: Player, body: Loose): void {
  player.heldId = body.id;
  player.grabbableId = null;
  setGroup(game.physics, body.id, 'held');
  hold(game, player, body);
}

export function isSlipping({ motion, stats }: Player, body: Loose): boolean {
  const gap = distance(body.motion.position, motion.position);
  return gap > Math.max(stats.grab.reach, FRONT.distance) + SLIP_MARGIN;
}

/** Pulls with a limited force, so the body still collides and can be knocked aside. */
export function hold(game: Game, player: Player, body: Loose): void {
  const halfSize = halfSizeOfBody(game, body);
  player.load = massOf(game.physics, body.id);
  const gap = subtract(holdPoint(player, halfSize), body.motion.position);
  const pull = limitLength(scale(gap, GRIP_STIFFNESS), TOP_PULL_SPEED);
  const wanted = add(pull, player.motion.velocity);
  wanted.y += game.tuning.world.gravity * TICK_SECONDS;
  slideAlongSolids(game, body, wanted);
  const mostChange = (player.stats.grab.holdForce / player.load) * TICK_SECONDS;
  addVelocity(game, body, limitLength(subtract(wanted, body.motion.velocity), mostChange));
  pointAhead(game, player, body, halfSize);
  // Also while it is held, so that a body which slips from the grip cannot hurt its holder.
  creditLaunch(game, body, player.id, 'throw');
  if (body.kind === 'bot') overturnBot(game, body);
}

function holdPoint({ motion, yaw, pitch, charge }: Player, { x, y, z }: Vec3): Vec3 {
  if (charge > 0) {
    const direction = forwardOf(yaw, clamp(pitch, -0.25, 0.7));
    return addScaled(addScaled(motion.position, UP, FRONT.height), direction, FRONT.distance);
  }
  // A figure leans away from the shoulder that its base rests on.
  const overhang = Math.max(y - x, 0);
  const above = addScaled(
    motion.position,
    UP,
    SHOULDER.height + Math.min(x, y, z) + overhang * 0.7,
  );
  return addScaled(above, rightOf(yaw), -SHOULDER.left - overhang * 0.4);
}

/** A long thing is carried like a spear, or it would lie across the crosshair. */
function pointAhead(game: Game, player: Player, body: Loose, halfSize: Vec3): void {
  const isTall = halfSize.y > 1.2 * halfSize.x;
  const ahead =
    isTall && player.charge === 0
      ? forwardOf(player.yaw + SHOULDERED.yaw, SHOULDERED.pitch)
      : forwardOf(player.yaw);
  const axis = rotate(body.motion.rotation, isTall ? UP : ACROSS);
  const way = isTall || dot(axis, ahead) >= 0 ? 1 : -1;
  setBodySpin(game.physics, body.id, scale(cross(axis, ahead), way * TURN_STIFFNESS));
}

export function letGo(game: Game, player: Player): void {
  const held = heldBy(game, player);
  if (held) passThrough(game, player, held);
  player.heldId = null;
  player.grabbableId = null;
  player.load = 0;
  player.charge = 0;
  player.arc = null;
}

/** A body that starts in or behind the golem must not strike it on its way out. */
export function passThrough(game: Game, player: Player, { id }: Loose): void {
  setGroup(game.physics, id, 'held');
  player.leaving.push({ id, tick: game.state.tick });
}

/** Gives those that are clear of the golem their own group again. */
export function settleLeaving(game: Game, player: Player): void {
  if (player.leaving.length === 0) return;
  player.leaving = player.leaving.filter(({ id, tick }) => {
    const body = game.entities.get(id);
    if (!isLoose(body) || isHeld(game.state, id)) return false;
    const { x, y, z } = halfSizeOfBody(game, body);
    const gap = distance(body.motion.position, player.motion.position);
    // A spent shard is in the way of the rest of its volley.
    const isNear = body.kind === 'shard' || gap < GOLEM.halfHeight + Math.max(x, y, z);
    if (isNear && game.state.tick - tick < LEAVING_TICKS) return true;
    setGroup(game.physics, id, bodySpecOf(body, game.tuning)?.group ?? 'prop');
    return false;
  });
}
