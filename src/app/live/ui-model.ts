// Tells the interface how live play stands.

import { healingForDecline } from '../../game/gambits/draft';
import { TEST_KEY } from '../../editor/host';
import { winningRound } from '../../game/modes/gambit/schedule';
import { countTuned } from '../../game/tuning/difficulty';
import type { MenuActions, Practice, UiModel } from '../../ui/model';
import type { LazyCoop } from '../coop/lazy-coop';
import type { Steering } from '../devices/steering';
import type { SpeedAssist } from '../loop/speed-assist';
import type { openProgress } from '../progress/progress';
import { isPractice } from '../runs/live-run';
import { pause, type Session } from '../runs/session';
import type { AppServices } from '../services';
import type { TuningStore } from '../tuning/chosen-tuning';
import type { LiveContext } from './context';

export interface UiSources {
  progress: ReturnType<typeof openProgress>;
  speedAssist: SpeedAssist;
  steering: Steering;
  endTest: () => void;
  coop: LazyCoop;
  actions: MenuActions;
  tuning: TuningStore;
  leavePractice: () => void;
}

function practiceOf({ run, testedArena }: Session, sources: UiSources): Practice | null {
  const { steering, endTest, tuning, leavePractice } = sources;
  if (!isPractice(run) || run.own) return null;
  const changeCount = countTuned(run.game.tuning, run.game.state.difficulty);
  const isCaptured = steering.isMouseCaptured();
  if (testedArena) {
    return { changeCount, testKey: TEST_KEY, leave: isCaptured ? null : endTest };
  }
  return { changeCount, erasesTuning: tuning.isOwn(), leave: isCaptured ? null : leavePractice };
}

function questionsOf({ session, betweenRounds, refresh }: LiveContext): Partial<UiModel> {
  const { game, playerIndex, can } = session.run;
  const screen = can.steer && betweenRounds.screen(game.state, playerIndex);
  const refreshing =
    <Inputs extends unknown[]>(act: (...inputs: Inputs) => void) =>
    (...inputs: Inputs) => {
      act(...inputs);
      refresh();
    };
  if (screen === 'victory') return { playOn: refreshing(betweenRounds.playOn) };
  const player = game.state.players[playerIndex];
  if (screen !== 'draft' || !player) return {};
  return {
    draft: {
      healing: Math.min(healingForDecline(game, player), Math.ceil(player.maxHp - player.hp)),
      choice: betweenRounds.choice(),
      choose: refreshing(betweenRounds.choose),
      pause: () => pause(session),
    },
  };
}

export function uiModelOf(services: AppServices, live: LiveContext, sources: UiSources): UiModel {
  const { session, subScreens } = live;
  const { progress, speedAssist, steering, actions } = sources;
  const { phase, game, isNewBest, playerIndex, can, own } = session.run;
  const { mode, hasWon } = game.state;
  return {
    screen: phase === 'playing' ? 'hud' : phase,
    subScreen: subScreens.current(),
    ownScreen: own?.screen,
    state: session.run.view(),
    playerIndex,
    winningRound: mode === 'gambit' && !hasWon ? winningRound(game.tuning) : undefined,
    arenaName: game.arena.name,
    best: can.save ? progress.bestOfRun() : null,
    progress: progress.view(),
    isNewBest,
    hint: steering.hint(),
    lesson: own ? null : services.teacher.shown(),
    knowsRings: services.teacher.knowsRings(),
    speedPercent: speedAssist.slowestPercent(),
    practice: practiceOf(session, sources),
    touch: services.touch.view(() => pause(session)),
    actions,
    ...questionsOf(live),
    ...sources.coop.view(),
  };
}
