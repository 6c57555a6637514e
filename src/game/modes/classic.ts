// Rounds of the sphere, figures and bots, for as long as a golem stands.

import { fillBoard } from '../board/board';
import { enterBoss } from '../bosses/core';
import type { Mode } from '../core/context';
import { BOSS_FIGHT } from './boss-fight';
import { setOutArena, stepRound } from './rounds';

declare module '../view/kinds' {
  interface ModeKinds {
    classic: true;
  }
}

export const CLASSIC: Mode = {
  ...BOSS_FIGHT,

  startRound(game) {
    enterBoss(game, 'sphere');
    setOutArena(game);
    fillBoard(game);
  },

  endTick(game) {
    BOSS_FIGHT.endTick(game);
    stepRound(game);
  },
};
