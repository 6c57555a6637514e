// What differs from one golem to the next: its outfit, and its colour in a party.

import {
  type Horns,
  type Outfit,
  PLAIN_OUTFIT,
  type Stone,
  WARDROBE,
} from '../../game/view/outfits';
import { golemColor } from '../../game/view/party';
import { rgb } from '../palette';
import { glowing } from './forms';
import type { Finish } from './model';

export interface Livery {
  /** Equal in two liveries that look the same. */
  key: string;
  plate: Finish;
  limb: Finish;
  seam: Finish;
  core: Finish;
  eyes: Finish;
  horn: Finish;
  shoulder: Finish;
  horns: Horns;
}

/**
 * In a party the colour of its `seat` takes the place of the chosen glow, so that no two golems are
 * alike. The first one's friends are also painted, to stand out from it.
 */
export function liveryOf(outfit: Outfit, seat: number | null): Livery {
  const { colors, roughness, metal, glow }: Stone = WARDROBE.stone[outfit.stone];
  const horns: Horns = WARDROBE.horns[outfit.horns];
  const [plate, limb, cap, horn] = colors;
  const light = seat === null ? WARDROBE.glow[outfit.glow].color : golemColor(seat);
  const color = rgb(light);
  const paint = seat ? { color, glow: 0.45 } : {};
  const stone = (hex: number, rougher: number): Finish => {
    return { color: rgb(hex), roughness: roughness + rougher, metal, glow, grain: 'stone' };
  };
  // Seams are thin from the player's camera, so a chosen glow lights the shoulders too.
  const hasOwnGlow = light !== WARDROBE.glow[PLAIN_OUTFIT.glow].color && seat === null;
  const bone = { color: rgb(horn), roughness: 0.4, glow: 0.12, smoothUnder: 40, ...paint };
  return {
    key: [outfit.stone, outfit.horns, light].join(),
    plate: stone(plate, 0),
    limb: stone(limb, 0.05),
    seam: glowing(color, 3),
    core: glowing(color, 1.1),
    eyes: glowing(color, 6),
    horn: horns.isLit ? glowing(color, 1.8) : bone,
    shoulder: hasOwnGlow ? glowing(color, 1.1) : { ...stone(cap, 0.15), ...paint },
    horns,
  };
}
