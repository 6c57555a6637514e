// A second, small game that runs ahead of the confirmed one by the same rules. It has its own Rapier
// world, in which only what matters to one golem moves: most shards are left out, and what is far
// off sleeps. It shares no changing data with the confirmed game, so nothing that happens in it can
// reach a hash or a replay.

import { launchOf } from '../game/combat/credit';
import type { Command } from '../game/core/command';
import type { Content, Game } from '../game/core/context';
import { assembleGame, giveBody, removeEntity } from '../game/core/entities';
import type { GameEvent } from '../game/core/events';
import { moversOf, rememberPose } from '../game/core/motion';
import type { Entity, GameState, MovingEntity, Player, Shard } from '../game/core/state';
import { freeGame, stepGame } from '../game/game';
import type { EntityId } from '../game/view/world-view';
import { copyQuat, type Quat } from '../math/quat';
import { mapValues } from '../math/records';
import { type Vec3, addScaled, copy, distance, isWithin, length } from '../math/vec3';
import { hasBody, removeBody } from '../physics/bodies';
import { hasSameMobility, mirrorBodies } from '../physics/mirror';
import { restoreSnapshot, takeSnapshot } from '../physics/snapshot';
import type { Physics } from '../physics/world';

/** Those nearest to the golem's path, which it may tread on or gather. */
const MOST_SHARDS = 12;
const SHARD_REACH = 3.5;
/** Farther from it, toys are idle, and so is what is too slow to come near in time. */
const IDLE = { distance: 7, speed: 4 };
/** The middle of that path is this far ahead. */
const PATH_SECONDS = 0.15;

export interface Sandbox {
  game: Game;
  /** All that it began with, unless idle. One that has since been destroyed stays where it ended. */
  copies: Map<EntityId, Entity>;
  /** What has come to be in it, destroyed or not. The real ones may get other ids. */
  made: Map<EntityId, Entity>;
  firstId: EntityId;
  /** The shards that the golem has in flight, or had since it began. */
  volley: Set<EntityId>;
  golemId: EntityId;
}

/** It takes over the world of the one `before`, which is then spent. */
export function copyToSandbox(confirmed: Game, golem: Player, before: Sandbox | null): Sandbox {
  const { state, arena, tuning } = confirmed;
  const firedShards = state.firedShards.filter(({ ownerId }) => ownerId === golem.id);
  const volley = new Set(firedShards.map(({ id }) => id));
  const near = shardsNear(confirmed, golem);
  const shards = state.shards.filter((shard) => near.has(shard) || volley.has(shard.id));

  const kept = before && jointsOf(before.game.state) === jointsOf(state) ? before : null;
  if (before && !kept) freeSandbox(before);
  const game = assembleGame({
    state: clone({ ...state, shards, firedShards }),
    arena,
    tuning,
    content: before?.game.content ?? withoutOutcomes(confirmed.content),
    // Only a snapshot brings the joints along.
    physics: kept?.game.physics ?? restoreSnapshot(takeSnapshot(confirmed.physics)),
  });
  for (const id of kept?.made.keys() ?? []) removeBody(game.physics, id);
  const idle = idleIn(state, golem);
  matchBodies(confirmed.physics, game, idle);
  const copies = new Map([...game.entities].filter(([id]) => !idle.has(id)));
  // Nobody knows when a friend will let go, and tracing the arc is costly.
  for (const friend of game.state.players) if (friend.id !== golem.id) friend.charge = 0;
  return { game, copies, made: new Map(), firstId: state.nextId, volley, golemId: golem.id };
}

export function stepSandbox(sandbox: Sandbox, commands: readonly Command[]): readonly GameEvent[] {
  const { game, made, volley, golemId } = sandbox;
  const firstId = game.state.nextId;
  const events = stepGame(game, commands);
  for (const { id, ownerId } of game.state.firedShards) if (ownerId === golemId) volley.add(id);
  for (let id = firstId; id < game.state.nextId; id++) {
    const entity = game.entities.get(id);
    if (entity?.kind === 'shard' && !volley.has(id)) removeEntity(game, entity);
    else if (entity) made.set(id, entity);
  }
  return events;
}

/** Or a frame would show their last move again and again. */
export function haltDestroyed({ game, copies, made }: Sandbox): void {
  for (const entity of [...copies.values(), ...made.values()]) {
    if ('motion' in entity && !game.entities.has(entity.id)) rememberPose(entity.motion);
  }
}

export function freeSandbox({ game }: Sandbox): void {
  freeGame(game);
}

/** A boss's death, a new round's layout and the run's end are too much to take back. */
function withoutOutcomes(content: Content): Content {
  return {
    ...content,
    modes: mapValues(content.modes, (mode) => ({ ...mode, startRound() {}, isOver: () => false })),
    bosses: mapValues(content.bosses, (boss) => ({ ...boss, hurt: () => 0, hurtArmour: () => 0 })),
  };
}

function middleOfPath({ motion }: Player): Vec3 {
  return addScaled(motion.position, motion.velocity, PATH_SECONDS);
}

/** The parts of a toy move together or not at all. */
function idleIn(state: GameState, golem: Player): Set<EntityId> {
  const middle = middleOfPath(golem);
  const isNear = ({ motion }: MovingEntity) => isWithin(motion.position, middle, IDLE.distance);
  const nearToys = new Set(state.toys.filter(isNear).map(({ toy }) => toy));
  const idle = moversOf(state).filter((body) => {
    if (body.kind === 'toy' && body.isJoined) return !nearToys.has(body.toy);
    if (['player', 'bot', 'orb', 'shard'].includes(body.kind)) return false;
    return !isNear(body) && length(body.motion.velocity) < IDLE.speed && !launchOf(body);
  });
  return new Set(idle.map(({ id }) => id));
}

function shardsNear({ state, physics }: Game, golem: Player): Set<Shard> {
  const middle = middleOfPath(golem);
  const gapTo = (shard: Shard) => distance(shard.motion.position, middle);
  const near = state.shards.filter(
    (shard) => gapTo(shard) < SHARD_REACH && !shard.isFired && hasBody(physics, shard.id),
  );
  return new Set(near.sort((a, b) => gapTo(a) - gapTo(b)).slice(0, MOST_SHARDS));
}

function jointsOf({ toys }: GameState): string {
  return toys.flatMap(({ id, isJoined }) => (isJoined ? id : [])).join();
}

function matchBodies(confirmed: Physics, game: Game, idle: Set<EntityId>): void {
  const { physics, entities } = game;
  for (const id of physics.bodies.keys()) {
    const isGround = id < 0;
    if (isGround || (entities.has(id) && hasSameMobility(confirmed, physics, id))) continue;
    removeBody(physics, id);
  }
  for (const entity of entities.values()) {
    if (hasBody(confirmed, entity.id) && !hasBody(physics, entity.id)) giveBody(game, entity);
  }
  mirrorBodies(confirmed, physics, entities.keys(), idle);
}

/** `structuredClone` takes several times as long, and its vectors would slow all code that reads them. */
function clone<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(clone) as Value;
  if ('z' in value && 'y' in value) {
    return (
      'w' in value ? copyQuat(value as unknown as Quat) : copy(value as unknown as Vec3)
    ) as Value;
  }
  const members = { ...value };
  for (const key in members) members[key] = clone(members[key]);
  return members;
}
