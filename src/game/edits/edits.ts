// Changes to a running game from outside the rules. An edit is plain JSON and acts between two
// ticks, so a list of edits and commands plays again to the same hash.

import { MAX_PLAYERS } from '../view/party';
import * as v from 'valibot';
import { PROP_KINDS } from '../../arena/props';
import { PIECE_KINDS } from '../../arena/shapes/sizes';
import type { ReadonlyVec3 } from '../../math/vec3';
import { GROUPS } from '../../physics/groups';
import { BOT_KINDS } from '../bots/kinds/table';
import type { Game } from '../core/context';
import type { Entity } from '../core/state';
import { giveGambit } from '../gambits/draft';
import { GAMBIT_IDS } from '../gambits/table';
import { joinParty, leaveParty } from '../golem/party';
import { pairKey } from '../tuning/collision-tuning';
import { changesOnlyFeel, retune } from '../tuning/retune';
import { type TuningChanges, changeTuning, isTuningChanges } from '../tuning/tuning';
import { dragBody, removeThing, setBody, throwBody } from './body-edits';
import { jumpToRound, placeBot, placeFigure, placeProp } from './staging';

export interface Spawnable {
  name: string;
  kind: 'bot' | 'prop' | 'figure';
  place(game: Game, base: ReadonlyVec3): unknown;
}

function spawnables<Name extends string>(
  kind: Spawnable['kind'],
  names: readonly Name[],
  place: (game: Game, name: Name, base: ReadonlyVec3) => unknown,
): Spawnable[] {
  return names.map((name) => ({ name, kind, place: (game, base) => place(game, name, base) }));
}

export const SPAWNABLES: readonly Spawnable[] = [
  ...spawnables('bot', BOT_KINDS, placeBot),
  ...spawnables('prop', PROP_KINDS, placeProp),
  ...spawnables('figure', PIECE_KINDS, (game, piece, position) =>
    placeFigure(game, { piece, position, side: 'white', coin: 'rate' }),
  ),
];

/** Inside these, no edit can make the world infinite. `reach` and the speeds are for each axis. */
export const EDIT_LIMITS = {
  reach: 1000,
  speed: 400,
  spin: 200,
  hp: 1_000_000,
  minMass: 0.1,
  maxMass: 10_000,
  round: 99,
};

function between(min: number, max: number) {
  return v.pipe(v.number(), v.minValue(min), v.maxValue(max));
}

function countUpTo(max: number) {
  return v.pipe(between(1, max), v.integer());
}

function vectorWithin(limit: number) {
  const axis = between(-limit, limit);
  return v.object({ x: axis, y: axis, z: axis });
}

const ID = v.pipe(v.number(), v.integer());
const PLAYER_INDEX = v.pipe(between(0, MAX_PLAYERS - 1), v.integer());
const POINT = vectorWithin(EDIT_LIMITS.reach);
const VELOCITY = vectorWithin(EDIT_LIMITS.speed);

export const EDIT_SCHEMA = v.variant('type', [
  // The changes go on top of the game's tuning. A whole tuning replaces it.
  v.object({ type: v.literal('retune'), changes: v.custom<TuningChanges>(isTuningChanges) }),
  v.object({
    type: v.literal('collide'),
    a: v.picklist(GROUPS),
    b: v.picklist(GROUPS),
    collides: v.boolean(),
  }),
  // The position is under the thing's lowest point.
  v.object({
    type: v.literal('spawn'),
    name: v.picklist(SPAWNABLES.map(({ name }) => name)),
    position: POINT,
  }),
  v.object({ type: v.literal('remove'), id: ID }),
  v.object({
    type: v.literal('setBody'),
    id: ID,
    position: v.optional(POINT),
    velocity: v.optional(VELOCITY),
    spin: v.optional(vectorWithin(EDIT_LIMITS.spin)),
    hp: v.optional(countUpTo(EDIT_LIMITS.hp)),
    mass: v.optional(between(EDIT_LIMITS.minMass, EDIT_LIMITS.maxMass)),
  }),
  // One tick's pull, so a drag is one of these before each tick.
  v.object({ type: v.literal('drag'), id: ID, target: POINT }),
  v.object({ type: v.literal('throw'), id: ID, velocity: VELOCITY }),
  v.object({ type: v.literal('jumpToRound'), round: countUpTo(EDIT_LIMITS.round) }),
  // To the golem at the index, or else to the first.
  v.object({
    type: v.literal('giveGambit'),
    gambit: v.picklist(GAMBIT_IDS),
    index: v.optional(PLAYER_INDEX),
  }),
  v.object({ type: v.literal('invulnerable'), isOn: v.boolean() }),
  // Adds a golem, or brings back the one at the index.
  v.object({ type: v.literal('join'), index: v.optional(PLAYER_INDEX) }),
  v.object({ type: v.literal('leave'), index: PLAYER_INDEX }),
]);

export type Edit = v.InferOutput<typeof EDIT_SCHEMA>;

/**
 * All but joining, leaving and feel make the run a practice run. An edit outside the schema changes
 * nothing and gives false. One for a body that is gone, or for a full party, is harmless.
 */
export function applyEdit(game: Game, edit: Edit): boolean {
  const { success, output } = v.safeParse(EDIT_SCHEMA, edit);
  if (!success) return false;
  if (!isFairEdit(game, output)) game.state.isPractice = true;
  if ('id' in output) {
    const entity = game.entities.get(output.id);
    if (entity) editEntity(game, entity, output);
  } else {
    editGame(game, output);
  }
  return true;
}

function isFairEdit({ tuning }: Game, edit: Edit): boolean {
  if (edit.type === 'retune') return changesOnlyFeel(tuning, changeTuning(tuning, edit.changes));
  return edit.type === 'join' || edit.type === 'leave';
}

function editEntity(game: Game, entity: Entity, edit: Extract<Edit, { id: number }>): void {
  switch (edit.type) {
    case 'remove':
      return removeThing(game, entity);
    case 'setBody':
      return setBody(game, entity, edit);
    case 'drag':
      return dragBody(game, entity, edit.target);
    case 'throw':
      return throwBody(game, entity, edit.velocity);
  }
}

function editGame(game: Game, edit: Exclude<Edit, { id: number }>): void {
  switch (edit.type) {
    case 'retune':
      return retune(game, edit.changes);
    case 'collide':
      return retune(game, { collisions: { [pairKey(edit.a, edit.b)]: Number(edit.collides) } });
    case 'spawn':
      SPAWNABLES.find(({ name }) => name === edit.name)?.place(game, edit.position);
      return;
    case 'jumpToRound':
      return jumpToRound(game, edit.round);
    case 'giveGambit': {
      const player = game.state.players[edit.index ?? 0];
      return player && giveGambit(game, player, edit.gambit);
    }
    case 'join':
      return joinParty(game, edit.index);
    case 'leave':
      return leaveParty(game, edit.index);
    case 'invulnerable':
      game.state.isInvulnerable = edit.isOn;
  }
}
