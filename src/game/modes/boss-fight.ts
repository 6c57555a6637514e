import { NEEDED_KINDS } from '../../arena/problems';
import { strikeForClearBoard } from '../board/board';
import { bossOf } from '../bosses/core';
import type { Mode } from '../core/context';
import { isPartyDown } from '../golem/players';

/** What the modes with a boss share: it has its part in each tick, for as long as a golem stands. */
export const BOSS_FIGHT = {
  needs: NEEDED_KINDS,

  beforePhysics: (game) => bossOf(game).beforePhysics?.(game),

  afterPhysics: (game) => bossOf(game).afterPhysics?.(game),

  endTick(game) {
    strikeForClearBoard(game);
    bossOf(game).endTick?.(game);
  },

  isOver: ({ state }) => isPartyDown(state),
} satisfies Partial<Mode>;
