import { SPHERE } from './bosses/sphere/sphere-boss';
import { BOTS } from './bots/kinds/table';
import type { Content } from './core/context';
import { CLASSIC } from './modes/classic';
import { COINS } from './upgrades/coin-kinds';

export const CONTENT: Content = {
  modes: { classic: CLASSIC },
  bosses: { sphere: SPHERE },
  bots: BOTS,
  upgrades: COINS,
};
