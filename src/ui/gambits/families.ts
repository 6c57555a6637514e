// A golem's gambits, as the cards and the lists show them.

import { GAMBIT_LOOKS } from '../../game/view/gambit-looks';
import {
  type Family,
  GAMBITS_TO_PROMOTE,
  type GambitId,
  type GambitLook,
} from '../../game/view/gambit-view';

/** A replay may name a gambit that this version lacks. */
export function looksOf(ids: readonly GambitId[]): GambitLook[] {
  return ids.flatMap((id) => GAMBIT_LOOKS.get(id) ?? []);
}

export interface FamilyProgress {
  /** Of those that the promotion needs. */
  held: number;
  /** What one more of the family would bring. */
  promotion: GambitLook | undefined;
}

export function progressIn(family: Family, gambits: readonly GambitId[]): FamilyProgress {
  const kin = looksOf(gambits).filter((look) => look.family === family && look.price !== null);
  const promotion = [...GAMBIT_LOOKS.values()].find(
    (look) => look.family === family && look.price === null && !gambits.includes(look.id),
  );
  const held = Math.min(GAMBITS_TO_PROMOTE, kin.length);
  return { held, promotion: held === GAMBITS_TO_PROMOTE - 1 ? promotion : undefined };
}
