import { hasFloorBetween } from '../../arena/navigation/obstacles';
import { findRoute, isWayClear, lengthOfRoute } from '../../arena/navigation/routes';
import { forwardOf, yawOf } from '../../math/heading';
import { between } from '../../math/random';
import { TURN, turnTowards } from '../../math/trig';
import {
  type ReadonlyVec3,
  type Vec3,
  ZERO,
  add,
  addScaled,
  copy,
  flatDistance,
  flatLength,
  limitLength,
  scale,
  subtract,
  vec3,
} from '../../math/vec3';
import { groupsMetBy } from '../../physics/bodies';
import { maskOf } from '../../physics/groups';
import { castShape } from '../../physics/queries';
import { ball } from '../../physics/shapes';
import { TICK_SECONDS } from '../core/command';
import type { Game } from '../core/context';
import { setVelocity, steer } from '../core/motion';
import type { Bot } from '../core/state';
import { ticksIn } from '../core/timer';
import { keepOffEdges } from '../world/edges';
import { hasFloorWithin, surfaceAt } from '../world/surfaces';
import { currentObstacles } from '../world/surroundings';
import { haste } from './states';
import { formAgain } from './summons';

const TURN_RATE = 7;
const SEPARATION = 2.2;
const FOOTING = maskOf('ground', 'post', 'wall', 'figure', 'prop', 'shard');
/** Of its radius. */
const FOOT_SHARE = 0.8;
const FOOT_REACH = 0.35;
/** A bot that has not got this far in a while is stuck: it hops, and at last forms anew. */
const HEADWAY = 1.5;
const HOP_TICKS = ticksIn(2.5);
const GIVE_UP_TICKS = ticksIn(11);
const HOP_HEIGHT = 0.65;
const HOP_SPEED = 3;
/** Floor for a hop and the roll after it. */
const HOP_ROOM = 3;
const ARRIVAL = 0.6;
/** A search costs about the square of the route's length, so a route is kept in that proportion. */
const ROUTE_TICKS = { perSquareMetre: 0.04, most: ticksIn(4) };

/** Each walker in turn works out its velocity in this. */
const wish = vec3();

/** Straight at the destination if the way is clear, and else by the cheapest path. */
export function planRoute(game: Game, bot: Bot, destination: ReadonlyVec3): void {
  const map = currentObstacles(game);
  const { position } = bot.motion;
  const isFresh =
    game.state.tick < bot.route.staleTick &&
    bot.route.points.length > 0 &&
    !isWayClear(map, position, destination, bot.radius);
  if (isFresh) return;

  const [waypoint = copy(position), ...points] = findRoute(map, position, destination, bot.radius);
  const metres = lengthOfRoute(position, [waypoint, ...points]);
  const keptTicks = Math.min(ROUTE_TICKS.most, metres * metres * ROUTE_TICKS.perSquareMetre);
  bot.waypoint = waypoint;
  bot.route = { points, staleTick: game.state.tick + Math.floor(keptTicks) };
}

export function forgetRoute(bot: Bot): void {
  bot.waypoint = copy(bot.motion.position);
  bot.route.points = [];
}

export function followRoute(game: Game, bot: Bot): void {
  const { position } = bot.motion;
  if (flatDistance(position, bot.waypoint) < ARRIVAL) {
    bot.waypoint = bot.route.points.shift() ?? bot.waypoint;
  }
  const offset = vec3(bot.waypoint.x - position.x, 0, bot.waypoint.z - position.z);
  limitLength(scale(offset, 2, wish), 1, wish);
  limitLength(add(wish, crowding(game, bot), wish), 1, wish);
  const { walkSpeed, walkForce, mass } = game.tuning.bots;
  const pace = bot.elite ? game.content.elites[bot.elite].pace : 1;
  const heading = keepOffEdges(game, bot.motion, wish, walkForce / mass);
  walkAt(game, bot, scale(heading, walkSpeed * haste(game) * pace, wish));
  if (flatLength(offset) > 0.5) face(bot, offset);
}

/** Legs need something to push on, so a bot in the air flies on as it was thrown. */
function walkAt(game: Game, bot: Bot, velocity: ReadonlyVec3): void {
  if (!hasFooting(game, bot)) return;
  const { walkForce, mass } = game.tuning.bots;
  const { grip, pace } = surfaceAt(game, bot.motion.position);
  steer(game, bot, scale(velocity, pace, wish), (grip * walkForce) / mass);
}

export function standStill(game: Game, bot: Bot): void {
  walkAt(game, bot, ZERO);
}

export function face(bot: Bot, direction: ReadonlyVec3): void {
  bot.facing = turnTowards(bot.facing, yawOf(direction), TURN_RATE * TICK_SECONDS);
}

export function noteHeadway(game: Game, bot: Bot): void {
  bot.headway = { position: copy(bot.motion.position), tick: game.state.tick };
}

/** No bot may stay where the golem cannot get at it, or the round would never end. */
export function escapeIfStuck(game: Game, bot: Bot): void {
  const { state, tuning } = game;
  if (flatDistance(bot.motion.position, bot.headway.position) > HEADWAY) noteHeadway(game, bot);
  const stuckTicks = state.tick - bot.headway.tick;
  if (stuckTicks >= GIVE_UP_TICKS) {
    formAgain(game, bot);
  } else if (stuckTicks > 0 && stuckTicks % HOP_TICKS === 0) {
    const { position } = bot.motion;
    const heading = forwardOf(between(state.random, 0, TURN));
    const isSafe = hasFloorBetween(game.arena, position, addScaled(position, heading, HOP_ROOM));
    const hop = scale(heading, isSafe ? HOP_SPEED : 0);
    hop.y = Math.sqrt(2 * tuning.world.gravity * HOP_HEIGHT);
    setVelocity(game, bot, hop);
    forgetRoute(bot);
  }
}

export function hasFooting(game: Game, bot: Bot): boolean {
  const radius = bot.radius * FOOT_SHARE;
  if (hasFloorWithin(game, bot, radius + FOOT_REACH)) return true;
  const travel = vec3(0, -FOOT_REACH, 0);
  const foot = { shape: ball(radius), from: bot.motion.position, travel };
  return castShape(game.physics, foot, FOOTING & groupsMetBy(game.physics, bot.id)) !== null;
}

/** Points away from the bots that are too near. */
function crowding(game: Game, bot: Bot): Vec3 {
  const push = vec3();
  for (const other of game.state.bots) {
    const gap = flatDistance(bot.motion.position, other.motion.position);
    if (gap === 0 || gap > SEPARATION) continue;
    const away = subtract(bot.motion.position, other.motion.position);
    addScaled(push, away, (SEPARATION - gap) / (SEPARATION * gap), push);
  }
  push.y = 0;
  return push;
}
