// The loose bodies around a point.

import { type ReadonlyVec3, UP, addScaled, distance } from '../../math/vec3';
import { hasBody } from '../../physics/bodies';
import { castLine } from '../../physics/queries';
import type { Game } from '../core/context';
import { isHeld, isLoose } from '../core/entities';
import { moversOf } from '../core/motion';
import type { Loose } from '../core/state';
import { WALLS } from './surroundings';

/** Bodies that can be thrown about, and that no golem holds. */
export function looseAround(game: Game, center: ReadonlyVec3, radius: number) {
  return moversOf(game.state).filter(
    (body): body is Loose =>
      distance(body.motion.position, center) < radius &&
      isLoose(body) &&
      hasBody(game.physics, body.id) &&
      !isHeld(game.state, body.id),
  );
}

/** Those of them that no wall shelters, and that are not on the golems' side. */
export function targetsAround(game: Game, center: ReadonlyVec3, radius: number): Loose[] {
  const eye = addScaled(center, UP, 0.5);
  return looseAround(game, center, radius).filter((body) => {
    if (body.kind === 'bot' && body.allyOf !== null) return false;
    return (castLine(game.physics, eye, body.motion.position, WALLS)?.id ?? body.id) === body.id;
  });
}
