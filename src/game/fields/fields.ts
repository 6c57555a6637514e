import { type Arena, placementsOf } from '../../arena/arena';
import {
  type FieldEffect,
  type FieldLayer,
  type FieldPreset,
  containmentTest,
  reachOf,
} from '../../arena/fields';
import { isObject } from '../../document/json';
import { type ReadonlyVec3, addScaled, copy, subtract, vec3 } from '../../math/vec3';
import { isMovable } from '../../physics/bodies';
import { type Undo, imposeDrift, wakeBody } from '../../physics/conditions';
import type { Game } from '../core/context';
import { isHeld } from '../core/entities';
import type { Mover } from '../core/motion';
import type { Field, MovingEntity } from '../core/state';
import type { EntityId } from '../view/world-view';
import { dampingIn, effectInWorld, gravityAt, windOn } from './overrides';
import { type Beat, presetBeat } from './presets';

const LAYER_OF_KIND: Record<string, FieldLayer> = {
  player: 'golem',
  bot: 'bot',
  prop: 'prop',
  block: 'prop',
  uprooted: 'prop',
  slab: 'prop',
  orb: 'orb',
  shard: 'shard',
};

/** Highest priority first. */
export function createFields(arena: Arena): Field[] {
  const fields = placementsOf(arena, 'field').map((placement): Field => {
    const { position, yaw, volume, priority, layers, effect } = placement;
    const behaviour: Pick<Field, 'preset' | 'effect' | 'phase'> =
      typeof effect === 'string'
        ? { preset: effect, effect: {}, phase: 'absent' }
        : { preset: null, effect, phase: 'acting' };
    return { position, yaw, volume, priority, layers, ...behaviour, progress: null, inside: [] };
  });
  // A copy as a save would make it, which shares nothing with the arena.
  fields.sort((a, b) => b.priority - a.priority);
  return JSON.parse(JSON.stringify(fields, withSortedKeys)) as Field[];
}

/** The hash reads members in order, and that must not depend on who wrote the arena. */
function withSortedKeys(_key: string, value: unknown): unknown {
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Those of the movers, side by side, since every field looks through them. Each tick refills it. */
const positions: ReadonlyVec3[] = [];

/** Moves each rhythm on, and finds the bodies whose centre is inside. */
export function updateFields(game: Game, movers: readonly MovingEntity[]): void {
  // Many fields may share a preset or a body, and each is worked out once.
  const beats: Partial<Record<FieldPreset, Beat>> = {};
  const freedom = new Map<EntityId, boolean>();
  movers.forEach(({ motion }, at) => (positions[at] = motion.position));

  game.state.fields.forEach((field, index) => {
    const { preset, phase: lastPhase } = field;
    if (preset) Object.assign(field, (beats[preset] ??= presetBeat(game, preset)));
    const isOn = field.phase !== 'absent' && field.phase !== 'resting';
    const inside = isOn
      ? moversInside(field, movers).filter(({ id }) => isFree(game, id, freedom))
      : [];
    noteComingsAndGoings(game, field, index, inside);
    if (field.phase !== lastPhase) beginPhase(game, field);
  });
}

function isFree({ state, physics }: Game, id: EntityId, known: Map<EntityId, boolean>): boolean {
  const free = known.get(id) ?? (!isHeld(state, id) && isMovable(physics, id));
  known.set(id, free);
  return free;
}

/** Lowest id first. Most bodies are nowhere near, and are passed over at a glance. */
function moversInside(field: Field, movers: readonly MovingEntity[]): MovingEntity[] {
  const { x, z } = field.position;
  const reach = reachOf(field.volume);
  const contains = containmentTest(field);
  const inside = [];
  for (let at = 0; at < movers.length; at++) {
    const position = positions[at];
    if (!position || Math.abs(position.x - x) > reach || Math.abs(position.z - z) > reach) continue;
    const mover = movers[at];
    if (!mover || !field.layers.includes(LAYER_OF_KIND[mover.kind] ?? 'toy')) continue;
    if (contains(position)) inside.push(mover);
  }
  return inside.sort((a, b) => a.id - b.id);
}

function noteComingsAndGoings(game: Game, field: Field, index: number, inside: Mover[]): void {
  const isUnchanged =
    inside.length === field.inside.length && inside.every(({ id }, at) => id === field.inside[at]);
  if (isUnchanged) return;
  const before = new Set(field.inside);
  field.inside = inside.map(({ id }) => id);
  for (const { id, motion } of inside) {
    if (before.delete(id)) continue;
    wakeBody(game.physics, id);
    game.events.push({ type: 'fieldEntered', field: index, id, position: copy(motion.position) });
  }
  for (const id of before) {
    wakeBody(game.physics, id);
    game.events.push({ type: 'fieldLeft', field: index, id });
  }
}

function beginPhase({ physics, events }: Game, { phase, position, inside }: Field): void {
  for (const id of inside) wakeBody(physics, id);
  if (phase === 'warning') events.push({ type: 'wellWarned', position: copy(position) });
  if (phase === 'flinging') events.push({ type: 'wellFlung', position: copy(position) });
}

/** Puts each body under the fields that it is in, for one step. */
export function imposeFields(game: Game): Undo[] {
  const effectsOn = new Map<EntityId, FieldEffect[]>();
  for (const field of game.state.fields) {
    if (field.inside.length === 0) continue;
    const effect = effectInWorld(field);
    for (const id of field.inside) {
      const effects = effectsOn.get(id);
      if (effects) effects.push(effect);
      else effectsOn.set(id, [effect]);
    }
  }
  const undos: Undo[] = [];
  effectsOn.forEach((effects, id) => {
    const body = game.entities.get(id);
    const undo = body && 'motion' in body && imposeOn(game, body, effects);
    if (undo) undos.push(undo);
  });
  return undos;
}

function imposeOn(game: Game, { id, motion }: Mover, effects: readonly FieldEffect[]): Undo | null {
  return imposeDrift(game.physics, id, (own) => {
    const usual = vec3(0, -game.tuning.world.gravity, 0);
    const addedGravity = subtract(gravityAt(effects, motion.position, usual), usual);
    return {
      acceleration: addScaled(windOn(effects, motion.velocity), addedGravity, own.gravityScale),
      linearDamping: dampingIn(effects, 'linearDamping', own.linearDamping),
      angularDamping: dampingIn(effects, 'angularDamping', own.angularDamping),
    };
  });
}
