// Slabs: the armour of a boss, and what gambits build with. They have a budget of their own.

import { NO_ROTATION } from '../../math/quat';
import { type ReadonlyVec3, UP, addScaled, copy, scale, subtract } from '../../math/vec3';
import { maskOf } from '../../physics/groups';
import { SLAB_SHAPE } from '../core/body-specs';
import type { Game } from '../core/context';
import { addEntity, giveBody, isHeld, removeEntity, takeId } from '../core/entities';
import { motionAt, setVelocity } from '../core/motion';
import { type GameState, NEVER, type Slab } from '../core/state';
import { stoppedTimer } from '../core/timer';
import { markOn } from '../gambits/marks';
import { openZone } from '../gambits/zones';
import { isOccupied, sweepAwayShards } from './occupancy';
import { SOLIDS } from './surroundings';

/** Besides those that a boss wears. */
export const MOST_LOOSE_SLABS = 20;
const IN_THE_WAY = SOLIDS | maskOf('sphere', 'player', 'bot', 'prop', 'held');
const TARGET_RADIUS = 1.3;

/** It has no body yet. */
export function addSlab(
  game: Game,
  slot: number | null,
  position: ReadonlyVec3,
  rotation = NO_ROTATION,
): Slab {
  const { state, tuning } = game;
  const hp = tuning.giants.slabHp;
  const motion = motionAt(position, rotation);
  const health = { hp, maxHp: hp, hitTick: NEVER };
  return addEntity(game, {
    kind: 'slab',
    id: takeId(state),
    motion,
    slot,
    joining: stoppedTimer(),
    ...health,
    launch: null,
  });
}

/** Gives undefined if there is no room at that place. */
export function addLooseSlab(
  game: Game,
  position: ReadonlyVec3,
  rotation = NO_ROTATION,
): Slab | undefined {
  const region = { shape: SLAB_SHAPE, position, rotation };
  if (isOccupied(game, region, IN_THE_WAY)) return undefined;
  sweepAwayShards(game, region);
  const slab = addSlab(game, null, position, rotation);
  giveBody(game, slab);
  // A boss's wreck lies there over the budget, and must not vanish at a stroke.
  trimLooseSlabs(game, Math.max(MOST_LOOSE_SLABS, looseSlabs(game).length - 1));
  return slab;
}

export function looseSlabs({ state }: Game): Slab[] {
  return state.slabs.filter(({ slot }) => slot === null);
}

/** No boss wears it, and no golem holds it or swings it on a chain. */
export function isSpareSlab(state: GameState, slab: Slab): boolean {
  return canGrabSlab(state, slab) && !isHeld(state, slab.id);
}

/** It is neither armour nor on a golem's chain. */
export function canGrabSlab(state: GameState, { id, slot }: Slab): boolean {
  return slot === null && !markOn(state, id, 'circling');
}

/** The oldest go first, but for those that a golem has a hand or a chain on. */
export function trimLooseSlabs(game: Game, most = MOST_LOOSE_SLABS): void {
  const { state } = game;
  const loose = looseSlabs(game);
  const spare = loose.filter((slab) => isSpareSlab(state, slab));
  for (const slab of spare.slice(0, Math.max(0, loose.length - most))) {
    removeEntity(game, slab);
    game.events.push({ type: 'shardDissolved', position: copy(slab.motion.position) });
  }
}

/** It comes down on a marked spot after so long. */
export function lobSlab(game: Game, slab: Slab, spot: ReadonlyVec3, seconds: number): void {
  const offset = subtract(spot, slab.motion.position);
  setVelocity(
    game,
    slab,
    addScaled(scale(offset, 1 / seconds), UP, (game.tuning.world.gravity * seconds) / 2),
  );
  openZone(game, 'target', spot, { radius: TARGET_RADIUS, seconds, isHostile: true });
  game.events.push({ type: 'slabHurled', position: copy(slab.motion.position) });
}
