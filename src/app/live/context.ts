// What the parts of live play share. All of it exists before any of them is made.

import type { DebugOverlay } from '../../debug/game-link';
import type { SavedRun } from '../../saves/saved-runs';
import type { Clock } from '../loop/clock';
import type { UrlOptions } from '../page/url-options';
import type { Session } from '../runs/session';
import type { SubScreens } from '../screens/sub-screens';
import type { BetweenRounds } from './between-rounds';

export interface LiveContext {
  readonly options: UrlOptions;
  readonly session: Session;
  readonly subScreens: SubScreens;
  readonly betweenRounds: BetweenRounds;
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
