import { KING } from './bosses/giants/king';
import { KNIGHT } from './bosses/giants/knight';
import { ROOK } from './bosses/giants/rook';
import { OPPONENT } from './bosses/opponent/opponent';
import { SPHERE } from './bosses/sphere/sphere-boss';
import { ELITE_TRAITS } from './bots/elites';
import { BOTS } from './bots/kinds/table';
import type { Content } from './core/context';
import { MARK_KINDS } from './gambits/mark-kinds';
import { GAMBITS } from './gambits/table';
import { ZONE_KINDS } from './gambits/zone-kinds';
import { CLASSIC } from './modes/classic';
import { GAMBIT_MODE } from './modes/gambit/gambit-mode';
import { PUZZLE_MODE } from './modes/puzzle/puzzle-mode';
import { COINS } from './upgrades/coin-kinds';

export const CONTENT: Content = {
  modes: { classic: CLASSIC, gambit: GAMBIT_MODE, puzzle: PUZZLE_MODE },
  bosses: { sphere: SPHERE, opponent: OPPONENT, rook: ROOK, knight: KNIGHT, king: KING },
  bots: BOTS,
  upgrades: COINS,
  gambits: GAMBITS,
  marks: MARK_KINDS,
  zones: ZONE_KINDS,
  elites: ELITE_TRAITS,
};
