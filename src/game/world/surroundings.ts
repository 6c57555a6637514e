// What walkers, pilots and builders ask about the place around them.

import {
  BLOCKED,
  OPAQUE,
  type ObstacleMap,
  clearMarks,
  createObstacleMap,
  markObstacle,
} from '../../arena/navigation/obstacles';
import type { PropKind } from '../../arena/props';
import { GIANT } from '../../arena/shapes/sizes';
import { memoize } from '../../math/memoize';
import type { ReadonlyVec3 } from '../../math/vec3';
import { maskOf } from '../../physics/groups';
import { castLine } from '../../physics/queries';
import type { Game } from '../core/context';
import { isHeld } from '../core/entities';

export const WALLS = maskOf('ground', 'wall');
export const COVER = maskOf('ground', 'wall', 'figure');
/** No body's centre may be inside these. */
export const SOLIDS = maskOf('ground', 'post', 'wall', 'figure');

/** A walker passes under a block that is higher than this. */
const HEADROOM = 2;
/** A bot sees over a block that is lower than this. */
const EYE_LEVEL = 0.7;
/** Walkers go round these, which reach this far, and shove all other props aside. */
const HEAVY_PROPS: Partial<Record<PropKind, number>> = { largeRock: 0.8, mediumRock: 0.2 };

export function isInSight(game: Game, from: ReadonlyVec3, to: ReadonlyVec3, mask = COVER): boolean {
  return castLine(game.physics, from, to, mask) === null;
}

const mapOf = memoize(({ arena }: Game) => createObstacleMap(arena));

/** A game has one map, which each call brings up to date. */
export function currentObstacles(game: Game): ObstacleMap {
  const { state } = game;
  const map = mapOf(game);
  clearMarks(map);
  for (const { position } of state.figures) markObstacle(map, position, 0.4, OPAQUE);
  for (const { motion } of state.blocks) {
    const { y } = motion.position;
    if (y < HEADROOM) markObstacle(map, motion.position, 0.3, y > EYE_LEVEL ? OPAQUE : BLOCKED);
  }
  for (const { id, prop, motion } of state.props) {
    const halfSide = HEAVY_PROPS[prop];
    if (halfSide && !isHeld(state, id)) markObstacle(map, motion.position, halfSide);
  }
  if (state.giant && state.giant.act !== 'dead' && state.giant.base.y === 0)
    markObstacle(map, state.giant.base, GIANT.radius - 0.4, OPAQUE);
  // A walker shoves the other toys aside.
  for (const { part, motion } of state.toys) {
    if (part === 'ram' || part === 'bumper') markObstacle(map, motion.position, 0.6);
  }
  return map;
}
