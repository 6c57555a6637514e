import type { Undo } from '../../physics/conditions';
import type { Game } from '../core/context';
import type { MovingEntity } from '../core/state';
import { imposeFields, updateFields } from '../fields/fields';
import { imposeSurface } from './surfaces';

/** Puts every body under its fields and on its surface. Lift them right after the physics step. */
export function imposeConditions(game: Game, movers: readonly MovingEntity[]): Undo[] {
  updateFields(game, movers);
  const undos = imposeFields(game);
  for (const mover of movers) {
    const undo = imposeSurface(game, mover);
    if (undo) undos.push(undo);
  }
  return undos;
}

export function liftConditions(undos: readonly Undo[]): void {
  for (const undo of undos.toReversed()) undo();
}
