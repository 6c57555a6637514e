import { GAMBITS } from '../gambits/table';
import type { GambitId, GambitLook } from './gambit-view';

export const GAMBIT_LOOKS: ReadonlyMap<GambitId, GambitLook> = new Map(
  Object.entries(GAMBITS).map(([id, { name, family, icon, boon, price }]) => [
    id,
    { id, name, family, icon, boon: boon.text, price: price?.text ?? null },
  ]),
);
