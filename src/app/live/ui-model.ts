// Tells the interface how live play stands.

import { TEST_KEY } from '../../editor/host';
import { countTuned } from '../../game/tuning/difficulty';
import type { MenuActions, Practice, UiModel } from '../../ui/model';
import type { LazyEditor } from '../arenas/lazy-editor';
import type { LazyCoop } from '../coop/lazy-coop';
import type { Steering } from '../devices/steering';
import type { SpeedAssist } from '../loop/speed-assist';
import type { openProgress } from '../progress/progress';
import { type Session, isPractice, pause } from '../runs/session';
import type { SubScreens } from '../screens/sub-screens';
import type { AppServices } from '../services';
import type { TuningStore } from '../tuning/chosen-tuning';

export interface UiSources {
  session: Session;
  subScreens: SubScreens;
  progress: ReturnType<typeof openProgress>;
  speedAssist: SpeedAssist;
  steering: Steering;
  editor: LazyEditor;
  coop: LazyCoop;
  actions: MenuActions;
  tuning: TuningStore;
  leavePractice: () => void;
}

function practiceOf(sources: UiSources): Practice | null {
  const { session, steering, editor, tuning, leavePractice } = sources;
  if (!isPractice(session)) return null;
  const changeCount = countTuned(session.game.tuning, session.game.state.difficulty);
  const isCaptured = steering.isMouseCaptured();
  if (editor.tested()) {
    return { changeCount, testKey: TEST_KEY, leave: isCaptured ? null : editor.endTest };
  }
  return { changeCount, erasesTuning: tuning.isOwn(), leave: isCaptured ? null : leavePractice };
}

export function uiModelOf(services: AppServices, sources: UiSources): UiModel {
  const { session, subScreens, progress, speedAssist, steering, actions } = sources;
  const { phase, game, isNewBest } = session;
  return {
    screen: phase === 'playing' ? 'hud' : phase,
    subScreen: subScreens.current(),
    state: game.state,
    playerIndex: session.playerIndex,
    arenaName: game.arena.name,
    best: session.shared ? null : progress.best(session.arenaCode),
    progress: progress.view(),
    isNewBest,
    hint: steering.hint(),
    lesson: services.teacher.shown(),
    speedPercent: speedAssist.slowestPercent(),
    practice: practiceOf(sources),
    touch: services.touch.view(() => pause(session)),
    actions,
    ...sources.coop.view(),
  };
}
