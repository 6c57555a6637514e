// What the player has chosen for the golem to wear.

import * as v from 'valibot';
import { FEATS } from '../game/feats/table';
import { type Garment, type Outfit, PLAIN_OUTFIT, WARDROBE } from '../game/view/outfits';
import { keysOf } from '../math/records';
import { openRemembered } from '../storage/remembered';
import type { StorageAccess } from '../storage/storage';
import type { Feats } from './feats';

// A later release's look is worn as the plain one.
const SCHEMA = v.object({
  stone: v.fallback(v.picklist(keysOf(WARDROBE.stone)), PLAIN_OUTFIT.stone),
  glow: v.fallback(v.picklist(keysOf(WARDROBE.glow)), PLAIN_OUTFIT.glow),
  horns: v.fallback(v.picklist(keysOf(WARDROBE.horns)), PLAIN_OUTFIT.horns),
});

export function openOutfitChoices(storage: StorageAccess, feats: Feats) {
  const format = { name: 'look-choices', schema: SCHEMA } as const;
  const chosen = openRemembered<Outfit>(format, PLAIN_OUTFIT, storage);
  return {
    /** Without what is still locked. */
    current(): Outfit {
      const outfit = chosen.current();
      const locked = FEATS.filter((feat) => !feats.isEarned(feat))
        .filter(({ unlocks: [slot, id] }) => outfit[slot] === id)
        .map(({ unlocks: [slot] }) => [slot, PLAIN_OUTFIT[slot]] as const);
      return { ...outfit, ...Object.fromEntries(locked) };
    },
    wear: ([slot, id]: Garment) => chosen.change({ [slot]: id }),
  };
}
