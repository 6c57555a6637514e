// The shards that circle a golem. They are armour and ammunition, and have no body until fired.

import { shardShapes } from '../../arena/shapes/shards';
import { type ReadonlyVec3, copy, distance, dot, isWithin } from '../../math/vec3';
import { hasBody } from '../../physics/bodies';
import type { Game } from '../core/context';
import { countShards, isLiving, removeEntity, takeId } from '../core/entities';
import type { Player, Shard } from '../core/state';
import { countDown, isRunning, ticksIn, timerFor } from '../core/timer';
import type { OrbitingShard } from '../view/world-view';
import { makeRoomForShards } from '../world/shards';
import { WALLS, isInSight } from '../world/surroundings';

/** In m/s. */
const REST_SPEED = 1;
/** At the top of its first flight a shard is slow too. */
const SETTLE_TICKS = ticksIn(0.5);
/** How often a golem with no shard near looks again. */
const SEARCH_SECONDS = 0.1;

export type ShardKind = Pick<OrbitingShard, 'source' | 'index' | 'stuff'>;

export function isOrbitFull({ orbit, stats }: Player): boolean {
  return orbit.length >= stats.orbit.size;
}

export function gatherShards(game: Game, player: Player): void {
  countDown(player.gathering);
  if (!isLiving(player) || isRunning(player.gathering)) return;
  if (isOrbitFull(player) || player.volleyLeft > 0) return;
  const shard = nearestResting(game, player);
  player.gathering = timerFor(shard ? 1 / player.stats.orbit.rate : SEARCH_SECONDS);
  if (!shard) return;
  const { position } = shard.motion;
  removeEntity(game, shard);
  addToOrbit(game, player, shard, position);
  const count = player.orbit.length;
  game.events.push({ type: 'shardRose', playerId: player.id, count, position: copy(position) });
}

function nearestResting(game: Game, { motion, stats }: Player): Shard | undefined {
  const { state, physics } = game;
  const gapTo = (shard: Shard) => distance(shard.motion.position, motion.position);
  const isResting = ({ id, bornTick, motion: { velocity } }: Shard) =>
    dot(velocity, velocity) < REST_SPEED * REST_SPEED &&
    state.tick - bornTick >= SETTLE_TICKS &&
    hasBody(physics, id);
  return state.shards
    .filter((shard) => isWithin(shard.motion.position, motion.position, stats.orbit.reach))
    .filter(isResting)
    .sort((a, b) => gapTo(a) - gapTo(b))
    .find((shard) => isInSight(game, motion.position, shard.motion.position, WALLS));
}

export function addToOrbit(
  { state }: Game,
  player: Player,
  kind: ShardKind,
  from: ReadonlyVec3,
): void {
  const { source, index, stuff } = kind;
  const id = takeId(state);
  player.orbit.push({ id, source, index, stuff, from: copy(from), riseTick: state.tick });
}

/** With a pawn's shards, made from nothing. */
export function fillOrbit(game: Game, player: Player, from: ReadonlyVec3, most = Infinity): void {
  const wanted = Math.min(most, player.stats.orbit.size - player.orbit.length);
  makeRoomForShards(game, wanted);
  const room = game.tuning.shards.budget - countShards(game.state);
  for (let left = Math.min(room, wanted); left > 0; left--) {
    const index = left % shardShapes('pawn').length;
    addToOrbit(game, player, { source: 'pawn', index, stuff: 'white' }, from);
  }
}

/** Tells whether the orbit took the hit in the golem's place. */
export function guardWithOrbit({ events }: Game, player: Player): boolean {
  if (player.guardsLeft === 0 || player.orbit.length === 0 || !isOrbitFull(player)) return false;
  player.guardsLeft--;
  player.orbit = [];
  events.push({ type: 'orbitSpent', playerId: player.id, position: copy(player.motion.position) });
  return true;
}
