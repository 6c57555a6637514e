// A boss's round, begun with the coins that the expert usually has by then. The golem cannot be hurt.

import { jumpToRound } from '../src/game/edits/staging';
import { createGame } from '../src/game/game';
import { refreshStats } from '../src/game/upgrades/upgrades';
import { GIANTS } from '../src/game/view/names';

const COINS_A_ROUND = { rate: 2, power: 2.5, jump: 0.5 };

export function startBossRound(piece, options) {
  const game = createGame({ ...options, mode: 'gambit' });
  const { state, tuning } = game;
  const round = (GIANTS.indexOf(piece) + 1) * tuning.gambit.bossInterval;
  const [golem] = state.players;
  for (const [coin, count] of Object.entries(COINS_A_ROUND)) {
    golem.upgrades[coin] = Math.round(count * (round - 1));
  }
  refreshStats(game, golem);
  state.isInvulnerable = true;
  state.botQueue = [];
  jumpToRound(game, round);
  return game;
}
