import { mapValues } from '../../math/records';
import { COINS } from '../upgrades/coin-kinds';

export const COIN_LOOKS = mapValues(COINS, ({ look }) => look);
