import type { BotKind } from '../../../game/view/kinds';
import { glowing } from '../forms';
import { type Part, grouped } from '../model';
import { botLegs } from './bot-legs';
import type { BotLook } from './bot-look';
import { FRAMER } from './framer';
import { LEAPER } from './leaper';
import { ROLLER } from './roller';
import { SNIPER } from './sniper';
import { WARDEN } from './warden';

export const BOT_LOOKS: Record<BotKind, BotLook> = {
  roller: ROLLER,
  framer: FRAMER,
  leaper: LEAPER,
  sniper: SNIPER,
  warden: WARDEN,
};

export function botModel({ body, head, armour, accent }: BotLook): Part[] {
  return grouped([body(), ...botLegs(armour, glowing(accent, 2)), head?.parts() ?? []]);
}
