// What a golem's weapons seek by themselves.

import { type ReadonlyVec3, type Vec3, distance } from '../../math/vec3';
import type { Game } from '../core/context';
import { isActiveEnemy, isHeld } from '../core/entities';
import type { Bot, Sphere } from '../core/state';
import type { EntityId } from '../view/world-view';
import { SOLIDS, isInSight } from '../world/surroundings';

export type Foe = Bot | Sphere;

export function enemyBots({ state }: Game): Bot[] {
  return state.bots.filter((bot) => isActiveEnemy(bot) && !isHeld(state, bot.id));
}

export function placeOf(foe: Foe): Vec3 {
  return foe.kind === 'sphere' ? foe.position : foe.motion.position;
}

/** Nearest first. */
export function botsAround(
  game: Game,
  point: ReadonlyVec3,
  range: number,
  exceptId?: EntityId | null,
): Bot[] {
  const gapTo = (bot: Bot) => distance(bot.motion.position, point);
  return enemyBots(game)
    .filter((bot) => bot.id !== exceptId && gapTo(bot) < range)
    .sort((a, b) => gapTo(a) - gapTo(b));
}

/** The nearest bot in sight, or else the sphere. */
export function nextFoe(
  game: Game,
  point: ReadonlyVec3,
  range: number,
  exceptId?: EntityId | null,
): Foe | undefined {
  const { sphere } = game.state;
  const isOpen =
    sphere.core > 0 && sphere.id !== exceptId && distance(sphere.position, point) < range;
  return [...botsAround(game, point, range, exceptId), ...(isOpen ? [sphere] : [])].find((foe) =>
    isInSight(game, point, placeOf(foe), SOLIDS),
  );
}
