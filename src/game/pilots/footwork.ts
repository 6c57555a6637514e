import { firstPlacement } from '../../arena/arena';
import { tileUnder } from '../../arena/grid';
import { type ObstacleMap, canWalkStraight, hasRoom } from '../../arena/navigation/obstacles';
import { findRoute } from '../../arena/navigation/routes';
import { GOLEM } from '../../arena/shapes/sizes';
import { rightOf, yawOf } from '../../math/heading';
import { chance } from '../../math/random';
import {
  type ReadonlyVec3,
  type Vec3,
  ZERO,
  addScaled,
  copy,
  flatDistance,
  limitLength,
  normalize,
  scale,
  subtract,
  vec3,
} from '../../math/vec3';
import { isRationed } from '../upgrades/dealing';
import { keepOffEdges } from '../world/edges';
import { currentObstacles } from '../world/surroundings';
import { placeToReviveFrom } from './reviving';
import { type Situation, gapTo, nearestFirst } from './situation';
import { type Target, canHit, wantsCoin } from './targets';

/** Where a pilot is walking. */
export interface Footwork {
  waypoint: Vec3;
  /** It circles its target to the right (1) or to the left (-1). */
  circling: number;
  /** Where it was at the last plan, and for how many plans it has not got away from there. */
  lastPosition: Vec3;
  stuckPlans: number;
}

const PLAN_TICKS = 10;
const STUCK_PLANS = 4;
/** The distance that it likes to keep from each kind of target. */
const STAND_OFF = { bot: 8, figure: 3.5, sphere: 17, giant: 8, prop: 2.5 };
const STRIDE = 3;
const SHARD_RANGE = 9;
/** Coins lower than this above the golem's centre need no jump. */
const STANDING_REACH = 1.6;

export function createFootwork(position: ReadonlyVec3): Footwork {
  return { waypoint: copy(position), circling: 1, lastPosition: copy(position), stuckPlans: 0 };
}

/** The direction to walk in, at most 1 long. */
export function walk(situation: Situation, footwork: Footwork, target: Target): Vec3 {
  const { game, me } = situation;
  const here = me.motion.position;
  if (game.state.tick % PLAN_TICKS === 0) {
    const wantedToMove = flatDistance(footwork.waypoint, here) > 0.7;
    const isHeldUp = wantedToMove && flatDistance(footwork.lastPosition, here) < 0.15;
    footwork.stuckPlans = isHeldUp ? footwork.stuckPlans + 1 : 0;
    footwork.lastPosition = copy(here);

    const obstacles = currentObstacles(game);
    const goal =
      placeToReviveFrom(situation) ??
      coinToFetch(situation) ??
      shardToFetch(situation, target) ??
      placeToFightFrom(situation, footwork, target, obstacles);
    footwork.waypoint = findRoute(obstacles, here, goal, GOLEM.radius)[0] ?? copy(here);
  }
  return limitLength(vec3(footwork.waypoint.x - here.x, 0, footwork.waypoint.z - here.z), 1);
}

export function wantsToHop(situation: Situation, footwork: Footwork): boolean {
  const coin = coinToFetch(situation);
  const here = situation.me.motion.position;
  const isUnderCoin = coin && flatDistance(coin, here) < 1.5 && coin.y - here.y > STANDING_REACH;
  return isUnderCoin || footwork.stuckPlans >= STUCK_PLANS;
}

export function shunEdge({ game, me }: Situation, heading: ReadonlyVec3): ReadonlyVec3 {
  const { topSpeed, speedUpSeconds, airControl } = game.tuning.golem;
  const braking = ((me.grounded ? 1 : airControl) * topSpeed) / speedUpSeconds;
  return keepOffEdges(game, me.motion, heading, braking);
}

function coinToFetch(situation: Situation): Vec3 | undefined {
  const { seen, me, game } = situation;
  const reach = GOLEM.halfHeight + STANDING_REACH + me.stats.golem.jumpHeight;
  const reachable = seen.coins.filter(
    ({ coin, position }) =>
      (wantsCoin(situation, coin) || (me.stats.capped[coin] && isOrbitLow(situation))) &&
      position.y < reach &&
      tileUnder(game.arena, position) !== 'void',
  );
  const coins = nearestFirst(situation, reachable);
  return (coins.find(({ coin }) => isRationed(situation.game, coin)) ?? coins[0])?.position;
}

function isOrbitLow({ me, skill }: Situation): boolean {
  return skill.throws && me.orbit.length < me.stats.orbit.size / 2;
}

/** Shards at rest are scenery, which a pilot knows as it is. */
function shardToFetch(situation: Situation, target: Target): Vec3 | undefined {
  if (target.kind !== 'sphere' || !isOrbitLow(situation)) return undefined;
  const near = situation.game.state.shards
    .map(({ motion }) => motion)
    .filter(
      (motion) => gapTo(situation, motion) < SHARD_RANGE && Math.abs(motion.position.y) < 0.5,
    );
  const [nearest] = nearestFirst(situation, near);
  const isOutOfReach = nearest && gapTo(situation, nearest) > situation.me.stats.orbit.reach - 1;
  return isOutOfReach ? nearest.position : undefined;
}

function placeToFightFrom(
  situation: Situation,
  footwork: Footwork,
  target: Target,
  obstacles: ObstacleMap,
): ReadonlyVec3 {
  const here = situation.me.motion.position;
  const isGiant = target.kind === 'sphere' && situation.game.state.giant !== null;
  const surplus = gapTo(situation, target) - STAND_OFF[isGiant ? 'giant' : target.kind];
  if (surplus > STRIDE || !canHit(situation, target)) return target.position;
  if (target.kind === 'prop' || target.kind === 'figure') {
    return surplus > 0 ? target.position : here;
  }

  if (chance(situation.random, 0.05)) footwork.circling *= -1;
  const offset = subtract(target.position, here);
  const inward = normalize(vec3(offset.x, 0, offset.z));
  const closer = scale(inward, Math.max(-STRIDE, surplus));
  for (const approach of [closer, ZERO]) {
    for (const side of [footwork.circling, -footwork.circling]) {
      const step = addScaled(approach, rightOf(yawOf(offset)), side * STRIDE);
      const place = addScaled(here, normalize(step), STRIDE);
      if (!hasRoom(obstacles, place.x, place.z, 1)) continue;
      if (!canWalkStraight(obstacles, here, place, GOLEM.radius)) continue;
      footwork.circling = side;
      return place;
    }
  }
  // Hemmed in, it heads for the open ground that it started on.
  return firstPlacement(situation.game.arena, 'spawn').position;
}
