import { type Breakable, shardShapes } from '../../arena/shapes/shards';
import { type ReadonlyQuat, compose, rotate } from '../../math/quat';
import { between, nextDirection } from '../../math/random';
import {
  type ReadonlyVec3,
  type Vec3,
  add,
  addScaled,
  copy,
  scale,
  subtract,
  vec3,
} from '../../math/vec3';
import { hasBody, setBodySpin } from '../../physics/bodies';
import { TICKS_PER_SECOND } from '../core/command';
import type { Game } from '../core/context';
import { addEntity, countShards, giveBody, removeEntity, takeId } from '../core/entities';
import { motionAt } from '../core/motion';
import type { Shard } from '../core/state';
import { countDown, timerFor } from '../core/timer';
import { startOfPiece } from './solidity';

const DISSOLVE_TICKS = TICKS_PER_SECOND;
/** Above this share of the budget the oldest start to dissolve, so few vanish at a stroke. */
const CROWDED = 0.9;
/** A boss keeps the floor's shards awake, and its slabs are wreckage enough. */
const CROWDED_BY_BOSS = 0.5;
const TOP_SPIN = 4;
const SCATTER = 0.04;
/** Making bodies is slow. Past this many, new shards hang in place and get theirs in later ticks. */
const RELEASES_A_TICK = 24;

/** A thing at the moment that it breaks. */
export interface Whole {
  source: Breakable;
  stuff: Shard['stuff'];
  position: ReadonlyVec3;
  rotation: ReadonlyQuat;
  /** For a whole that may be pressed into a solid. No shard starts beyond one, seen from here. */
  center?: ReadonlyVec3;
}

/**
 * New shards touch their neighbours, and any that closed on each other would jam. So the whole
 * swells evenly: a shard's speed, per unit of burst speed, follows its offset in the whole.
 */
function swell({ x, y, z }: ReadonlyVec3): Vec3 {
  return vec3(x * 4.5, y * 0.6, z * 4.5);
}

/** The shards fly apart, and all move on at `carry`. */
export function shatter(game: Game, whole: Whole, carry: ReadonlyVec3): void {
  const { state, tuning } = game;
  const { source, stuff, center } = whole;
  const shapes = shardShapes(source);
  makeRoomForShards(game, shapes.length);

  shapes.forEach((shape, index) => {
    const place = add(whole.position, rotate(whole.rotation, shape.center));
    const offset = subtract(place, center ?? whole.position);
    const outward = addScaled(offset, nextDirection(state.random), SCATTER);
    const velocity = addScaled(carry, swell(outward), tuning.shards.burstSpeed);
    const rotation = compose(whole.rotation, shape.rotation);
    const motion = motionAt(
      center ? startOfPiece(game, center, offset) : place,
      rotation,
      velocity,
    );
    addShard(game, { source, index, stuff, motion, launch: null });
  });
}

export function makeRoomForShards(game: Game, count: number): void {
  trimShards(game, game.tuning.shards.budget - count);
}

type Piece = Pick<Shard, 'source' | 'index' | 'stuff' | 'motion' | 'launch'>;

export function addShard(game: Game, piece: Piece): void {
  const { state } = game;
  const mustWait = isAnyWaiting(game) || state.shards.at(-RELEASES_A_TICK)?.bornTick === state.tick;
  const shard = listShard(game, piece);
  if (!mustWait) release(game, shard);
}

/** It gets its body at once, whatever else waits for one. */
export function addFiredShard(game: Game, piece: Piece): Shard {
  const shard = listShard(game, piece);
  shard.isFired = true;
  release(game, shard);
  return shard;
}

function listShard(game: Game, { source, index, stuff, motion, launch }: Piece): Shard {
  const { state, tuning } = game;
  return addEntity(game, {
    kind: 'shard',
    id: takeId(state),
    source,
    index,
    stuff,
    motion,
    launch,
    bornTick: state.tick,
    life: timerFor(tuning.shards.lifeSeconds * between(state.random, 0.85, 1.15)),
    isFired: false,
  });
}

/** They are released in order, so the newest that was not fired is the last to wait. */
function isAnyWaiting({ state, physics }: Game): boolean {
  const newest = state.shards.findLast(({ isFired }) => !isFired);
  return newest !== undefined && !hasBody(physics, newest.id);
}

function release(game: Game, shard: Shard): void {
  giveBody(game, shard);
  setBodySpin(game.physics, shard.id, scale(nextDirection(game.state.random), TOP_SPIN));
}

/** Lets the next of the shards fly that a mass break left hanging. */
export function releaseShards(game: Game): void {
  const { state, physics } = game;
  if (!isAnyWaiting(game)) return;
  const waiting = state.shards.filter(({ id }) => !hasBody(physics, id));
  for (const shard of waiting.slice(0, RELEASES_A_TICK)) release(game, shard);
}

export function ageShards(game: Game): void {
  const { shards } = game.state;
  const { budget } = game.tuning.shards;
  trimShards(game, budget);
  const crowded = game.state.giant ? CROWDED_BY_BOSS : CROWDED;
  const excess = countShards(game.state) - Math.ceil(budget * crowded);
  for (const shard of shards.slice(0, Math.max(0, excess))) {
    shard.life.left = Math.min(shard.life.left, DISSOLVE_TICKS);
  }
  for (const shard of shards.filter(({ life }) => countDown(life))) dissolveShard(game, shard);
}

export function dissolveShard(game: Game, shard: Shard): void {
  removeEntity(game, shard);
  game.events.push({ type: 'shardDissolved', position: copy(shard.motion.position) });
}

/** Removes the oldest, until at most `count` are left. Those in an orbit count, and go last. */
export function trimShards(game: Game, count: number): void {
  const { state } = game;
  if (countShards(state) <= count) return;
  for (const shard of state.shards.slice(0, countShards(state) - count)) dissolveShard(game, shard);
  for (const { orbit } of state.players) orbit.splice(0, countShards(state) - count);
}
