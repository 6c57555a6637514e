import type { Undo } from '../physics/conditions';
import type { Game } from './context';
import { imposeFields, updateFields } from './fields/fields';
import { imposeSurface } from './surfaces';

/** Puts every body under its fields and on its surface. Lift them right after the physics step. */
export function imposeConditions(game: Game): Undo[] {
  // By id, because a restored game lists its entities in another order.
  const movers = [...game.entities.values()]
    .filter((entity) => 'motion' in entity)
    .sort((a, b) => a.id - b.id);
  updateFields(game, movers);
  const undos: Undo[] = [];
  for (const mover of movers) {
    for (const undo of [imposeFields(game, mover), imposeSurface(game, mover)]) {
      if (undo) undos.push(undo);
    }
  }
  return undos;
}

export function liftConditions(undos: readonly Undo[]): void {
  for (const undo of undos.toReversed()) undo();
}
