// What a fired shard does besides flying: it moves as the piece did that it came from.

import type { ShardSource } from '../../arena/shapes/shards';
import { forwardOf, rightOf, yawOf } from '../../math/heading';
import {
  type ReadonlyVec3,
  UP,
  type Vec3,
  ZERO,
  addScaled,
  atHeight,
  copy,
  distance,
  dot,
  length,
  lerp,
  normalize,
  scale,
  subtract,
} from '../../math/vec3';
import { castShape } from '../../physics/queries';
import { ball } from '../../physics/shapes';
import { enemyBots, type Foe, placeOf, nextFoe } from '../bots/foes';
import { creditLaunch } from '../combat/credit';
import { SHARD_DAMPING } from '../core/body-specs';
import type { Game } from '../core/context';
import { botWithId, playerWithId, statsOf } from '../core/entities';
import { setVelocity, teleport } from '../core/motion';
import type { Bot, FiredShard, Impact, Player, Shard } from '../core/state';
import { shoulderOf } from '../view/aim-rig';
import type { ShardTrick } from '../view/names';
import type { EntityId } from '../view/world-view';
import { isInSight, SOLIDS } from '../world/surroundings';
import { clearanceProbe, type Flight, throwOver } from './aim';
import { passThrough } from './carrying';

const TRICKS: Partial<Record<ShardSource, ShardTrick>> = {
  rook: 'pierce',
  bishop: 'glance',
  knight: 'hook',
};

const SHARD_RADIUS = 0.3;
const SHARD = ball(SHARD_RADIUS);
/** How far along the way it may turn, and how far off it, in metres. The gentlest come first. */
const CORNERS = [2, 3.5].flatMap((aside) => [0.85, 0.6, 1].map((along) => ({ along, aside })));
/** Slower than this, in m/s, a shard is spent. */
const SPENT_SPEED = 6;

export function shardFlight({ tuning }: Game, speed: number): Flight {
  return {
    speed,
    gravity: tuning.world.gravity,
    damping: SHARD_DAMPING + tuning.world.linearDamping,
  };
}

/**
 * A shard is slow, so it leads a bot that is near the crosshair. A knight's also takes an L-shaped
 * way to one behind cover. Null if there is no such bot.
 */
export function aimAtBot(game: Game, player: Player, source: ShardSource, from: ReadonlyVec3) {
  const flight = shardFlight(game, player.stats.volley.speed);
  const bots = botsNearCrosshair(game, player);
  const seen = bots.find((bot) => isInSight(game, from, bot.motion.position));
  if (seen) return { velocity: leadFoe(from, seen, flight), hook: null };
  const [bot] = bots;
  if (!bot || TRICKS[source] !== 'hook') return null;
  const to = bot.motion.position;
  const right = rightOf(yawOf(subtract(to, from)));
  const corner = CORNERS.flatMap(({ along, aside }) => {
    const passing = lerp(from, to, along);
    return [
      addScaled(passing, right, aside),
      addScaled(passing, right, -aside),
      addScaled(passing, UP, aside),
    ];
  }).find((place) => isClear(game, from, place) && isClear(game, place, to));
  if (!corner) return null;
  const velocity = throwOver(subtract(corner, from), flight);
  return { velocity, hook: { corner, targetId: bot.id } };
}

/** The nearest to it come first. */
function botsNearCrosshair(game: Game, player: Player): Bot[] {
  const shoulder = shoulderOf(player.motion.position, player.yaw, clearanceProbe(game));
  const ahead = forwardOf(player.yaw, player.pitch);
  const offBy = ({ motion, radius }: Bot) => {
    const offset = subtract(motion.position, shoulder);
    const along = dot(offset, ahead);
    return along > 0 ? (distance(offset, scale(ahead, along)) - radius) / along : Infinity;
  };
  return enemyBots(game)
    .filter((bot) => offBy(bot) < player.stats.volley.leadAngle)
    .sort((a, b) => offBy(a) - offBy(b));
}

export function leadFoe(from: ReadonlyVec3, foe: Foe, flight: Flight): Vec3 {
  const offset = subtract(placeOf(foe), from);
  const drift = foe.kind === 'bot' ? atHeight(foe.motion.velocity, 0) : ZERO;
  return throwOver(addScaled(offset, drift, length(offset) / flight.speed), flight);
}

/** Runs after the impacts. A shard that has struck flies on only by its trick. */
export function guideFiredShards(game: Game): void {
  const { state } = game;
  if (state.firedShards.length === 0) return;
  state.firedShards = state.firedShards.filter((fired) => {
    const shard = game.entities.get(fired.id);
    if (shard?.kind !== 'shard') return false;
    shard.isFired = guide(game, shard, fired);
    const owner = playerWithId(game, fired.ownerId);
    if (shard.isFired || !owner) return shard.isFired;
    passThrough(game, owner, shard);
    const { velocity, isEcho } = fired;
    const position = copy(shard.motion.position);
    game.events.push({ type: 'shardSpent', playerId: owner.id, position, velocity, isEcho });
    return false;
  });
}

/** Tells whether it flies on. */
function guide(game: Game, shard: Shard, fired: FiredShard): boolean {
  const { state } = game;
  const impact = state.impacts.find(
    ({ first, second, tick }) =>
      state.tick - tick <= 1 && (first.id === shard.id || second.id === shard.id),
  );
  // An impact is dealt a tick after it began.
  if (impact) return impact.tick === state.tick || flyOn(game, shard, fired, impact);

  copy(shard.motion.velocity, fired.velocity);
  const { hook } = fired;
  if (hook && dot(subtract(hook.corner, shard.motion.position), fired.velocity) <= 0) {
    fired.hook = null;
    const bot = botWithId(game, hook.targetId);
    if (bot) steerAtFoe(game, shard, fired, bot, 'hook');
  }
  return length(fired.velocity) > SPENT_SPEED;
}

function flyOn(game: Game, shard: Shard, fired: FiredShard, impact: Impact): boolean {
  const struck = impact.first.id === shard.id ? impact.second : impact.first;
  if (fired.turnsLeft-- === 0) return false;
  if (TRICKS[shard.source] === 'pierce')
    return struck.kind === 'bot' && pierce(game, shard, fired, struck.id);
  if (TRICKS[shard.source] !== 'glance' || (struck.kind !== 'bot' && struck.kind !== 'sphere'))
    return false;
  const foe = nextFoe(
    game,
    shard.motion.position,
    statsOf(game, fired.ownerId).volley.seekRange,
    struck.id,
  );
  if (foe) steerAtFoe(game, shard, fired, foe, 'glance');
  return foe !== undefined;
}

/** It comes out behind the bot, unless a wall is there. A bot that died is in nobody's way. */
function pierce(game: Game, shard: Shard, fired: FiredShard, botId: EntityId): boolean {
  const bot = botWithId(game, botId);
  const { position } = shard.motion;
  const way = normalize(fired.velocity);
  const depth = bot
    ? dot(subtract(bot.motion.position, position), way) + bot.radius + 2 * SHARD_RADIUS
    : 0;
  const exit = addScaled(position, way, depth);
  if (depth > 0 && !isClear(game, position, exit)) return false;
  teleport(game, shard, exit);
  relaunch(game, shard, fired, fired.velocity, 'pierce');
  return true;
}

function steerAtFoe(
  game: Game,
  shard: Shard,
  fired: FiredShard,
  foe: Foe,
  trick: ShardTrick,
): void {
  const flight = shardFlight(game, statsOf(game, fired.ownerId).volley.speed);
  relaunch(game, shard, fired, leadFoe(shard.motion.position, foe, flight), trick);
}

function relaunch(
  game: Game,
  shard: Shard,
  fired: FiredShard,
  velocity: Vec3,
  trick: ShardTrick,
): void {
  setVelocity(game, shard, velocity);
  fired.velocity = velocity;
  creditLaunch(game, shard, fired.ownerId, 'volley');
  game.events.push({ type: 'shardTurned', trick, position: copy(shard.motion.position) });
}

function isClear({ physics }: Game, from: ReadonlyVec3, to: ReadonlyVec3): boolean {
  return castShape(physics, { shape: SHARD, from, travel: subtract(to, from) }, SOLIDS) === null;
}
