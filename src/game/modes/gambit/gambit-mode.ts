// Classic's rounds, with a draft after each, a sphere that plays the board, three bosses and a victory.

import { NEEDED_KINDS } from '../../../arena/problems';
import { wholePower } from '../../../math/scalar';
import { fillBoard, formFigures, strikeForClearBoard } from '../../board/board';
import { bossOf, enterBoss } from '../../bosses/core';
import { dismissGiant } from '../../bosses/giants/giant';
import { admitBots } from '../../bots/summons';
import { NO_COMMAND } from '../../core/command';
import type { Game, Mode } from '../../core/context';
import { openDraft, stepDraft } from '../../gambits/draft';
import { isPartyDown } from '../../golem/players';
import { GIANTS } from '../../view/names';
import { setOutArena, startNextRound, stepRound } from '../rounds';
import { stageOpening, supplyCrate } from './opening';
import { chooseBot, placeNearGolem } from './reinforcements';

declare module '../../view/kinds' {
  interface ModeKinds {
    gambit: true;
  }
}

function enterSphere(game: Game, round: number): void {
  const { bossInterval, firstHealth, health, healthGrowth } = game.tuning.gambit;
  const share = round === 1 ? firstHealth : health * wholePower(healthGrowth, round - 2);
  const giant =
    round % bossInterval === 0 ? GIANTS[(round / bossInterval - 1) % GIANTS.length] : undefined;
  if (giant) enterBoss(game, giant, { shield: 0, core: share * game.tuning[giant].health });
  else enterBoss(game, 'opponent', { shield: share, core: share });
}

function noteVictory({ state, tuning, events }: Game): void {
  const isLastRound = state.round.number === GIANTS.length * tuning.gambit.bossInterval;
  if (state.hasWon || !isLastRound || state.round.stage !== 'breather') return;
  state.hasWon = true;
  events.push({ type: 'won' });
}

export const GAMBIT_MODE: Mode = {
  needs: NEEDED_KINDS,

  startRound(game, number) {
    const { state, tuning } = game;
    const { firstFigures, addedFigures } = tuning.gambit;
    state.pieceMove = null;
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

  beforePhysics: (game) => bossOf(game).beforePhysics?.(game),

  afterPhysics: (game) => bossOf(game).afterPhysics?.(game),

  endTick(game) {
    strikeForClearBoard(game);
    bossOf(game).endTick?.(game);
    supplyCrate(game);
    formFigures(game);
    admitBots(game);
    stepRound(game, openDraft);
    noteVictory(game);
  },

  isOver: ({ state }) => isPartyDown(state),
};
