// Classic's rounds, with a draft after each, a sphere that plays the board, three bosses and a victory.

import { wholePower } from '../../../math/scalar';
import { fillBoard } from '../../board/board';
import { enterBoss } from '../../bosses/core';
import { dismissGiant } from '../../bosses/giants/giant';
import { takeBackMove } from '../../bosses/opponent/moves';
import { NO_COMMAND } from '../../core/command';
import type { Game, Mode } from '../../core/context';
import { openDraft, stepDraft } from '../../gambits/draft';
import { BOSS_FIGHT } from '../boss-fight';
import { setOutArena, startNextRound, stepRound } from '../rounds';
import { supplyCrate } from './crate-supply';
import { stageOpening } from './opening';
import { chooseBot, placeNearGolem } from './reinforcements';
import { giantOfRound, winningRound } from './schedule';

declare module '../../view/kinds' {
  interface ModeKinds {
    gambit: true;
  }
}

function enterSphere(game: Game, round: number): void {
  const { firstHealth, health, healthGrowth } = game.tuning.gambit;
  const share = round === 1 ? firstHealth : health * wholePower(healthGrowth, round - 2);
  const giant = giantOfRound(game.tuning, round);
  if (giant) enterBoss(game, giant, { shield: 0, core: share * game.tuning[giant].health });
  else enterBoss(game, 'opponent', { shield: share, core: share });
}

function noteVictory({ state, tuning, events }: Game): void {
  const isLastRound = state.round.number === winningRound(tuning);
  if (state.hasWon || !isLastRound || state.round.stage !== 'breather') return;
  state.hasWon = true;
  events.push({ type: 'won' });
}

export const GAMBIT_MODE: Mode = {
  ...BOSS_FIGHT,

  startRound(game, number) {
    const { state, tuning } = game;
    const { firstFigures, addedFigures } = tuning.gambit;
    takeBackMove(game);
    for (const player of state.players) player.offer = [];
    dismissGiant(game);
    enterSphere(game, number);
    setOutArena(game);
    if (number === 1) stageOpening(game);
    const count = state.giant ? tuning.giants.figures : firstFigures + addedFigures * (number - 1);
    fillBoard(game, Math.min(tuning.figures.maxCount, count));
  },

  // The golems stand still in a draft, and only look about.
  takeCommands(game, commands) {
    if (game.state.round.stage !== 'draft' || game.state.phase === 'over') return commands;
    if (stepDraft(game, commands)) startNextRound(game);
    return commands.map(
      (command) => command && { ...NO_COMMAND, yaw: command.yaw, pitch: command.pitch },
    );
  },

  chooseBot,

  placeBot: placeNearGolem,

  endTick(game) {
    BOSS_FIGHT.endTick(game);
    supplyCrate(game);
    stepRound(game, openDraft);
    noteVictory(game);
  },
};
