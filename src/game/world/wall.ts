// A wall block is fixed, and so costs nothing, until a block below it breaks.

import { BLOCK_HALF_SIZE } from '../../arena/shapes/sizes';
import { wallBlockCenters } from '../../arena/shapes/structures';
import { type Vec3, addScaled, copy, flatDistance, scale } from '../../math/vec3';
import { unfix } from '../../physics/bodies';
import { maskOf } from '../../physics/groups';
import { box } from '../../physics/shapes';
import type { Blow } from '../combat/blow';
import { LOOSE_BLOCK_SHAPE } from '../core/body-specs';
import type { Game } from '../core/context';
import { addWithBody, isHeld, removeEntity, takeId } from '../core/entities';
import { motionAt } from '../core/motion';
import { type Block, NEVER } from '../core/state';
import type { EntityId } from '../view/world-view';
import { isOccupied, sweepAwayShards } from './occupancy';
import { shatter } from './shards';

const IN_THE_WAY = maskOf('figure', 'player', 'bot', 'prop', 'orb', 'held');
/** A little smaller than a block, so that what merely leans on the wall leaves no hole. */
const SLOT_SHAPE = box(scale(BLOCK_HALF_SIZE, 0.95));

/** Clears away loose blocks and fills the gaps, except where something stands. */
export function rebuildWall(game: Game): void {
  const { blocks } = game.state;
  for (const block of blocks.filter(({ id, slot }) => slot === null && !isHeld(game.state, id)))
    removeEntity(game, block);
  for (const block of blocks) block.hp = block.maxHp;

  const filled = new Set(blocks.map(({ slot }) => slot));
  wallBlockCenters(game.arena).forEach((position, slot) => {
    const isOnFloor = position.y < 2 * BLOCK_HALF_SIZE.y;
    const isSupported = isOnFloor || filled.has(slot - 1);
    const region = { shape: SLOT_SHAPE, position };
    if (filled.has(slot) || !isSupported || isOccupied(game, region, IN_THE_WAY)) return;
    sweepAwayShards(game, region);
    addBlock(game, slot, position);
    filled.add(slot);
  });
}

function addBlock(game: Game, slot: number, position: Vec3): void {
  const hp = game.tuning.wall.blockHp;
  const id = takeId(game.state);
  const motion = motionAt(position);
  addWithBody(game, {
    kind: 'block',
    id,
    motion,
    hp,
    maxHp: hp,
    hitTick: NEVER,
    slot,
    launch: null,
  });
}

export function hurtBlock(game: Game, block: Block, blow: Blow): number {
  const damage = Math.round(blow.damage);
  block.hp = Math.max(0, block.hp - damage);
  block.hitTick = game.state.tick;
  if (block.hp > 0) return damage;

  const { position, rotation, velocity } = block.motion;
  removeEntity(game, block);
  game.events.push({ type: 'blockBroke', position: copy(position) });
  const carry = addScaled(blow.carry, velocity, 0.5);
  shatter(game, { source: 'block', stuff: 'wall', position, rotation }, carry);
  if (block.slot !== null) loosenAbove(game, position, blow.playerId);
  return damage;
}

export function pullOutBlock(game: Game, block: Block, playerId: EntityId): void {
  if (block.slot === null) return;
  block.slot = null;
  unfix(game.physics, block.id, LOOSE_BLOCK_SHAPE);
  loosenAbove(game, block.motion.position, playerId);
}

function loosenAbove(game: Game, gap: Vec3, playerId: EntityId | null): void {
  for (const block of game.state.blocks) {
    const { position } = block.motion;
    const isAbove = position.y > gap.y && flatDistance(position, gap) < BLOCK_HALF_SIZE.x;
    if (block.slot === null || !isAbove) continue;
    block.slot = null;
    // The player struck another block, so this one is a link in a chain.
    if (playerId !== null)
      block.launch = { playerId, by: 'break', links: 1, tick: game.state.tick };
    unfix(game.physics, block.id, LOOSE_BLOCK_SHAPE);
  }
}
