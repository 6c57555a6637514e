// What the HUD says of a boss.

import type { GiantView } from '../../game/view/gambit-view';
import type { GiantPiece } from '../../game/view/names';

interface BossWords {
  name: string;
  /** How to beat it. */
  hint: string;
  stunned: string;
  /** For a golem on the squares that it will strike. */
  warning: string;
}

export const BOSS_WORDS: Record<GiantPiece, BossWords> = {
  rook: {
    name: 'The Rook',
    hint: 'Lead it into a chess piece, then throw its blocks',
    stunned: 'It has crashed: throw its blocks at it',
    warning: 'The Rook charges: leave its lane!',
  },
  knight: {
    name: 'The Knight',
    hint: 'Topple it with a throw as it lands',
    stunned: 'It is toppled: hit it now',
    warning: 'The Knight lands here: move!',
  },
  king: {
    name: 'The King',
    hint: 'Block all its ways out with wreckage',
    stunned: 'It is trapped: hit it now',
    warning: 'The King steps here: move!',
  },
};

export function bossHintOf({ piece, act }: GiantView): string {
  return BOSS_WORDS[piece][act === 'stunned' ? 'stunned' : 'hint'];
}
