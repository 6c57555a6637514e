// What the edits of one body do. Each leaves alone what it makes no sense for.

import { type ReadonlyVec3, DOWN, copy, limitLength, scale, subtract } from '../../math/vec3';
import { isMovable, setBodyMass, setBodyPosition, setBodySpin } from '../../physics/bodies';
import { overturnBot } from '../bots/states';
import { figureCenter } from '../core/body-specs';
import { TICK_SECONDS } from '../core/command';
import type { Game } from '../core/context';
import { removeEntity } from '../core/entities';
import { type Mover, addVelocity, setVelocity, teleport } from '../core/motion';
import type { Entity } from '../core/state';
import { strike } from './staging';

/** The share of the gap to the target that a drag closes each second. */
const DRAG_STIFFNESS = 12;
const TOP_DRAG_SPEED = 30;
/** In m/s², so that a wrecking ball follows the pointer as a shard does. */
const TOP_DRAG_ACCELERATION = 300;

export interface BodyValues {
  /** As the state has it: a figure's base, and the centre of all else. */
  position?: ReadonlyVec3;
  velocity?: ReadonlyVec3;
  spin?: ReadonlyVec3;
  hp?: number;
  mass?: number;
}

function canMove(game: Game, entity: Entity): entity is Entity & Mover {
  return 'motion' in entity && isMovable(game.physics, entity.id);
}

/** A run needs its golems and its sphere. A block breaks, so that those on it lose their support. */
export function removeThing(game: Game, entity: Entity): void {
  if (entity.kind === 'player' || entity.kind === 'sphere') return;
  if (entity.kind === 'block') strike(game, entity, entity.hp, DOWN);
  else removeEntity(game, entity);
}

export function setBody(game: Game, entity: Entity, values: BodyValues): void {
  const { position, velocity, spin, hp, mass } = values;
  if (hp !== undefined) setHealth(entity, hp);
  if (position && entity.kind === 'figure') {
    entity.position = copy(position);
    setBodyPosition(game.physics, entity.id, figureCenter(entity));
  }
  if (!canMove(game, entity)) return;
  if (position) teleport(game, entity, position);
  if (velocity) setVelocity(game, entity, velocity);
  if (spin && entity.kind !== 'player') setBodySpin(game.physics, entity.id, spin);
  if (mass !== undefined) setBodyMass(game.physics, entity.id, mass);
}

/** The dead stay dead. */
function setHealth(entity: Entity, hp: number): void {
  if (entity.kind === 'sphere' && entity.core > 0) {
    entity.core = hp;
    entity.maxCore = Math.max(entity.maxCore, hp);
  } else if ('maxHp' in entity && entity.hp > 0) {
    entity.hp = hp;
    entity.maxHp = Math.max(entity.maxHp, hp);
  }
}

/** Pulls with a limited force, so the body still collides on its way. */
export function dragBody(game: Game, entity: Entity, target: ReadonlyVec3): void {
  if (!canMove(game, entity)) return;
  const { position, velocity } = entity.motion;
  const wanted = limitLength(scale(subtract(target, position), DRAG_STIFFNESS), TOP_DRAG_SPEED);
  wanted.y += game.tuning.world.gravity * TICK_SECONDS;
  const change = limitLength(subtract(wanted, velocity), TOP_DRAG_ACCELERATION * TICK_SECONDS);
  addVelocity(game, entity, change);
  if (entity.kind === 'bot') overturnBot(game, entity);
}

export function throwBody(game: Game, entity: Entity, velocity: ReadonlyVec3): void {
  if (!canMove(game, entity)) return;
  setVelocity(game, entity, velocity);
  if (entity.kind === 'bot') overturnBot(game, entity);
}
