// What the parts of live play share. All of it exists before any of them is made.

import type { DebugOverlay } from '../../debug/game-link';
import type { SavedRun } from '../../saves/saved-runs';
import type { Ui } from '../../ui/ui';
import type { Clock } from '../loop/clock';
import type { UrlOptions } from '../page/url-options';
import { type Session, restart } from '../runs/session';
import { type SubScreens, createSubScreens } from '../screens/sub-screens';

export interface LiveContext {
  readonly options: UrlOptions;
  readonly session: Session;
  readonly subScreens: SubScreens;
  readonly clock: Clock;
  /** Null while it is closed. */
  overlay: DebugOverlay | null;
  /** After a crash. */
  isStopped: boolean;
  /** Starts a solo run or the title's game, and asks for a frame. */
  start(phase: 'title' | 'playing', saved?: SavedRun): void;
  /** Draws the interface now, and asks for a frame. */
  refresh: () => void;
}

export function createLiveContext(
  options: UrlOptions,
  session: Session,
  clock: Clock,
  ui: Ui,
): LiveContext {
  return {
    options,
    session,
    clock,
    subScreens: createSubScreens(ui.refresh),
    overlay: null,
    isStopped: false,
    start(phase, saved) {
      restart(session, phase, saved);
      clock.requestFrame();
    },
    refresh() {
      ui.refresh();
      clock.requestFrame();
    },
  };
}
