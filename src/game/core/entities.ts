import { addBody, removeBody } from '../../physics/bodies';
import type { EntityKind } from '../view/names';
import type { EntityId } from '../view/world-view';
import { bodySpecOf } from './body-specs';
import type { Game } from './context';
import type { Bot, Entity, GameState, Loose, Player } from './state';
import type { Stats } from './stats';
import { baseStats } from './stats';

const LIST_OF_KIND = {
  player: 'players',
  figure: 'figures',
  uprooted: 'uprooted',
  coin: 'coins',
  bot: 'bots',
  orb: 'orbs',
  frame: 'frames',
  prop: 'props',
  toy: 'toys',
  block: 'blocks',
  shard: 'shards',
  slab: 'slabs',
} as const;

/** Every entity but the sphere comes and goes. */
type Listed = Exclude<Entity, { kind: 'sphere' }>;

export function takeId(state: GameState): EntityId {
  return state.nextId++;
}

/** Adds an entity that has no body, or none yet. */
export function addEntity<T extends Listed>(game: Game, entity: T): T {
  const list: Listed[] = game.state[LIST_OF_KIND[entity.kind]];
  list.push(entity);
  game.entities.set(entity.id, entity);
  return entity;
}

export function giveBody(game: Game, entity: Entity): void {
  const spec = bodySpecOf(entity, game.tuning);
  if (spec) addBody(game.physics, entity.id, spec);
}

export function addWithBody<T extends Listed>(game: Game, entity: T): T {
  giveBody(game, entity);
  return addEntity(game, entity);
}

/** Safe to call twice. It edits the entity's list, so loop over a copy of that. */
export function removeEntity(game: Game, entity: Listed): void {
  if (!game.entities.delete(entity.id)) return;
  const list: Listed[] = game.state[LIST_OF_KIND[entity.kind]];
  list.splice(list.indexOf(entity), 1);
  removeBody(game.physics, entity.id);
  for (const player of game.state.players) {
    if (player.heldId === entity.id) player.heldId = null;
    if (player.grabbableId === entity.id) player.grabbableId = null;
  }
}

export function exists(game: Game, entity: Entity): boolean {
  return game.entities.has(entity.id);
}

function indexEntities(state: GameState): Map<EntityId, Entity> {
  const listed = Object.values(LIST_OF_KIND).flatMap((list): Entity[] => state[list]);
  return new Map([state.sphere, ...listed].map((entity) => [entity.id, entity]));
}

export function assembleGame(parts: Omit<Game, 'entities' | 'events'>): Game {
  return { ...parts, entities: indexEntities(parts.state), events: [] };
}

export function kindOf(game: Game, id: EntityId): EntityKind {
  return game.entities.get(id)?.kind ?? 'ground';
}

/** Those of the golem that has this id. What no golem did has the tuning's own. */
export function statsOf(game: Game, id: EntityId | null | undefined): Stats {
  return playerWithId(game, id)?.stats ?? baseStats(game.tuning);
}

const ALWAYS_LOOSE = new Set(['toy', 'prop', 'shard', 'bot', 'uprooted']);

export function isLoose(entity: Entity | undefined): entity is Loose {
  if (!entity) return false;
  return 'slot' in entity ? entity.slot === null : ALWAYS_LOOSE.has(entity.kind);
}

export function playerWithId(
  { entities }: Game,
  id: EntityId | null | undefined,
): Player | undefined {
  const entity = entities.get(id ?? 0);
  return entity?.kind === 'player' ? entity : undefined;
}

export function botWithId({ entities }: Game, id: EntityId | null | undefined): Bot | undefined {
  const entity = entities.get(id ?? 0);
  return entity?.kind === 'bot' ? entity : undefined;
}

/** It has formed, and is no golem's ally. */
export function isActiveEnemy({ mode, allyOf }: Pick<Bot, 'mode' | 'allyOf'>): boolean {
  return mode !== 'forming' && allyOf === null;
}

export function isHeld(state: GameState, id: EntityId): boolean {
  return state.players.some((player) => player.heldId === id);
}

/** Those that lie about and those that circle a golem. Both count against the budget. */
export function countShards({ shards, players }: GameState): number {
  return players.reduce((sum, { orbit }) => sum + orbit.length, shards.length);
}

export function isLiving(player: Player): boolean {
  return !player.isAway && player.hp > 0;
}

export function livingPlayers(state: GameState): Player[] {
  return state.players.filter(isLiving);
}

export function downedPlayers(state: GameState): Player[] {
  return state.players.filter((player) => !player.isAway && player.hp === 0);
}
