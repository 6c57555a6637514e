// The side of the definitions that pictures, sound and the interface show.

import { mapValues } from '../../math/records';
import { BOTS } from '../bots/kinds/table';
import { COINS } from '../upgrades/coin-kinds';

export const COIN_LOOKS = mapValues(COINS, ({ look }) => look);
export const BOT_ICONS = mapValues(BOTS, ({ icon }) => icon);
