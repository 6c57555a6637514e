import { keysOf } from '../../../math/records';
import type { Content } from '../../core/context';
import { SIDES } from '../../view/names';
import { FRAMER } from './framer';
import { LEAPER } from './leaper';
import { ROLLER } from './roller';
import { SNIPER } from './sniper';
import { WARDEN } from './warden';

export const BOTS: Content['bots'] = {
  roller: ROLLER,
  framer: FRAMER,
  leaper: LEAPER,
  sniper: SNIPER,
  warden: WARDEN,
};

export const BOT_KINDS = keysOf(BOTS);

/** All that a shard can be made of. */
export const SHARD_STUFFS = [...SIDES, ...BOT_KINDS, 'wall', 'rock'] as const;
