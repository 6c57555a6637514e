import { distance } from '../../math/vec3';
import { maskOf } from '../../physics/groups';
import { castLine } from '../../physics/queries';
import type { Game } from '../core/context';
import { moversOf } from '../core/motion';
import type { EntityId } from '../view/world-view';
import { SOLIDS } from './surroundings';

/**
 * The bodies whose centre went into or through a fixed solid in the last tick. Falling off the
 * edge crosses nothing, so it does not count.
 */
export function findEscapes({ state, physics, entities }: Game): EntityId[] {
  const escaped = moversOf(state).filter(({ kind, motion: { previousPosition, position } }) => {
    if (distance(previousPosition, position) === 0) return false;
    // A loose block is in the wall's group, and its line would only ever meet itself.
    const mask = kind === 'block' ? SOLIDS & ~maskOf('wall') : SOLIDS;
    const hit = castLine(physics, previousPosition, position, mask);
    if (!hit) return false;
    const solid = entities.get(hit.id);
    return solid?.kind !== 'block' || solid.slot !== null;
  });
  return escaped.map(({ id }) => id);
}
