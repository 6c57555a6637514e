// Rounds of the sphere, figures and bots, for as long as a golem stands.

import { NEEDED_KINDS } from '../../arena/problems';
import { fillBoard, formFigures, strikeForClearBoard } from '../board/board';
import { bossOf, enterBoss } from '../bosses/core';
import { admitBots } from '../bots/summons';
import type { Mode } from '../core/context';
import { isPartyDown } from '../golem/players';
import { setOutArena, stepRound } from './rounds';

declare module '../view/kinds' {
  interface ModeKinds {
    classic: true;
  }
}

export const CLASSIC: Mode = {
  needs: NEEDED_KINDS,

  startRound(game) {
    enterBoss(game, 'sphere');
    setOutArena(game);
    fillBoard(game);
  },

  beforePhysics: (game) => bossOf(game).beforePhysics?.(game),

  afterPhysics: (game) => bossOf(game).afterPhysics?.(game),

  endTick(game) {
    strikeForClearBoard(game);
    bossOf(game).endTick?.(game);
    formFigures(game);
    admitBots(game);
    stepRound(game);
  },

  isOver: ({ state }) => isPartyDown(state),
};
